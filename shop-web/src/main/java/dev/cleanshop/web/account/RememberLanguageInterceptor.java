package dev.cleanshop.web.account;

import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.web.http.UseCases;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Set;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Stores the language of a signed-in user who changes something, or who uses the language switch.
 * It does so before the controller runs, so the mail about that change has this language too.
 */
@Component
class RememberLanguageInterceptor implements HandlerInterceptor, WebMvcConfigurer {

  private final UseCases useCases;

  RememberLanguageInterceptor(UseCases useCases) {
    this.useCases = useCases;
  }

  /** It runs after the language switch. */
  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(this).order(1);
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    boolean onlyReads =
        Set.of("GET", "HEAD").contains(request.getMethod()) && request.getParameter("lang") == null;
    if (!onlyReads
        && request.getUserPrincipal() instanceof Authentication signedIn
        && signedIn.getPrincipal() instanceof Caller.SignedIn user) {
      UsersLanguage.remember(user.userId().value(), request, useCases);
    }
    return true;
  }
}
