package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.labs.kit.Answer;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Overlap;
import dev.cleanshop.labs.kit.RunningShop;
import dev.cleanshop.usecases.order.Orders;
import dev.cleanshop.usecases.payment.PaymentGateway;
import dev.cleanshop.usecases.payment.PaymentGateway.Charge;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import java.util.List;
import java.util.Map;
import java.util.UUID;

class RefusalChecks {
  @Check(step = 3, rule = "A code that does not exist is not found.")
  void refusesAnUnknownCode() {
    Campaign campaign = Campaign.of(25, 1);

    campaign
        .buyer()
        .post(campaign.newOrder("200.00") + "/coupon", Map.of("code", Campaign.newCode()))
        .expect(404, "coupon.not_found");
  }

  @Check(
      step = 3,
      rule = "Only its customer puts a coupon on an order, and only while it is pending.")
  void refusesOthersAndTheLate() {
    Campaign campaign = Campaign.of(25, 1);
    String order = campaign.newOrder("200.00");

    campaign.withNewBuyer().assertRefused(order, 403, "access.not_yours");
    campaign
        .shop()
        .anonymous()
        .post(order + "/coupon", Map.of("code", campaign.code()))
        .expect(401);
    campaign.buyer().get(order).expect("/discount", "0");
    campaign.confirm(order, "tok_ok").expect(200);
    campaign.assertRefused(order, 409, "order.not_editable");
    for (String step : List.of("/ship", "/deliver", "/complete")) {
      var body = step.equals("/ship") ? Map.of("trackingNumber", "TRACK-1") : null;
      campaign.shop().admin().post(order + step, body).expect(200);
      campaign.assertRefused(order, 409, "order.not_editable");
    }
  }

  @Look("The method `access` of each of your use cases.")
  @Check(step = 3, rule = "No use case of coupons lets in an anonymous caller.", guard = true)
  void letsInNoStranger() {
    assertThat(AddedUseCases.accessTo(Request.class))
        .withFailMessage("A new use case allows a caller who is not signed in.")
        .noneMatch(access -> access.allows(new Caller.Anonymous()));
  }

  @Check(step = 3, rule = "An order takes one coupon, and a second is not used up.")
  void refusesASecondCoupon() {
    Campaign first = Campaign.of(25, 1);
    Campaign second = Campaign.of(50, 1);
    String order = first.newOrder("200.00");
    first.applyTo(order).expect(200);

    second.assertRefused(order, 409, "order.has_coupon");
    first.buyer().delete(first.addLine(order, "40.00")).expect(200);
    second.assertRefused(order, 409, "order.has_coupon");
  }

  @Check(step = 3, rule = "A missing code or a malformed order id is bad input.")
  void refusesBadInput() {
    Campaign campaign = Campaign.of(25, 1);
    String order = campaign.newOrder("200.00");

    for (Map<String, ?> body : List.<Map<String, ?>>of(Map.of(), Map.of("code", " "))) {
      campaign.buyer().post(order + "/coupon", body).expect(400).expect("/errors/0/field", "code");
    }
    campaign.applyTo("/api/orders/nonsense").expect(400);
  }

  @Check(step = 3, rule = "An order that does not exist is not found.")
  void refusesAnUnknownOrder() {
    Campaign campaign = Campaign.of(25, 1);

    campaign.applyTo("/api/orders/" + UUID.randomUUID()).expect(404, "order.not_found");
    campaign.coupon().expect("/usesLeft", "1");
  }

  @Look("The status of the order, and how your use case loads it. `OrderChanges.apply` locks it.")
  @Check(
      step = 3,
      rule = "A cancelled order takes no coupon, even if both requests arrive at once.")
  void refusesACancelledOrder() {
    Campaign campaign = Campaign.of(25, 1);
    String order = campaign.newOrder("200.00");

    List<Answer> answers =
        Overlap.of(
            campaign.shop(),
            () -> campaign.buyer().post(order + "/cancel", null),
            () -> campaign.applyTo(order));

    answers.get(0).expect(200);
    answers.get(1).expect(409, "order.not_editable");
    campaign.assertRefused(order, 409, "order.not_editable");
  }

  @Check(
      step = 3,
      rule =
          "An order has its coupon even if the discount is 0.00, and cannot take the same one again.")
  void refusesTheSameCouponAgain() {
    Campaign campaign = Campaign.of(1, 3);
    String order = campaign.newOrder("0.10");
    campaign.applyTo(order).expect(200).expect("/discount", "0");

    campaign.assertRefused(order, 409, "order.has_coupon");
  }

  @Look("How your use case loads the order. `OrderChanges.apply` locks it.")
  @Check(
      step = 3,
      rule = "Of two coupons that arrive at once for one order, only the first is used.")
  void takesOneCouponInARace() {
    Campaign first = Campaign.of(25, 1);
    Campaign second = Campaign.of(50, 1);
    String order = first.newOrder("200.00");

    List<Answer> answers =
        Overlap.of(first.shop(), () -> first.applyTo(order), () -> second.applyTo(order));

    answers.get(0).expect(200);
    answers.get(1).expect(409, "order.has_coupon");
    second.coupon().expect("/usesLeft", "1");
  }

  @Check(
      step = 3,
      rule = "A payment for the old total is given up and refunded, and the new total is charged.")
  void refundsAnOpenPayment() {
    Campaign campaign = Campaign.of(25, 1);
    String order = campaign.newOrder("200.00");
    chargeAndLoseTheReply(campaign, order);

    campaign.applyTo(order).expect(200);

    assertThat(stored(order).payment())
        .withFailMessage("The order still holds the payment that was opened for the old total.")
        .isEmpty();
    Campaign.eventually(() -> campaign.payments(order).expect("/items/0/status", "REFUNDED"));
    campaign.confirm(order, "tok_ok").expect(200).expect("/total", "174.99");
  }

  /**
   * The failed request opens a payment. The gateway then takes the money, and the shop never hears.
   */
  private static void chargeAndLoseTheReply(Campaign campaign, String path) {
    campaign.confirm(path, "tok_declined").expect(422);
    Order order = stored(path);
    var charge =
        new Charge(
            order.payment().orElseThrow(),
            order.id(),
            order.quote().total(),
            order.quote().tariff().currency(),
            new Secret("tok_ok"));
    campaign.shop().bean(PaymentGateway.class).charge(charge).orElseThrow();
  }

  private static Order stored(String order) {
    return RunningShop.shop().bean(Orders.class).find(Campaign.idOf(order)).orElseThrow();
  }
}
