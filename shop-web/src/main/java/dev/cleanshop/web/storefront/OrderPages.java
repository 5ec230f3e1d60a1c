package dev.cleanshop.web.storefront;

import static dev.cleanshop.core.result.Result.success;
import static java.util.Objects.requireNonNullElse;

import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Severity;
import dev.cleanshop.usecases.cart.CheckOutCart;
import dev.cleanshop.usecases.customer.GetCustomer;
import dev.cleanshop.usecases.job.ListIncidents;
import dev.cleanshop.usecases.order.ConfirmOrder;
import dev.cleanshop.usecases.order.GetOrder;
import dev.cleanshop.usecases.order.OpenPaymentPage;
import dev.cleanshop.usecases.order.OpenPaymentPage.NothingToPay;
import dev.cleanshop.usecases.order.OrderView;
import dev.cleanshop.usecases.payment.GetPaymentOptions;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.web.http.ShopAddress;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.page.Pages;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/**
 * The page of one order, and the steps that lead back to it. The checkout and the order's own forms
 * share them.
 */
@Component
class OrderPages {

  private final UseCases useCases;
  private final Pages pages;
  private final ShopAddress address;

  OrderPages(UseCases useCases, Pages pages, ShopAddress address) {
    this.useCases = useCases;
    this.pages = pages;
    this.address = address;
  }

  ModelAndView show(String id) {
    return show(id, "storefront/order");
  }

  ModelAndView show(String id, String template) {
    return pages.show(
        useCases.send(new GetOrder.Input(id)),
        order -> {
          List<String> next =
              Stream.of(OrderStatus.values())
                  .filter(order.status()::leadsTo)
                  .map(Enum::name)
                  .toList();
          var page =
              new ModelAndView(
                  template,
                  Map.of(
                      "order",
                      order,
                      "next",
                      next,
                      "own",
                      isOwn(order),
                      "initial",
                      Map.of("trackingNumber", requireNonNullElse(order.trackingNumber(), ""))));
          useCases
              .send(new GetCustomer.Input(order.customerId().toString()))
              .toOptional()
              .ifPresent(customer -> page.addObject("customer", customer));
          useCases
              .mayAsk(ListIncidents.Input.class)
              .flatMap(staff -> useCases.send(new ListIncidents.Input(order.id())))
              .toOptional()
              .ifPresent(incidents -> page.addObject("incidents", incidents));
          return page;
        });
  }

  ModelAndView change(String id, Request<OrderView> request) {
    Result<OrderView> changed = useCases.send(request);
    // A warning takes the place of the success message.
    String query = changed.notes(Severity.WARNING).isEmpty() ? "?changed" : "";
    return pages.proceed(changed, order -> "/orders/" + order.id() + query, () -> show(id));
  }

  private boolean isOwn(OrderView order) {
    return useCases
        .mayAsk(CheckOutCart.Input.class)
        .map(buyer -> buyer.customerId().equals(Optional.of(new CustomerId(order.customerId()))))
        .orElse(false);
  }

  /** If the total is not the one that the buyer saw, the page shows both. */
  ModelAndView pay(String id, ConfirmOrder.Body card) {
    return startPayment(id, card).addObject("totalBefore", card.expectedTotal());
  }

  /**
   * The content security policy does not let a form redirect to another site. So the way to the
   * provider is a page that goes on by itself.
   */
  private ModelAndView startPayment(String id, ConfirmOrder.Body card) {
    var confirm = new ConfirmOrder.Input(id, card);
    if (!useCases.sendAsTheShop(new GetPaymentOptions.Input()).orElseThrow().onProviderPage()) {
      return change(id, confirm);
    }
    return useCases
        .send(new OpenPaymentPage.Input(id, card.expectedTotal(), address.afterPaying(id)))
        .map(page -> new ModelAndView("storefront/to-provider", "url", page.url()))
        .recover(NothingToPay.class, noCardNeeded -> success(change(id, confirm)))
        .orElseGet(faults -> pages.withErrors(show(id), faults));
  }
}
