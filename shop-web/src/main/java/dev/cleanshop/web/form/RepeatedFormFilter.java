package dev.cleanshop.web.form;

import dev.cleanshop.usecases.form.FinishForm;
import dev.cleanshop.usecases.form.StartForm;
import dev.cleanshop.web.http.UseCases;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;

/**
 * Makes a double click harmless on every form. The first request does the work. A second request
 * waits for it, and then gets the same redirect and cookies, without running any use case again.
 *
 * <p>It runs before the sign-in is checked, because the first request may have ended the sign-in.
 */
public final class RepeatedFormFilter extends OncePerRequestFilter {

  private static final Duration PAUSE = Duration.ofMillis(150);

  private final UseCases useCases;
  private final HandlerExceptionResolver exceptions;

  public RepeatedFormFilter(UseCases useCases, HandlerExceptionResolver exceptions) {
    this.useCases = useCases;
    this.exceptions = exceptions;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    FormRequest form = FormRequest.of(request).orElse(null);
    if (form == null) {
      chain.doFilter(request, response);
      return;
    }
    StartForm.View turn;
    try {
      turn = awaitTurn(form);
    } catch (RuntimeException thrown) {
      exceptions.resolveException(request, response, null, thrown);
      return;
    }
    if (turn.answer().isPresent()) {
      repeat(form.decrypt(turn.answer().get()), response);
      return;
    }
    try {
      chain.doFilter(request, response);
    } finally {
      finish(form, redirectIn(request, response));
    }
  }

  /** The wait ends at the latest when the claim of the first request expires. */
  private StartForm.View awaitTurn(FormRequest form) {
    while (true) {
      StartForm.View turn =
          useCases.sendAsTheShop(new StartForm.Input(form.toSentForm())).orElseThrow();
      if (turn.isFirst() || turn.answer().isPresent()) return turn;
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  /**
   * A controller redirects after a success. Any other answer is not kept, so that the form can be
   * tried again. The first line is the redirect's address, and the other lines are its cookies.
   */
  private static Optional<List<String>> redirectIn(
      HttpServletRequest request, HttpServletResponse response) {
    boolean reachedAController =
        request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE) != null;
    return Optional.ofNullable(response.getHeader(HttpHeaders.LOCATION))
        .filter(location -> reachedAController)
        .map(
            location ->
                Stream.concat(
                        Stream.of(location), response.getHeaders(HttpHeaders.SET_COOKIE).stream())
                    .toList());
  }

  private static void repeat(List<String> redirect, HttpServletResponse response) {
    response.setStatus(HttpServletResponse.SC_SEE_OTHER);
    response.setHeader(HttpHeaders.LOCATION, redirect.get(0));
    redirect.stream().skip(1).forEach(cookie -> response.addHeader(HttpHeaders.SET_COOKIE, cookie));
  }

  /** The work is done and answered by now, so a failure here must not become an error page. */
  private void finish(FormRequest form, Optional<List<String>> redirect) {
    try {
      useCases
          .sendAsTheShop(new FinishForm.Input(form.toSentForm(), redirect.map(form::encrypt)))
          .orElseThrow();
    } catch (RuntimeException thrown) {
      logger.warn("The answer to a form could not be stored: " + thrown.getClass().getName());
    }
  }
}
