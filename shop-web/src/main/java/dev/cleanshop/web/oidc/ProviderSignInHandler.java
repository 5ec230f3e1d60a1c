package dev.cleanshop.web.oidc;

import static dev.cleanshop.web.oidc.CookieAuthorizationRequestRepository.nextPage;
import static dev.cleanshop.web.page.Pages.seeOther;
import static java.util.Objects.requireNonNull;

import dev.cleanshop.core.account.AccountFault.TokenInvalid;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.account.LogOut;
import dev.cleanshop.usecases.account.StartBrowserSignIn;
import dev.cleanshop.usecases.mail.Mail;
import dev.cleanshop.usecases.pipeline.Context;
import dev.cleanshop.usecases.pipeline.Pipeline;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.web.page.Pages;
import dev.cleanshop.web.security.SignInCookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.authentication.AuthenticationFailureHandler;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.web.client.HttpServerErrorException;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.servlet.HandlerExceptionResolver;

/**
 * Ends a sign-in at the provider: with the shop's own sign-in cookie, or with a page that says what
 * went wrong.
 */
final class ProviderSignInHandler
    implements AuthenticationSuccessHandler, AuthenticationFailureHandler {

  private static final Logger LOG = LoggerFactory.getLogger(ProviderSignInHandler.class);

  private final ProviderAccounts accounts;
  private final Pipeline pipeline;
  private final SignInCookie cookie;
  private final HandlerExceptionResolver exceptions;

  ProviderSignInHandler(
      ProviderAccounts accounts,
      Pipeline pipeline,
      SignInCookie cookie,
      HandlerExceptionResolver exceptions) {
    this.accounts = accounts;
    this.pipeline = pipeline;
    this.cookie = cookie;
    this.exceptions = exceptions;
  }

  @Override
  public void onAuthenticationSuccess(
      HttpServletRequest request, HttpServletResponse response, Authentication proof)
      throws IOException {
    try {
      var person = (OidcUser) requireNonNull(proof.getPrincipal());
      Result<Secret> token =
          accounts
              .link(accounts.read(person), pipeline)
              .flatMap(caller -> send(new StartBrowserSignIn.Input(caller.userId())));
      if (token.hasFault(TokenInvalid.class)) {
        backToSignIn("disabled", request, response);
        return;
      }
      cookie.in(request).ifPresent(earlier -> send(new LogOut.Input(earlier)).orElseThrow());
      cookie.set(token.orElseThrow(), request, response);
    } catch (RuntimeException thrown) {
      exceptions.resolveException(request, response, null, thrown);
      return;
    }
    seeOther(nextPage(request), request, response);
  }

  private <R> Result<R> send(Request<R> request) {
    return pipeline.send(request, Context.ofShop());
  }

  @Override
  public void onAuthenticationFailure(
      HttpServletRequest request, HttpServletResponse response, AuthenticationException why)
      throws IOException {
    String code = codeOf(why);
    String reason =
        switch (code) {
          case "authorization_request_not_found", "invalid_request", "invalid_grant" -> "expired";
          case "temporarily_unavailable", "server_error" -> "unavailable";
          default -> "refused";
        };
    // A cause is about the shop's own call to the provider. The code can come from anybody's link.
    Throwable cause =
        why.getCause() == null ? null : NestedExceptionUtils.getMostSpecificCause(why);
    LOG.warn(
        "A sign-in at the provider failed: {} {}",
        code.matches("\\w{1,50}") ? code : "unknown",
        Mail.oneLine(Objects.toString(cause, "")));
    backToSignIn(reason, request, response);
  }

  private static void backToSignIn(
      String reason, HttpServletRequest request, HttpServletResponse response) throws IOException {
    seeOther(
        Pages.path("/sign-in?provider={reason}&next={next}", reason, nextPage(request)),
        request,
        response);
  }

  private static String codeOf(AuthenticationException why) {
    List<Throwable> causes =
        Stream.<Throwable>iterate(why, Objects::nonNull, Throwable::getCause).toList();
    if (causes.stream()
        .anyMatch(
            it ->
                it instanceof ResourceAccessException || it instanceof HttpServerErrorException)) {
      return "temporarily_unavailable";
    }
    return causes.stream()
        .filter(OAuth2AuthenticationException.class::isInstance)
        .map(it -> ((OAuth2AuthenticationException) it).getError().getErrorCode())
        .findFirst()
        .orElse("server_error");
  }

  private static void seeOther(
      String path, HttpServletRequest request, HttpServletResponse response) throws IOException {
    response.sendRedirect(request.getContextPath() + path, HttpServletResponse.SC_SEE_OTHER);
  }
}
