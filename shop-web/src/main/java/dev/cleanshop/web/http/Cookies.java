package dev.cleanshop.web.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;

/** Sets the shop's cookies. No script can read them, and no other site's form sends them. */
public final class Cookies {

  private Cookies() {}

  public static void set(
      ResponseCookie.ResponseCookieBuilder cookie,
      HttpServletRequest request,
      HttpServletResponse response) {
    cookie.path(request.getContextPath() + "/").httpOnly(true).sameSite("Lax");
    if (request.isSecure()) cookie.secure(true);
    response.addHeader(HttpHeaders.SET_COOKIE, cookie.build().toString());
  }
}
