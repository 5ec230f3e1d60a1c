package dev.cleanshop.web.cart;

import static dev.cleanshop.core.result.SuccessKind.CREATED;

import dev.cleanshop.core.account.AccountFault.EmailUnverified;
import dev.cleanshop.core.cart.Cart.CartChanged;
import dev.cleanshop.core.cart.Cart.CartEmpty;
import dev.cleanshop.core.catalog.CatalogFault.InsufficientStock;
import dev.cleanshop.core.order.OrderFault.PriceChanged;
import dev.cleanshop.core.pricing.PricingFault.ProductUnavailable;
import dev.cleanshop.core.pricing.PricingFault.TooManyLines;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.cart.CartView;
import dev.cleanshop.usecases.cart.CheckOutCart;
import dev.cleanshop.usecases.cart.RemoveCartItem;
import dev.cleanshop.usecases.cart.SetCartItem;
import dev.cleanshop.usecases.cart.ViewCart;
import dev.cleanshop.usecases.order.Idempotency.KeyReused;
import dev.cleanshop.usecases.order.OrderView;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.web.http.ApiController;
import dev.cleanshop.web.http.Example;
import dev.cleanshop.web.http.Fails;
import dev.cleanshop.web.http.Succeeds;
import dev.cleanshop.web.http.UseCases;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;

@ApiController
@Tag(name = "Cart")
class CartController {

  private final UseCases useCases;

  CartController(UseCases useCases) {
    this.useCases = useCases;
  }

  @GetMapping("/api/cart")
  @Operation(
      summary = "Show my cart at today's prices",
      description = "A line that cannot be ordered now has `available: false` and a `problem`.")
  @Fails(Forbidden.class)
  Result<CartView> viewCart() {
    return useCases.send(new ViewCart.Input());
  }

  @PutMapping("/api/cart/items/{sku}")
  @Operation(summary = "Put a product in my cart, or change its quantity")
  @Example(
      """
      {"quantity": 2}""")
  @Fails({Forbidden.class, ProductUnavailable.class, TooManyLines.class})
  Result<CartView> setCartItem(@PathVariable String sku, @RequestBody SetCartItem.Body body) {
    return useCases.send(new SetCartItem.Input(sku, body));
  }

  @DeleteMapping("/api/cart/items/{sku}")
  @Operation(summary = "Take a product out of my cart")
  @Fails(Forbidden.class)
  Result<CartView> removeCartItem(@PathVariable String sku) {
    return useCases.send(new RemoveCartItem.Input(sku));
  }

  @PostMapping("/api/cart/checkout")
  @Operation(summary = "Order what is in my cart")
  @Example(
      """
      {"shippingAddress": {"street": "1 Main Street", "city": "Springfield", "country": "USA"},
       "shippingOption": "EXPRESS", "paymentMethod": "CARD"}""")
  @Succeeds(value = CREATED, location = "/api/orders/{id}")
  @Fails({
    Forbidden.class,
    EmailUnverified.class,
    CartEmpty.class,
    CartChanged.class,
    ProductUnavailable.class,
    InsufficientStock.class,
    PriceChanged.class,
    KeyReused.class
  })
  Result<OrderView> checkOutCart(
      @RequestBody CheckOutCart.Body body, @RequestHeader("Idempotency-Key") @Nullable String key) {
    return useCases.send(new CheckOutCart.Input(body, key));
  }
}
