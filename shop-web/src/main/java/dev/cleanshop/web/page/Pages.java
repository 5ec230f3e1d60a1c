package dev.cleanshop.web.page;

import static dev.cleanshop.core.result.FailureKind.UNAUTHENTICATED;

import dev.cleanshop.core.result.Failure;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Note;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Severity;
import dev.cleanshop.usecases.version.Stale;
import dev.cleanshop.web.http.HttpResults;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;
import org.springframework.web.util.UriComponentsBuilder;

/** Turns results into pages, with the statuses that the API would give. */
@Component
public class Pages {

  private final HttpResults results;
  private final HttpServletRequest http;

  public Pages(HttpResults results, HttpServletRequest http) {
    this.results = results;
    this.http = http;
  }

  /** The page for a success, and for a failure the page that explains it. */
  public <T> ModelAndView show(Result<T> result, Function<T, ModelAndView> page) {
    return withWarnings(result.fold(page, this::refusal), result);
  }

  /**
   * After a form: on to the next page, or back to the form's own, with what was typed and what is
   * wrong with it.
   */
  public <T> ModelAndView proceed(
      Result<T> result, Function<T, String> next, Supplier<ModelAndView> back) {
    return withWarnings(
        result.fold(value -> seeOther(next.apply(value)), faults -> withErrors(back.get(), faults)),
        result);
  }

  /** The layout shows the warnings above the page, also after a redirect. */
  private static ModelAndView withWarnings(ModelAndView page, Result<?> result) {
    List<Note> warnings = result.notes(Severity.WARNING);
    return warnings.isEmpty() ? page : page.addObject("notes", warnings);
  }

  public ModelAndView withErrors(ModelAndView page, List<Fault> faults) {
    // The form's page has its own reason not to be shown.
    if (!page.isReference() || page.getStatus() != null) return page;
    var failure = new Failure<>(faults, List.of());
    // 401 asks for a scheme of HTTP, which a form is not.
    page.setStatus(failure.kind() == UNAUTHENTICATED ? HttpStatus.BAD_REQUEST : statusOf(failure));
    // After a conflict, the page shows the other person's changes above the form.
    failure.worst().as(Stale.class).ifPresent(stale -> page.addObject("changed", stale.changed()));
    return page.addObject("faults", faults);
  }

  /** A redirect, so that a reload or the back button does not send the form again. */
  public static ModelAndView seeOther(String path) {
    return new ModelAndView(new RedirectView(path, true, false, false));
  }

  /** Fills in a path such as {@code /products/{sku}}. */
  public static String path(String template, Object... values) {
    return UriComponentsBuilder.fromUriString(template)
        .encode()
        .buildAndExpand(values)
        .toUriString();
  }

  private ModelAndView refusal(List<Fault> faults) {
    var failure = new Failure<>(faults, List.of());
    return new ModelAndView(
        "failure",
        Map.of("problem", results.problemOf(failure, statusOf(failure), http)),
        statusOf(failure));
  }

  private HttpStatus statusOf(Failure<?> failure) {
    return results.statuses().of(HttpMethod.valueOf(http.getMethod()), failure.worst());
  }
}
