package dev.cleanshop.web.account;

import dev.cleanshop.usecases.language.RememberLanguage;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.language.Languages;
import jakarta.servlet.http.HttpServletRequest;
import java.util.UUID;

/** Stores the language of a request as the language of its user. */
public final class UsersLanguage {

  private UsersLanguage() {}

  public static void remember(UUID user, HttpServletRequest request, UseCases useCases) {
    if (!Languages.isNamedIn(request)) return;
    useCases.sendAsTheShop(new RememberLanguage.Input(user, Languages.of(request))).orElseThrow();
  }
}
