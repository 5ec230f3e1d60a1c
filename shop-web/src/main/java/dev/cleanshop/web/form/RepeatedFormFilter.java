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
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * Makes a double click harmless on every form. The first request does the work. A second request
 * waits for it, and then gets the same answer, without running any use case again.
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
      form.decrypt(turn.answer().get()).writeTo(response);
      return;
    }
    var recorded = new ContentCachingResponseWrapper(response);
    Optional<FormAnswer> answer = Optional.empty();
    try {
      chain.doFilter(request, recorded);
      if (reachedAController(request)) answer = FormAnswer.in(recorded);
    } finally {
      finish(form, answer);
    }
    recorded.copyBodyToResponse();
  }

  /** A redirect to the sign-in page comes from a filter, and is no success. */
  private static boolean reachedAController(HttpServletRequest request) {
    return request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE) != null;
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

  /** The work is done by now, so a failure here must not become an error page. */
  private void finish(FormRequest form, Optional<FormAnswer> answer) {
    try {
      useCases
          .sendAsTheShop(new FinishForm.Input(form.toSentForm(), answer.map(form::encrypt)))
          .orElseThrow();
    } catch (RuntimeException thrown) {
      logger.warn("The answer to a form could not be stored: " + thrown.getClass().getName());
    }
  }
}
