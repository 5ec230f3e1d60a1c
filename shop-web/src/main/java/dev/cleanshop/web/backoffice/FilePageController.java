package dev.cleanshop.web.backoffice;

import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Note;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Severity;
import dev.cleanshop.usecases.catalog.ExportCatalog;
import dev.cleanshop.usecases.catalog.ImportCatalog;
import dev.cleanshop.usecases.catalog.ImportFault.ImportBusy;
import dev.cleanshop.usecases.catalog.ImportFault.NotAsPreviewed;
import dev.cleanshop.usecases.catalog.ImportReport;
import dev.cleanshop.web.http.CsvFile;
import dev.cleanshop.web.http.Problem;
import dev.cleanshop.web.http.Uploads;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.language.Languages;
import dev.cleanshop.web.language.Translator;
import dev.cleanshop.web.page.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

@Controller
class FilePageController {

  private static final Map<String, String> INITIAL =
      Map.of("keepStock", "true", "uncountedStock", "0");

  private final UseCases useCases;
  private final Uploads uploads;
  private final Pages pages;
  private final MessageSource messages;
  private final Currency currency;

  FilePageController(
      UseCases useCases, Uploads uploads, Pages pages, MessageSource messages, Currency currency) {
    this.useCases = useCases;
    this.uploads = uploads;
    this.pages = pages;
    this.messages = messages;
    this.currency = currency;
  }

  @GetMapping("/staff/import")
  ModelAndView form() {
    return pages.show(
        useCases.mayAsk(ImportCatalog.Input.class),
        staff ->
            new ModelAndView("backoffice/import", "initial", INITIAL)
                .addObject("wording", new ImportWording()));
  }

  @GetMapping("/staff/import/done")
  ModelAndView done(@CookieValue(name = ReportCookie.NAME, defaultValue = "") String cookie) {
    return ReportCookie.read(cookie).map(this::result).orElseGet(this::form);
  }

  @PostMapping("/staff/import")
  ModelAndView upload(
      @RequestParam @Nullable MultipartFile file,
      @RequestParam @Nullable String carried,
      @RequestParam(defaultValue = "true") String dryRun,
      @RequestParam(defaultValue = "true") String keepStock,
      @RequestParam @Nullable String uncountedStock,
      @RequestParam @Nullable String expectedFingerprint,
      HttpServletRequest request,
      HttpServletResponse response) {
    Uploads.Source source =
        () ->
            file == null || file.isEmpty()
                ? required("file", carried, CarriedFile::unpack)
                : success(file.getBytes());
    return uploads
        .receive(
            ImportCatalog.Input.class,
            source,
            new ImportBusy(),
            bytes -> {
              var input =
                  new ImportCatalog.Input(
                      bytes, dryRun, keepStock, uncountedStock, expectedFingerprint);
              if (dryRun.equals("true")) return preview(input, List.of());
              return send(input)
                  .map(report -> imported(report, expectedFingerprint != null, request, response))
                  .recover(NotAsPreviewed.class, fault -> preview(input, List.of(fault)));
            })
        .orElseGet(
            faults ->
                pages
                    .withErrors(form(), faults.stream().limit(Problem.MAX_FAULTS).toList())
                    .addObject("faultCount", faults.size()));
  }

  @GetMapping("/staff/export")
  Result<CsvFile> export() {
    return useCases.send(new ExportCatalog.Input()).map(text -> new CsvFile("catalogue.csv", text));
  }

  /**
   * The report's own warnings are in English, so the page takes them from the notes of the result.
   */
  private Result<ImportReport> send(ImportCatalog.Input input) {
    var translator = new Translator(messages, Languages.current());
    Result<ImportReport> result = useCases.send(input);
    return result.map(
        report ->
            report.withWarnings(
                result.notes(Severity.WARNING).stream()
                    .map(translator::note)
                    .map(Note::message)
                    .toList()));
  }

  /** The faults say why the user gets a preview, if they asked for an import. */
  private Result<ModelAndView> preview(ImportCatalog.Input input, List<Fault> faults) {
    byte[] file = input.file();
    return send(new ImportCatalog.Input(
            file, "true", input.keepStock(), input.uncountedStock(), null))
        .map(report -> result(report).addObject("carried", CarriedFile.pack(file).orElse("")))
        .map(page -> faults.isEmpty() ? page : pages.withErrors(page, faults));
  }

  private ModelAndView result(ImportReport report) {
    return form().addObject("report", report).addObject("currency", currency.getCurrencyCode());
  }

  /**
   * An import ends with a redirect, so that reloading the page does not import the file again. A
   * previewed import cannot be repeated, because its fingerprint no longer fits. So its report is
   * shown at once if the redirect would lose a part of it.
   */
  private ModelAndView imported(
      ImportReport report,
      boolean wasPreviewed,
      HttpServletRequest request,
      HttpServletResponse response) {
    if (wasPreviewed && !ReportCookie.holds(report)) return result(report);
    response.addHeader(HttpHeaders.SET_COOKIE, ReportCookie.of(report, request));
    return Pages.seeOther("/staff/import/done");
  }
}
