package dev.cleanshop.web.catalog;

import static dev.cleanshop.core.result.SuccessKind.CREATED;
import static dev.cleanshop.core.result.SuccessKind.NO_CONTENT;
import static dev.cleanshop.core.result.SuccessKind.OK;
import static dev.cleanshop.core.result.SuccessKind.UNCHANGED;

import dev.cleanshop.core.catalog.CatalogFault.InsufficientStock;
import dev.cleanshop.core.catalog.CatalogFault.ProductNotFound;
import dev.cleanshop.core.catalog.CatalogFault.SkuTaken;
import dev.cleanshop.core.catalog.CatalogFault.StockChanged;
import dev.cleanshop.core.catalog.CatalogFault.StockFull;
import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.catalog.AdjustStock;
import dev.cleanshop.usecases.catalog.CreateProduct;
import dev.cleanshop.usecases.catalog.GetProduct;
import dev.cleanshop.usecases.catalog.ListAllCategories;
import dev.cleanshop.usecases.catalog.ProductView;
import dev.cleanshop.usecases.catalog.SearchProducts;
import dev.cleanshop.usecases.catalog.UpdateProduct;
import dev.cleanshop.usecases.catalog.WithdrawUnchangedProduct;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.AccessFault.NotYours;
import dev.cleanshop.usecases.version.Stale;
import dev.cleanshop.web.http.ApiController;
import dev.cleanshop.web.http.ETags;
import dev.cleanshop.web.http.Example;
import dev.cleanshop.web.http.Fails;
import dev.cleanshop.web.http.Open;
import dev.cleanshop.web.http.Succeeds;
import dev.cleanshop.web.http.UseCases;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.context.request.ServletWebRequest;

@ApiController
@Tag(name = "Catalogue")
class ProductController {

  /** No other example needs this product, so the examples can change it in any sequence. */
  private static final String SPARE_SKU = "FLOPPY";

  private static final String ANY_CASE = "In any letter case";

  private final UseCases useCases;
  private final ETags etags;

  ProductController(UseCases useCases, ETags etags) {
    this.useCases = useCases;
    this.etags = etags;
  }

  @Open
  @GetMapping("/api/products")
  @Operation(summary = "Search the products that are on sale")
  Result<Page<ProductView>> searchProducts(
      @RequestParam @Nullable String q,
      @RequestParam @Nullable String category,
      @RequestParam @Nullable String sort,
      @RequestParam @Nullable String page,
      @RequestParam @Nullable String size) {
    return useCases.send(new SearchProducts.Input(q, category, sort, page, size));
  }

  @Open
  @GetMapping("/api/categories")
  @Operation(summary = "List every category that has products on sale")
  Result<ListAllCategories.View> listCategories() {
    return useCases.send(new ListAllCategories.Input());
  }

  @Open
  @GetMapping("/api/products/{sku}")
  @Operation(
      summary = "Show a product",
      description =
          "Send its `ETag` as `If-None-Match` to get 304 while it is unchanged, or as `If-Match` when you change it.")
  @Succeeds({OK, UNCHANGED})
  @Fails(ProductNotFound.class)
  Result<ProductView> getProduct(@PathVariable String sku, ServletWebRequest request) {
    return useCases
        .send(new GetProduct.Input(sku))
        .flatMap(product -> etags.tag(product, product.version(), request));
  }

  @PostMapping("/api/products")
  @Operation(summary = "Create a product (seller, admin)")
  @Example(
      """
      {"sku": "WEBCAM", "name": "Webcam", "price": 59.95, "stock": 25, "category": "Accessories"}""")
  @Succeeds(value = CREATED, location = "/api/products/{sku}")
  @Fails({Forbidden.class, SkuTaken.class})
  Result<ProductView> createProduct(@RequestBody CreateProduct.Input body) {
    return useCases.send(body);
  }

  @PutMapping("/api/products/{sku}")
  @Operation(
      summary = "Replace a product's listing (its seller, admin)",
      description =
          "A description or category that is left out is cleared. A `regularPrice` or `imageUrl` that is left out stays as it is, and `null` removes it.")
  @Example(
      """
      {"name": "Floppy disk", "price": 1.99, "active": true, "category": "Gifts"}""")
  @Fails({Forbidden.class, NotYours.class, ProductNotFound.class, Stale.class})
  Result<ProductView> updateProduct(
      @Parameter(description = ANY_CASE, example = SPARE_SKU) @PathVariable String sku,
      @RequestBody UpdateProduct.Body body,
      @RequestHeader("If-Match") @Nullable String ifMatch,
      HttpServletResponse response) {
    return useCases
        .send(new UpdateProduct.Input(sku, body, ETags.versionsIn(ifMatch)))
        .onSuccess(product -> etags.set(product, product.version(), response));
  }

  @PostMapping("/api/products/{sku}/stock")
  @Operation(summary = "Add to or take from the stock (its seller, admin)")
  @Example(
      """
      {"delta": 10}""")
  @Fails({
    Forbidden.class,
    NotYours.class,
    ProductNotFound.class,
    InsufficientStock.class,
    StockChanged.class,
    StockFull.class,
    Stale.class
  })
  Result<ProductView> adjustStock(
      @PathVariable String sku,
      @RequestBody AdjustStock.Body body,
      @RequestHeader("If-Match") @Nullable String ifMatch) {
    return useCases.send(new AdjustStock.Input(sku, body, ETags.versionsIn(ifMatch)));
  }

  @DeleteMapping("/api/products/{sku}")
  @Operation(summary = "Take a product off sale (its seller, admin)")
  @Succeeds(NO_CONTENT)
  @Fails({Forbidden.class, NotYours.class, ProductNotFound.class, Stale.class})
  Result<Unit> withdrawProduct(
      @Parameter(description = ANY_CASE, example = SPARE_SKU) @PathVariable String sku,
      @RequestHeader("If-Match") @Nullable String ifMatch) {
    return useCases.send(new WithdrawUnchangedProduct.Input(sku, ETags.versionsIn(ifMatch)));
  }
}
