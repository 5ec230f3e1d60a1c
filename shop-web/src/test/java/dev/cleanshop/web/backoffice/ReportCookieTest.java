package dev.cleanshop.web.backoffice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.usecases.catalog.ImportReport;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportCookieTest {

  @Test
  void aCookieWithoutAListOfChangesIsRead() {
    String json =
        """
        {"created":1,"updated":2,"skipped":3,"warnings":["Check"],"stockReplaced":0,"soldOutUncounted":1}
        """;

    assertThat(ReportCookie.read(CarriedFile.pack(json.getBytes(UTF_8)).orElseThrow()))
        .contains(new ImportReport(1, 2, 3, List.of("Check"), 0, 1, 0, 0, 0, List.of(), ""));
  }
}
