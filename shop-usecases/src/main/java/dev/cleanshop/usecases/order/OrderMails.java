package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.order.OrderStatus.CANCELLED;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;

import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.order.CancelReason;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.usecases.mail.Mail;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;

/** The texts of the mails about an order. */
final class OrderMails {

  private static final Text BODY =
      Text.of(
          "mail.order.body",
          "Hello {name},\n\n{news}\n\nOrdered on {placedAt}\n{bill}\n\n{delivery}\n");

  private record News(String id, Text subject, List<Text> sentences) {}

  private OrderMails() {}

  static Mail about(Order order, OrderStatus status, Customer to, Locale language, ZoneId zone) {
    News news =
        switch (status) {
          case PROCESSING -> confirmed(order);
          case SHIPPED -> shipped();
          case CANCELLED -> cancelled(order);
          case PENDING, DELIVERED, COMPLETED ->
              throw new IllegalArgumentException("No mail tells of " + status);
        };
    Text body =
        BODY.with("name", Mail.oneLine(to.name()))
            .with("news", news.sentences().stream().map(text -> withNumbers(text, order)).toList())
            .with("placedAt", order.history().placedAt().atZone(zone))
            .with("bill", OrderSummary.billOf(order.quote()))
            .with("delivery", OrderSummary.deliveryOf(order, language));
    String id = order.id().value() + "." + news.id();
    var mail = new Mail(id, to.email(), withNumbers(news.subject(), order), body);
    // A mail without a language of its own gets the language of the request that caused it.
    boolean answersTheBuyer =
        status == CANCELLED
            && order.history().cancelReason().equals(Optional.of(CancelReason.BY_BUYER));
    return answersTheBuyer ? mail : mail.in(language);
  }

  static Mail aboutTrackingNumber(UUID id, Order order, Customer to) {
    Text subject =
        Text.of("mail.order.tracking.subject", "Order {number} has a new tracking number");
    Text body =
        Text.of(
                "mail.order.tracking.body",
                "Hello {name},\n\nWe have corrected the tracking number of your order {number}. It is {trackingNumber}.\n")
            .with("name", Mail.oneLine(to.name()));
    return new Mail(
        id.toString(), to.email(), withNumbers(subject, order), withNumbers(body, order));
  }

  private static News confirmed(Order order) {
    return new News(
        "confirmed",
        Text.of("mail.order.confirmed.subject", "Order {number} is confirmed"),
        List.of(
            Text.of("mail.order.confirmed", "Your order {number} is confirmed."),
            order.needsCharge()
                ? Text.of("mail.order.charged", "Your card has been charged.")
                : Text.of("mail.order.ships_soon", "We will tell you when it ships.")));
  }

  private static News shipped() {
    return new News(
        "shipped",
        Text.of("mail.order.shipped.subject", "Order {number} is shipped"),
        List.of(
            Text.of(
                "mail.order.shipped",
                "Your order {number} is shipped. Its tracking number is {trackingNumber}.")));
  }

  private static News cancelled(Order order) {
    var sentences = new ArrayList<Text>();
    sentences.add(Text.of("mail.order.cancelled", "Your order {number} is cancelled."));
    order.history().cancelReason().map(OrderMails::inWords).ifPresent(sentences::add);
    sentences.add(whatHappensToTheMoney(order));
    return new News(
        "cancelled",
        Text.of("mail.order.cancelled.subject", "Order {number} is cancelled"),
        sentences);
  }

  private static Text inWords(CancelReason reason) {
    return switch (reason) {
      case BY_BUYER -> Text.of("mail.order.by_buyer", "You cancelled it yourself.");
      case BY_SHOP -> Text.of("mail.order.by_shop", "Our staff cancelled it.");
      case EXPIRED -> Text.of("mail.order.expired", "It was not paid or confirmed in time.");
    };
  }

  /** A card payment may have been in progress when an unpaid order was cancelled. */
  private static Text whatHappensToTheMoney(Order order) {
    if (order.wasPaidByCard()) {
      return Text.of("mail.order.refund", "We refund the full amount to your card.");
    }
    return order.needsCharge()
        ? Text.of(
            "mail.order.unpaid",
            "The order was not paid, and there is nothing to pay. If a payment still arrives, we send it back.")
        : Text.of("mail.order.nothing_to_pay", "There is nothing to pay.");
  }

  private static Text withNumbers(Text text, Order order) {
    return text.with("number", order.placement().number().toString())
        .with("trackingNumber", Mail.oneLine(order.trackingNumber().orElse("")));
  }
}
