package dev.cleanshop.web.page;

import static java.util.Objects.requireNonNull;

import dev.cleanshop.web.http.HttpResults;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.PathContainer;
import org.springframework.stereotype.Component;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * After a refused form, the address bar shows the address that the form was sent to. Opening such
 * an address leads to the form's page: {@code /account/password} leads to {@code /account}.
 */
@Component
public class FormAddresses implements WebMvcConfigurer {

  private final ObjectProvider<RequestMappingHandlerMapping> routes;

  FormAddresses(
      @Qualifier("requestMappingHandlerMapping")
          ObjectProvider<RequestMappingHandlerMapping> routes) {
    this.routes = routes;
  }

  /** The nearest page at or above the address of this request. */
  public String pageOf(HttpServletRequest request) {
    String path = Here.of(request).path();
    while (!path.isEmpty() && !isPage(path)) path = path.substring(0, path.lastIndexOf('/'));
    return Here.ownPathOrHome(path);
  }

  private boolean isPage(String path) {
    return routes.getObject().getHandlerMethods().keySet().stream()
        .filter(route -> route.getMethodsCondition().getMethods().contains(RequestMethod.GET))
        .flatMap(route -> requireNonNull(route.getPathPatternsCondition()).getPatterns().stream())
        .anyMatch(pattern -> pattern.matches(PathContainer.parsePath(path)));
  }

  @Override
  public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
    resolvers.add(0, (request, response, handler, thrown) -> redirect(request, response, thrown));
  }

  /** Returns null for any other exception, which the next resolver then gets. */
  private @Nullable ModelAndView redirect(
      HttpServletRequest request, HttpServletResponse response, Exception thrown) {
    boolean opensAFormsAddress =
        thrown instanceof HttpRequestMethodNotSupportedException
            && request.getMethod().equals("GET")
            && HttpResults.wantsAPage(request);
    if (!opensAFormsAddress) return null;
    response.setStatus(HttpServletResponse.SC_SEE_OTHER);
    response.setHeader(HttpHeaders.LOCATION, request.getContextPath() + pageOf(request));
    return new ModelAndView();
  }
}
