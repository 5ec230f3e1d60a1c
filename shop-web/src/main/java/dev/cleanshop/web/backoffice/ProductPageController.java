package dev.cleanshop.web.backoffice;

import static dev.cleanshop.web.page.Pages.path;
import static java.util.Objects.requireNonNullElse;

import dev.cleanshop.usecases.catalog.AdjustStock;
import dev.cleanshop.usecases.catalog.CreateProduct;
import dev.cleanshop.usecases.catalog.EditProduct;
import dev.cleanshop.usecases.catalog.GetManagedProduct;
import dev.cleanshop.usecases.catalog.ListProductOwners;
import dev.cleanshop.usecases.catalog.ProductView;
import dev.cleanshop.usecases.catalog.SearchManagedProducts;
import dev.cleanshop.usecases.catalog.UpdateProduct;
import dev.cleanshop.web.http.FormBody;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.page.Pages;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class ProductPageController {

  private final UseCases useCases;
  private final Pages pages;

  ProductPageController(UseCases useCases, Pages pages) {
    this.useCases = useCases;
    this.pages = pages;
  }

  @GetMapping("/staff/products")
  ModelAndView list(@RequestParam @Nullable String q, @RequestParam @Nullable String page) {
    return pages.show(
        useCases.send(new SearchManagedProducts.Input(q, page)),
        products ->
            withOwners(
                new ModelAndView("backoffice/products", "products", products), products.items()));
  }

  @GetMapping("/staff/new-product")
  ModelAndView createForm() {
    return pages.show(
        useCases.mayAsk(CreateProduct.Input.class),
        staff -> new ModelAndView("backoffice/new-product"));
  }

  @PostMapping("/staff/new-product")
  ModelAndView create(@FormBody CreateProduct.Input form) {
    return pages.proceed(useCases.send(form), ProductPageController::saved, this::createForm);
  }

  @GetMapping("/staff/products/{sku}")
  ModelAndView editForm(@PathVariable String sku) {
    return pages.show(
        useCases.send(new GetManagedProduct.Input(sku)),
        product ->
            withOwners(
                new ModelAndView(
                    "backoffice/product", Map.of("product", product, "initial", fieldsOf(product))),
                List.of(product)));
  }

  /** Only an admin gets the owners. A seller's page shows none but their own products. */
  private ModelAndView withOwners(ModelAndView page, List<ProductView> products) {
    return useCases
        .mayAsk(ListProductOwners.Input.class)
        .flatMap(admin -> useCases.send(new ListProductOwners.Input(products)))
        .map(owners -> page.addObject("owners", owners))
        .orElse(page);
  }

  private static Map<String, Object> fieldsOf(ProductView product) {
    return Map.of(
        "name",
        product.name(),
        "price",
        product.price(),
        "regularPrice",
        product.regularPrice() == null ? "" : product.regularPrice(),
        "imageUrl",
        requireNonNullElse(product.imageUrl(), ""),
        "category",
        requireNonNullElse(product.category(), ""),
        "description",
        requireNonNullElse(product.description(), ""),
        "active",
        product.active() ? "on" : "",
        "version",
        product.version().token());
  }

  @PostMapping("/staff/products/{sku}")
  ModelAndView update(
      @PathVariable String sku,
      @FormBody UpdateProduct.Body form,
      @FormBody AdjustStock.Body stock,
      @RequestParam @Nullable String version) {
    var product = new UpdateProduct.Input(sku, form, Stream.ofNullable(version).toList());
    return pages.proceed(
        useCases.send(new EditProduct.Input(product, stock)),
        ProductPageController::saved,
        () -> editForm(sku));
  }

  /** For a form that changes only the stock. */
  @PostMapping("/staff/products/{sku}/stock")
  ModelAndView adjustStock(@PathVariable String sku, @FormBody AdjustStock.Body form) {
    return pages.proceed(
        useCases.send(new AdjustStock.Input(sku, form, List.of())),
        ProductPageController::saved,
        () -> editForm(sku));
  }

  private static String saved(ProductView product) {
    return path("/staff/products/{sku}?saved", product.sku());
  }
}
