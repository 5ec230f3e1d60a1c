package dev.cleanshop.usecases.cart;

import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.Fixtures.anAddress;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.usecases.InMemoryShop.aBuyer;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.cart.Cart.CartEmpty;
import dev.cleanshop.core.catalog.CatalogFault.InsufficientStock;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.customer.PostalAddress;
import dev.cleanshop.usecases.order.OrderView;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.Caller;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CartUseCasesTest {

  private final InMemoryShop shop = new InMemoryShop();
  private final Caller ada = aBuyer();

  @BeforeEach
  void stockTheShop() {
    shop.catalog.put(aProduct("MOUSE", "30", 2));
    shop.catalog.put(aProduct("MUG", "10", 9));
  }

  private Result<CartView> put(String sku, long quantity, Caller caller) {
    return shop.run(
        new SetCartItem(shop.carts, shop.pricing, shop.cartViews),
        new SetCartItem.Input(sku, new SetCartItem.Body(quantity)),
        caller);
  }

  private CartView cart() {
    return shop.run(new ViewCart(shop.carts, shop.cartViews), new ViewCart.Input(), ada)
        .orElseThrow();
  }

  private Result<UUID> checkOut(String key) {
    var body =
        new CheckOutCart.Body(
            PostalAddress.of(anAddress()),
            ShippingOption.STANDARD,
            PaymentMethod.INVOICE,
            null,
            null,
            null);
    return shop.run(
            new CheckOutCart(shop.carts, shop.checkout, shop.idempotency),
            new CheckOutCart.Input(body, key),
            ada)
        .map(OrderView::id);
  }

  @Test
  void onlyABuyerHasACartAndOnlyForWhatIsOnSale() {
    assertThat(put("MUG", 1, anAdmin())).failedWith(Forbidden.class);
    assertThat(put("TEAPOT", 1, ada)).failedWith("product.unavailable at sku");
    assertThat(put("MUG", 0, ada)).failedWith("input.out_of_range at quantity");
  }

  @Test
  void aCartShowsTodaysPricesAndWhatCannotBeOrdered() {
    put("MOUSE", 3, ada).orElseThrow();
    put("MUG", 1, ada).orElseThrow();
    shop.catalog.put(aProduct("MOUSE", "40", 2));
    shop.catalog.put(aProduct("MUG", "10", 9).withdraw());

    assertThat(cart().items()).extracting(CartView.Entry::available).containsExactly(false, false);
    assertThat(cart().subtotal()).as("Without the withdrawn mug").isEqualByComparingTo("120");
  }

  @Test
  void removingAProductThatIsNotThereIsNoError() {
    var remove = new RemoveCartItem(shop.carts, shop.cartViews);
    put("MUG", 1, ada).orElseThrow();

    assertThat(shop.run(remove, new RemoveCartItem.Input("mug"), ada)).succeeded();
    assertThat(shop.run(remove, new RemoveCartItem.Input("mug"), ada)).succeeded();
    assertThat(cart().items()).isEmpty();
  }

  @Test
  void checkingOutEmptiesTheCartAndARetryStillFindsItsOrder() {
    put("MUG", 1, ada).orElseThrow();
    UUID order = checkOut("key").orElseThrow();

    assertThat(checkOut("key")).succeededWith(order);
    assertThat(checkOut("another key")).failedWith(CartEmpty.class);
  }

  @Test
  void aRefusedCheckoutKeepsTheCart() {
    put("MOUSE", 3, ada).orElseThrow();

    assertThat(checkOut(null)).failedWith(InsufficientStock.class);
    assertThat(cart().items()).hasSize(1);
  }
}
