package dev.cleanshop.web.storefront;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.account.CheckPasswordLink;
import dev.cleanshop.usecases.account.RequestPasswordReset;
import dev.cleanshop.usecases.account.ResetPassword;
import dev.cleanshop.web.http.FormBody;
import dev.cleanshop.web.http.Open;
import dev.cleanshop.web.http.RateLimited;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.page.Pages;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/**
 * The pages for a forgotten password. Opening a link does not use it up, because mail scanners open
 * links too.
 */
@Controller
class PasswordPageController {

  private final UseCases useCases;
  private final Pages pages;

  PasswordPageController(UseCases useCases, Pages pages) {
    this.useCases = useCases;
    this.pages = pages;
  }

  @Open
  @GetMapping("/forgot-password")
  ModelAndView askForm() {
    return new ModelAndView("storefront/forgot-password");
  }

  @Open
  @RateLimited
  @PostMapping("/forgot-password")
  ModelAndView ask(@FormBody RequestPasswordReset.Input form) {
    return pages.proceed(useCases.send(form), asked -> "/forgot-password?sent", this::askForm);
  }

  @Open
  @RateLimited
  @GetMapping("/reset-password")
  ModelAndView resetForm(@FormBody CheckPasswordLink.Input link) {
    return new ModelAndView(
        "storefront/reset-password", "linkWorks", !useCases.send(link).isFailure());
  }

  @Open
  @RateLimited
  @PostMapping("/reset-password")
  ModelAndView reset(@FormBody ResetPassword.Input form, @FormBody RepeatedPassword again) {
    Result<Unit> reset = again.of(form.newPassword()).flatMap(same -> useCases.send(form));
    return pages.proceed(
        reset,
        done -> "/sign-in?reset",
        () -> resetForm(new CheckPasswordLink.Input(form.token())));
  }
}
