package dev.cleanshop.web.order;

import dev.cleanshop.core.order.OrderFault.ChangedWhilePaying;
import dev.cleanshop.core.order.OrderFault.InvalidTransition;
import dev.cleanshop.core.order.OrderFault.NotShipped;
import dev.cleanshop.core.order.OrderFault.OrderNotFound;
import dev.cleanshop.core.order.OrderFault.PriceChanged;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.order.CancelOrder;
import dev.cleanshop.usecases.order.CompleteOrder;
import dev.cleanshop.usecases.order.ConfirmOrder;
import dev.cleanshop.usecases.order.CorrectTrackingNumber;
import dev.cleanshop.usecases.order.DeliverOrder;
import dev.cleanshop.usecases.order.OpenPaymentPage;
import dev.cleanshop.usecases.order.OpenPaymentPage.NothingToPay;
import dev.cleanshop.usecases.order.OrderView;
import dev.cleanshop.usecases.order.ShipOrder;
import dev.cleanshop.usecases.payment.PaymentFault.Declined;
import dev.cleanshop.usecases.payment.PaymentFault.GatewayUnavailable;
import dev.cleanshop.usecases.payment.PaymentFault.PaymentClosed;
import dev.cleanshop.usecases.payment.ProviderFault.ActionRequired;
import dev.cleanshop.usecases.payment.ProviderFault.AmountRefused;
import dev.cleanshop.usecases.payment.ProviderFault.Misconfigured;
import dev.cleanshop.usecases.payment.ProviderFault.UnknownCard;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.AccessFault.NotYours;
import dev.cleanshop.usecases.workflow.UndoFailed;
import dev.cleanshop.web.http.ApiController;
import dev.cleanshop.web.http.Example;
import dev.cleanshop.web.http.Fails;
import dev.cleanshop.web.http.ShopAddress;
import dev.cleanshop.web.http.UseCases;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;

@ApiController
@Tag(name = "Fulfilment")
class FulfilmentController {

  private final UseCases useCases;
  private final ShopAddress address;

  FulfilmentController(UseCases useCases, ShopAddress address) {
    this.address = address;
    this.useCases = useCases;
  }

  @PostMapping("/api/orders/{id}/confirm")
  @Operation(
      summary = "Pay for an order and confirm it",
      description =
          "A card order needs a sandbox token: `tok_ok`, `tok_declined`, `tok_flaky`, `tok_lost_reply` or `tok_down`. No money moves. If the shop uses Stripe, the token is the id of a payment method. Send `expectedTotal` to make sure that the buyer pays the total that they saw.")
  @Example(
      """
      {"paymentToken": "tok_ok"}""")
  @Fails({
    NotYours.class,
    OrderNotFound.class,
    InvalidTransition.class,
    PriceChanged.class,
    Declined.class,
    ActionRequired.class,
    UnknownCard.class,
    AmountRefused.class,
    Misconfigured.class,
    GatewayUnavailable.class,
    PaymentClosed.class,
    ChangedWhilePaying.class,
    UndoFailed.class
  })
  Result<OrderView> confirmOrder(
      @PathVariable String id, @RequestBody(required = false) ConfirmOrder.@Nullable Body body) {
    return useCases.send(new ConfirmOrder.Input(id, body));
  }

  @PostMapping("/api/orders/{id}/payment-page")
  @Operation(
      summary = "Get the page on which the buyer pays",
      description =
          "Lead the buyer to the `url`. The order is confirmed when the provider reports the payment. With the sandbox, the address leads to the order's page in the storefront.")
  @Fails({
    NotYours.class,
    OrderNotFound.class,
    InvalidTransition.class,
    NothingToPay.class,
    AmountRefused.class,
    PaymentClosed.class,
    GatewayUnavailable.class,
    Misconfigured.class
  })
  Result<OpenPaymentPage.View> openPaymentPage(@PathVariable String id) {
    return useCases.send(new OpenPaymentPage.Input(id, null, address.afterPaying(id)));
  }

  @PostMapping("/api/orders/{id}/ship")
  @Operation(summary = "Mark an order as shipped (admin)")
  @Example(
      """
      {"trackingNumber": "TRACK-123"}""")
  @Fails({Forbidden.class, OrderNotFound.class, InvalidTransition.class})
  Result<OrderView> shipOrder(@PathVariable String id, @RequestBody ShipOrder.Body body) {
    return useCases.send(new ShipOrder.Input(id, body));
  }

  @PutMapping("/api/orders/{id}/tracking-number")
  @Operation(
      summary = "Correct the tracking number of a shipped order (admin)",
      description = "The buyer gets a mail with the new number.")
  @Example(
      """
      {"trackingNumber": "TRACK-124"}""")
  @Fails({Forbidden.class, OrderNotFound.class, NotShipped.class})
  Result<OrderView> correctTrackingNumber(
      @PathVariable String id, @RequestBody ShipOrder.Body body) {
    return useCases.send(new CorrectTrackingNumber.Input(id, body));
  }

  @PostMapping("/api/orders/{id}/deliver")
  @Operation(summary = "Mark an order as delivered (admin)")
  @Fails({Forbidden.class, OrderNotFound.class, InvalidTransition.class})
  Result<OrderView> deliverOrder(@PathVariable String id) {
    return useCases.send(new DeliverOrder.Input(id));
  }

  @PostMapping("/api/orders/{id}/complete")
  @Operation(summary = "Accept a delivered order")
  @Fails({NotYours.class, OrderNotFound.class, InvalidTransition.class})
  Result<OrderView> completeOrder(@PathVariable String id) {
    return useCases.send(new CompleteOrder.Input(id));
  }

  @PostMapping("/api/orders/{id}/cancel")
  @Operation(
      summary = "Cancel an order that has not shipped",
      description = "The stock is back at once, and a card payment shortly after.")
  @Fails({NotYours.class, OrderNotFound.class, InvalidTransition.class})
  Result<OrderView> cancelOrder(@PathVariable String id) {
    return useCases.send(new CancelOrder.Input(id));
  }
}
