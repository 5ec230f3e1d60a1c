package dev.cleanshop.web.backoffice;

import static tools.jackson.databind.DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES;

import dev.cleanshop.core.result.Attempts;
import dev.cleanshop.core.validation.InputFault.Required;
import dev.cleanshop.usecases.catalog.ImportReport;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.http.ResponseCookie;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/**
 * Carries the report of an import to the page that the browser is redirected to. The shop has no
 * HTTP session for that, and the next request may reach another instance.
 */
final class ReportCookie {

  static final String NAME = "shop_import_report";

  /** Browsers keep a cookie of up to 4,096 bytes. */
  private static final int MAX_LENGTH = 3900;

  private static final int FEW_CHANGES = 10;

  /** A count that the cookie does not have is 0. */
  private static final ObjectReader READER =
      JsonMapper.shared().readerFor(ImportReport.class).without(FAIL_ON_NULL_FOR_PRIMITIVES);

  private ReportCookie() {}

  static boolean holds(ImportReport report) {
    return pack(report).isPresent();
  }

  static String of(ImportReport report, HttpServletRequest request) {
    return ResponseCookie.from(NAME, shortenedToFit(report))
        .path(request.getContextPath() + "/staff/import")
        .maxAge(Duration.ofMinutes(30))
        .httpOnly(true)
        .sameSite("Lax")
        .build()
        .toString();
  }

  static Optional<ImportReport> read(String cookie) {
    return CarriedFile.unpack(cookie)
        .flatMap(
            json ->
                Attempts.attempt(
                    () -> READER.<ImportReport>readValue(json),
                    JacksonException.class,
                    thrown -> new Required()))
        .toOptional();
  }

  /**
   * If the report is too long, it loses its last changes, and its warnings are shortened until it
   * fits. No warning is left out.
   */
  private static String shortenedToFit(ImportReport report) {
    int count = report.changes().size();
    int longest = 4096;
    while (true) {
      int limit = longest;
      List<String> warnings =
          report.warnings().stream().map(text -> StringUtils.truncate(text, limit)).toList();
      Optional<String> packed = pack(report.withFirstChanges(count).withWarnings(warnings));
      if (packed.isPresent()) return packed.get();

      count = count * 3 / 4;
      if (count < FEW_CHANGES) longest /= 2;
    }
  }

  private static Optional<String> pack(ImportReport report) {
    return CarriedFile.pack(JsonMapper.shared().writeValueAsBytes(report))
        .filter(text -> text.length() <= MAX_LENGTH);
  }
}
