package dev.cleanshop.web.storefront;

import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.validation.InputFault;
import dev.cleanshop.usecases.account.WhoAmI;
import dev.cleanshop.usecases.cart.CartView;
import dev.cleanshop.usecases.cart.RemoveCartItem;
import dev.cleanshop.usecases.cart.RemoveGuestCartItem;
import dev.cleanshop.usecases.cart.SetCartItem;
import dev.cleanshop.usecases.cart.SetGuestCartItem;
import dev.cleanshop.usecases.cart.ViewCart;
import dev.cleanshop.usecases.cart.ViewGuestCart;
import dev.cleanshop.usecases.pricing.ItemInput;
import dev.cleanshop.usecases.pricing.QuoteBasket;
import dev.cleanshop.usecases.pricing.QuoteView;
import dev.cleanshop.web.http.UseCases;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Knows where the cart of a page is kept: in the database for a user, and in a cookie for a guest.
 * The use cases make every change to it.
 */
@Component
class CurrentCart {

  /** A country that the shop does not know counts as abroad. */
  private static final String ANY_COUNTRY_ABROAD = "?";

  private final UseCases useCases;
  private final HttpServletRequest request;
  private final HttpServletResponse response;

  CurrentCart(UseCases useCases, HttpServletRequest request, HttpServletResponse response) {
    this.useCases = useCases;
    this.request = request;
    this.response = response;
  }

  Result<CartView> view() {
    return isGuest()
        ? useCases.send(new ViewGuestCart.Input(GuestCartCookie.read(request)))
        : useCases.send(new ViewCart.Input());
  }

  Result<?> set(String sku, SetCartItem.Body body) {
    if (!isGuest()) return useCases.send(new SetCartItem.Input(sku, body));
    var item = new ItemInput(sku, body.quantity());
    return keep(useCases.send(new SetGuestCartItem.Input(GuestCartCookie.read(request), item)));
  }

  Result<?> remove(String sku) {
    if (!isGuest()) return useCases.send(new RemoveCartItem.Input(sku));
    return keep(useCases.send(new RemoveGuestCartItem.Input(GuestCartCookie.read(request), sku)));
  }

  /** Prices the lines that can be ordered. There is no quote if the cart has none. */
  Optional<QuoteView> quote(
      CartView cart, @Nullable ShippingOption option, @Nullable String country) {
    List<ItemInput> items = cart.itemsToOrder();
    if (items.isEmpty()) return Optional.empty();
    return useCases
        .send(new QuoteBasket.Input(items, option, country))
        // A country that is not valid gets its own error on the checkout form.
        .recover(
            InputFault.class, invalid -> useCases.send(new QuoteBasket.Input(items, option, null)))
        .toOptional();
  }

  /**
   * How much more the cart would cost abroad than in this quote. It is empty if that is nothing.
   */
  Optional<BigDecimal> extraAbroad(CartView cart, QuoteView quote) {
    return quote(cart, quote.shippingOption(), ANY_COUNTRY_ABROAD)
        .map(abroad -> abroad.total().subtract(quote.total()))
        .filter(extra -> extra.signum() > 0);
  }

  private Result<?> keep(Result<CartView> changed) {
    return changed.flatMap(cart -> GuestCartCookie.write(cart.itemsToKeep(), request, response));
  }

  private boolean isGuest() {
    return useCases.mayAsk(WhoAmI.Input.class).isFailure();
  }
}
