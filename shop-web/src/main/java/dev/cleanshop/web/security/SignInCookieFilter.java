package dev.cleanshop.web.security;

import dev.cleanshop.core.result.Note;
import dev.cleanshop.usecases.account.RecogniseBrowser;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.page.Flash;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/**
 * Turns the sign-in cookie into its caller. It is a filter of the pages alone, so the API never
 * looks at the cookie.
 */
final class SignInCookieFilter extends OncePerRequestFilter {

  static final Note SIGN_IN_ENDED =
      Note.info("account.sign_in_ended", "Your sign-in has ended. Please sign in again.");

  private final SignInCookie cookie;
  private final UseCases useCases;
  private final Flash flash;
  private final HandlerExceptionResolver exceptions;

  SignInCookieFilter(
      SignInCookie cookie, UseCases useCases, Flash flash, HandlerExceptionResolver exceptions) {
    this.cookie = cookie;
    this.useCases = useCases;
    this.flash = flash;
    this.exceptions = exceptions;
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return request.getServletPath().startsWith("/assets/");
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    try {
      cookie
          .in(request)
          .flatMap(
              token ->
                  useCases
                      .send(new RecogniseBrowser.Input(token))
                      .onFailure(ended -> cookie.clear(request, response))
                      .onFailure(ended -> flash.show(List.of(SIGN_IN_ENDED)))
                      .toOptional())
          .map(caller -> new PreAuthenticatedAuthenticationToken(caller, null, List.of()))
          .ifPresent(caller -> SecurityContextHolder.setContext(new SecurityContextImpl(caller)));
    } catch (RuntimeException thrown) {
      exceptions.resolveException(request, response, null, thrown);
      return;
    }
    chain.doFilter(request, response);
  }
}
