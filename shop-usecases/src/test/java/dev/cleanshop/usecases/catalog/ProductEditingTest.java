package dev.cleanshop.usecases.catalog;

import static dev.cleanshop.core.account.Role.SELLER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.AccessFault.NotYours;
import dev.cleanshop.usecases.pipeline.Caller;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The use cases behind the page on which staff edit a product. */
class ProductEditingTest {

  private final InMemoryShop shop = new InMemoryShop();
  private final Caller sam = shop.signUp("sam@example.com", SELLER);
  private final ProductView tea = create("TEA", sam);

  private ProductView create(String sku, Caller caller) {
    var input = new CreateProduct.Input(sku, "Tea", BigDecimal.TEN, 5L, null, null, null, null);
    return shop.run(new CreateProduct(shop.products, shop.currency), input, caller).orElseThrow();
  }

  private Result<ProductView> open(Caller caller) {
    return shop.run(
        new GetManagedProduct(shop.products, shop.currency),
        new GetManagedProduct.Input("TEA"),
        caller);
  }

  private Result<String> edit(String name, Long delta, long expectedStock) {
    var body = new UpdateProduct.Body(name, BigDecimal.TEN, true, null, null, null, null);
    var input =
        new EditProduct.Input(
            new UpdateProduct.Input("TEA", body, List.of()),
            new AdjustStock.Body(delta, expectedStock));
    return shop.run(new EditProduct(shop.productChanges), input, sam)
        .map(product -> product.name() + " " + product.stock());
  }

  @Test
  void theListingAndTheStockAreSavedTogetherOrNotAtAll() {
    assertThat(edit("Green tea", -6L, 5)).failedWith("stock.insufficient at delta");
    assertThat(open(sam)).succeededWith(tea);
    assertThat(edit("Green tea", -2L, 5)).succeededWith("Green tea 3");
  }

  @Test
  void aSaleStopsOnlyAnEditThatChangesTheStock() {
    assertThat(edit("Green tea", 1L, 6)).failedWith("stock.changed");
    assertThat(edit("Green tea", null, 6)).succeededWith("Green tea 5");
  }

  @Test
  void onlyItsSellerOrAnAdminOpensAProduct() {
    assertThat(open(shop.signUp("kim@example.com", SELLER))).failedWith(NotYours.class);
    assertThat(open(anAdmin())).succeededWith(tea);
  }

  @Test
  void onlyAnAdminLearnsWhoOwnsAProduct() {
    var input =
        new ListProductOwners.Input(List.of(tea, create("CHAI", sam), create("MUG", anAdmin())));

    assertThat(shop.run(new ListProductOwners(shop.users), input, anAdmin()))
        .succeededWith(Map.of(tea.merchantId(), "sam@example.com"));
    assertThat(shop.run(new ListProductOwners(shop.users), input, sam)).failedWith(Forbidden.class);
  }
}
