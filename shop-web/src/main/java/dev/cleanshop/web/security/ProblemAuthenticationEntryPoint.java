package dev.cleanshop.web.security;

import static dev.cleanshop.core.result.Result.failure;

import dev.cleanshop.core.account.AccountFault.TokenInvalid;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.AccessFault.SignInRequired;
import dev.cleanshop.web.http.HttpFault.RouteNotFound;
import dev.cleanshop.web.http.HttpFault.StaleForm;
import dev.cleanshop.web.http.HttpResults;
import dev.cleanshop.web.http.RequestRefusedException;
import dev.cleanshop.web.page.Flash;
import dev.cleanshop.web.page.FormAddresses;
import dev.cleanshop.web.page.Here;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.stereotype.Component;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/**
 * Answers a request that security has stopped. The routes are public knowledge, so a mistyped one
 * is told so, and not sent off to fetch a token first.
 */
@Component
class ProblemAuthenticationEntryPoint implements AuthenticationEntryPoint, AccessDeniedHandler {

  private final HttpResults results;
  private final Flash flash;
  private final FormAddresses forms;
  private final RequestMappingHandlerMapping routes;
  private final HandlerExceptionResolver exceptions;

  ProblemAuthenticationEntryPoint(
      HttpResults results,
      Flash flash,
      FormAddresses forms,
      @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping routes,
      @Qualifier("handlerExceptionResolver") HandlerExceptionResolver exceptions) {
    this.results = results;
    this.flash = flash;
    this.forms = forms;
    this.routes = routes;
    this.exceptions = exceptions;
  }

  @Override
  public void commence(
      HttpServletRequest request, HttpServletResponse response, AuthenticationException why)
      throws IOException {
    refuse(faultOf(why), request, response);
  }

  /**
   * Roles are the use cases' business, so Spring Security denies only a form without its token, and
   * the metrics.
   */
  @Override
  public void handle(
      HttpServletRequest request, HttpServletResponse response, AccessDeniedException why)
      throws IOException {
    refuse(why instanceof CsrfException ? new StaleForm() : new Forbidden(), request, response);
  }

  private static Fault faultOf(AuthenticationException why) {
    if (why.getCause() instanceof RequestRefusedException refused) return refused.fault();
    return why instanceof OAuth2AuthenticationException ? new TokenInvalid() : new SignInRequired();
  }

  private void refuse(Fault reason, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Fault fault = reason;
    try {
      ServletRequestPathUtils.parseAndCache(request);
      if (routes.getHandler(request) == null
          && !request.getServletPath().equals(MetricsAuthorizationManager.PATH)) {
        fault = new RouteNotFound();
      }
    } catch (HttpRequestMethodNotSupportedException wrongMethod) {
      exceptions.resolveException(request, response, null, wrongMethod);
      return;
    } catch (Exception wrongMediaType) {
      // The route exists, and the token is the first thing that it needs.
    }
    if (fault instanceof SignInRequired && HttpResults.wantsAPage(request)) {
      response.sendRedirect(
          request.getContextPath() + pageToComeBackTo(request).afterSigningIn(),
          HttpServletResponse.SC_SEE_OTHER);
    } else {
      results.write(failure(fault), request, response);
    }
  }

  /** Whoever sends a form was signed in when its page was shown. That page gets what they typed. */
  private Here pageToComeBackTo(HttpServletRequest request) {
    if (!request.getMethod().equals("POST")) return Here.of(request);
    String page = forms.pageOf(request);
    flash.show(List.of(SignInCookieFilter.SIGN_IN_ENDED));
    flash.keepTypedFor(page);
    return new Here(page, "");
  }
}
