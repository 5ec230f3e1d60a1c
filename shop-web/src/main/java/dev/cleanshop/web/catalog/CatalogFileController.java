package dev.cleanshop.web.catalog;

import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.catalog.CatalogFault.SkuTaken;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.validation.InputFault.Duplicate;
import dev.cleanshop.core.validation.InputFault.OutOfRange;
import dev.cleanshop.core.validation.InputFault.Required;
import dev.cleanshop.core.validation.InputFault.TooLong;
import dev.cleanshop.usecases.catalog.CatalogFiles;
import dev.cleanshop.usecases.catalog.ExportCatalog;
import dev.cleanshop.usecases.catalog.ImportCatalog;
import dev.cleanshop.usecases.catalog.ImportFault.AmbiguousNumber;
import dev.cleanshop.usecases.catalog.ImportFault.ImportBusy;
import dev.cleanshop.usecases.catalog.ImportFault.MissingColumn;
import dev.cleanshop.usecases.catalog.ImportFault.NotAsPreviewed;
import dev.cleanshop.usecases.catalog.ImportFault.TooManyRows;
import dev.cleanshop.usecases.catalog.ImportFault.UnknownLayout;
import dev.cleanshop.usecases.catalog.ImportFault.UnreadableFile;
import dev.cleanshop.usecases.catalog.ImportReport;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.AccessFault.NotYours;
import dev.cleanshop.web.http.ApiController;
import dev.cleanshop.web.http.Bodies;
import dev.cleanshop.web.http.CsvFile;
import dev.cleanshop.web.http.Fails;
import dev.cleanshop.web.http.HttpFault.BodyTooLarge;
import dev.cleanshop.web.http.HttpFault.UnsupportedMediaType;
import dev.cleanshop.web.http.Uploads;
import dev.cleanshop.web.http.UseCases;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.media.SchemaProperty;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

@ApiController
@Tag(name = "Catalogue")
class CatalogFileController {

  private final UseCases useCases;
  private final Uploads uploads;

  CatalogFileController(UseCases useCases, Uploads uploads) {
    this.useCases = useCases;
    this.uploads = uploads;
  }

  @GetMapping(
      path = "/api/catalog/export",
      produces = {"text/csv", "application/json", "application/problem+json"})
  @Operation(
      summary = "Download products as CSV (seller, admin)",
      description = "A seller gets their own, and an admin all.")
  @Fails(Forbidden.class)
  Result<CsvFile> exportCatalog() {
    return useCases.send(new ExportCatalog.Input()).map(text -> new CsvFile("catalogue.csv", text));
  }

  @PostMapping(
      path = "/api/catalog/import",
      consumes = {"text/csv", "multipart/form-data"})
  @Operation(
      summary = "Create and update products from CSV (seller, admin)",
      description =
          "All or nothing. Needs the columns sku, name and price, and takes description, category, stock, active, regularPrice and imageUrl. Also reads the exports of WooCommerce, Shopify and Magento. The report lists up to 1,000 new and changed products, the risky ones first.",
      requestBody =
          @RequestBody(
              required = true,
              content = {
                @Content(
                    mediaType = "multipart/form-data",
                    schema = @Schema(type = "object"),
                    schemaProperties =
                        @SchemaProperty(
                            name = "file",
                            schema = @Schema(type = "string", format = "binary"))),
                @Content(
                    mediaType = "text/csv",
                    schema =
                        @Schema(
                            type = "string",
                            example = "sku,name,price,stock\nTEA,Green tea,4.50,100\n"))
              }))
  @Fails({
    Required.class,
    TooLong.class,
    OutOfRange.class,
    Duplicate.class,
    BodyTooLarge.class,
    UnsupportedMediaType.class,
    Forbidden.class,
    NotYours.class,
    UnreadableFile.class,
    MissingColumn.class,
    UnknownLayout.class,
    NotAsPreviewed.class,
    AmbiguousNumber.class,
    TooManyRows.class,
    SkuTaken.class,
    ImportBusy.class
  })
  Result<ImportReport> importCatalog(
      @RequestParam @Nullable String dryRun,
      @RequestParam @Nullable String keepStock,
      @RequestParam @Nullable String uncountedStock,
      @RequestParam @Nullable String expectedFingerprint,
      HttpServletRequest request) {
    Function<Uploads.Source, Result<ImportReport>> importIt =
        source ->
            uploads.receive(
                ImportCatalog.Input.class,
                source,
                new ImportBusy(),
                file ->
                    useCases.send(
                        new ImportCatalog.Input(
                            file, dryRun, keepStock, uncountedStock, expectedFingerprint)));
    return useCases.mayAsk(ImportCatalog.Input.class).flatMap(staff -> withFile(request, importIt));
  }

  /** Waits until the whole file has arrived, so that a slow upload delays no other import. */
  private static <T> Result<T> withFile(
      HttpServletRequest request, Function<Uploads.Source, Result<T>> use) {
    var upload = WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class);
    if (upload == null) {
      return Bodies.receive(
          new ServletServerHttpRequest(request),
          CatalogFiles.MAX_BYTES,
          (size, body) -> use.apply(() -> Result.success(body.get())));
    }
    MultipartFile file = upload.getFile("file");
    return use.apply(() -> required("file", file == null ? null : file.getBytes()));
  }
}
