package dev.cleanshop.web.storefront;

import dev.cleanshop.usecases.cart.CheckOutCart;
import dev.cleanshop.usecases.customer.CustomerView;
import dev.cleanshop.usecases.customer.PostalAddress;
import dev.cleanshop.usecases.order.ListOrders;
import dev.cleanshop.usecases.order.OrderView;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.page.ProfileForm;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** What the pages know of the buyer before the checkout. They know nothing of a guest. */
@Component
class KnownBuyer {

  private final UseCases useCases;

  KnownBuyer(UseCases useCases) {
    this.useCases = useCases;
  }

  Optional<CustomerView> customer() {
    return ProfileForm.ownCustomer(useCases).toOptional();
  }

  /** The address on the account page, or else the address of the last order. */
  Optional<PostalAddress> addressOf(CustomerView customer) {
    return Optional.ofNullable(customer.address())
        .or(() -> lastOrder().map(OrderView::shippingAddress));
  }

  Optional<OrderView> lastOrder() {
    return useCases
        .mayAsk(CheckOutCart.Input.class)
        .flatMap(buyer -> useCases.send(ListOrders.Input.own("1", null)))
        .toOptional()
        .flatMap(page -> page.items().stream().findFirst());
  }
}
