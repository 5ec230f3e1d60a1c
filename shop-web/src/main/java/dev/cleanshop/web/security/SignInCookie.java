package dev.cleanshop.web.security;

import dev.cleanshop.core.account.Secret;
import dev.cleanshop.web.WebProperties;
import dev.cleanshop.web.http.Cookies;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** Where a browser keeps its sign-in. No script can read it, and no other site's form sends it. */
@Component
public class SignInCookie {

  private static final String NAME = "shop_sign_in";

  private final boolean alwaysHttps;

  SignInCookie(WebProperties settings) {
    this.alwaysHttps = settings.baseUrl().startsWith("https:");
  }

  public Optional<Secret> in(HttpServletRequest request) {
    return Optional.ofNullable(WebUtils.getCookie(request, NAME))
        .map(Cookie::getValue)
        .map(Secret::new);
  }

  public void set(Secret token, HttpServletRequest request, HttpServletResponse response) {
    send(ResponseCookie.from(NAME, token.reveal()), request, response);
  }

  public void clear(HttpServletRequest request, HttpServletResponse response) {
    send(ResponseCookie.from(NAME, "").maxAge(0), request, response);
  }

  private void send(
      ResponseCookie.ResponseCookieBuilder cookie,
      HttpServletRequest request,
      HttpServletResponse response) {
    Cookies.set(cookie.secure(alwaysHttps), request, response);
  }
}
