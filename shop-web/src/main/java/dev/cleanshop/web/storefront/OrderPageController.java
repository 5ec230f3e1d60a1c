package dev.cleanshop.web.storefront;

import static dev.cleanshop.core.order.OrderStatus.PENDING;

import dev.cleanshop.core.pricing.PricingFault.TooManyLines;
import dev.cleanshop.usecases.cart.JoinGuestCart;
import dev.cleanshop.usecases.order.CancelOrder;
import dev.cleanshop.usecases.order.CheckPayment;
import dev.cleanshop.usecases.order.CompleteOrder;
import dev.cleanshop.usecases.order.ConfirmOrder;
import dev.cleanshop.usecases.order.CorrectTrackingNumber;
import dev.cleanshop.usecases.order.DeliverOrder;
import dev.cleanshop.usecases.order.GetOrder;
import dev.cleanshop.usecases.order.ListOrders;
import dev.cleanshop.usecases.order.ShipOrder;
import dev.cleanshop.usecases.pricing.ItemInput;
import dev.cleanshop.web.http.FormBody;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.page.Flash;
import dev.cleanshop.web.page.Pages;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class OrderPageController {

  private final UseCases useCases;
  private final Pages pages;
  private final OrderPages orders;
  private final Flash flash;

  OrderPageController(UseCases useCases, Pages pages, OrderPages orders, Flash flash) {
    this.useCases = useCases;
    this.pages = pages;
    this.orders = orders;
    this.flash = flash;
  }

  @GetMapping("/orders")
  ModelAndView list(@RequestParam @Nullable String cursor) {
    return pages.show(
        useCases.send(ListOrders.Input.own(null, cursor)),
        own -> new ModelAndView("storefront/orders", "orders", own));
  }

  @GetMapping("/orders/{id}")
  ModelAndView order(@PathVariable String id) {
    return orders.show(id);
  }

  @PostMapping("/orders/{id}/pay")
  ModelAndView pay(@PathVariable String id, @FormBody ConfirmOrder.Body card) {
    return orders.pay(id, card);
  }

  /** The payment provider sends the buyer back to this address. */
  @GetMapping("/orders/{id}/return")
  ModelAndView comeBack(@PathVariable String id) {
    return pages.proceed(
        useCases.send(new CheckPayment.Input(id)),
        order -> "/orders/" + order.id() + (order.status() == PENDING ? "" : "?changed"),
        () -> orders.show(id));
  }

  @GetMapping("/orders/{id}/cancel")
  ModelAndView askBeforeCancelling(@PathVariable String id) {
    return orders.show(id, "storefront/cancel");
  }

  @PostMapping("/orders/{id}/cancel")
  ModelAndView cancel(@PathVariable String id) {
    return orders.change(id, new CancelOrder.Input(id));
  }

  /** The goods join the cart as a guest's goods do, so a second click adds nothing. */
  @PostMapping("/orders/{id}/to-cart")
  ModelAndView putBackInTheCart(@PathVariable String id) {
    return pages.show(
        useCases.send(new GetOrder.Input(id)),
        order -> {
          List<ItemInput> items =
              order.items().stream()
                  .map(line -> new ItemInput(line.sku(), (long) line.quantity()))
                  .toList();
          return pages.proceed(
              useCases
                  .send(new JoinGuestCart.Input(items))
                  .ensure(List::isEmpty, withoutRoom -> new TooManyLines()),
              joined -> new ShippingChoice(order.shippingOption()).at("/cart"),
              () -> orders.show(id));
        });
  }

  /** If the order was shipped already, its page offers the typed number as a correction. */
  @PostMapping("/orders/{id}/ship")
  ModelAndView ship(@PathVariable String id, @FormBody ShipOrder.Body form) {
    ModelAndView page = orders.change(id, new ShipOrder.Input(id, form));
    if (page.getModel().containsKey("notes")) flash.keepTypedFor("/orders/" + id);
    return page;
  }

  @PostMapping("/orders/{id}/tracking-number")
  ModelAndView correctTrackingNumber(@PathVariable String id, @FormBody ShipOrder.Body form) {
    return pages.proceed(
        useCases.send(new CorrectTrackingNumber.Input(id, form)),
        order -> "/orders/" + order.id() + "?corrected",
        () -> orders.show(id));
  }

  @PostMapping("/orders/{id}/deliver")
  ModelAndView deliver(@PathVariable String id) {
    return orders.change(id, new DeliverOrder.Input(id));
  }

  @PostMapping("/orders/{id}/complete")
  ModelAndView complete(@PathVariable String id) {
    return orders.change(id, new CompleteOrder.Input(id));
  }
}
