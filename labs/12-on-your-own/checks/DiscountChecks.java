package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.labs.kit.Answer;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Overlap;
import dev.cleanshop.labs.kit.Race;
import dev.cleanshop.usecases.order.Orders;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;

class DiscountChecks {
  private static final int RACERS = 20;

  @Check(
      step = 2,
      rule = "A coupon takes its share off the subtotal, before tax, and the order keeps that.")
  void takesItOff() {
    Campaign campaign = Campaign.of(25, 1);
    String order = campaign.newOrder("200.00");

    campaign
        .applyTo(order)
        .expect(200)
        .expect("/subtotal", "200.00")
        .expect("/discount", "50.00")
        .expect("/tax", "15.00")
        .expect("/total", "174.99");
    campaign
        .buyer()
        .get(order)
        .expect("/adjustments/0/code", "coupon")
        .expect("/adjustments/0/amount", "-50.00")
        .expect("/total", "174.99");
  }

  @Check(step = 2, rule = "The discount is rounded half up: 10% of 0.25 is 0.03.")
  void roundsHalfUp() {
    Campaign campaign = Campaign.of(10, 1);

    campaign.applyTo(campaign.newOrder("0.25")).expect(200).expect("/discount", "0.03");
  }

  @Look("What happens to the coupon when `Order.add` makes a new `Quote`.")
  @Check(step = 2, rule = "The discount follows the lines.")
  void followsTheLines() {
    Campaign campaign = Campaign.of(25, 1);
    String order = campaign.newOrder("200.00");
    String extra = campaign.shop().newProduct("40.00", 1);
    campaign.applyTo(order).expect(200);

    campaign
        .buyer()
        .post(order + "/items", Map.of("sku", extra, "quantity", 1))
        .expect(200)
        .expect("/discount", "60.00");
    campaign.buyer().delete(order + "/items/" + extra).expect(200).expect("/discount", "50.00");
  }

  @Check(step = 2, rule = "The card is charged the discounted total.")
  void chargesLess() {
    Campaign campaign = Campaign.of(25, 1);
    String order = campaign.newOrder("200.00");
    campaign.applyTo(order).expect(200);

    campaign.confirm(order, "tok_ok").expect(200);

    campaign.payments(order).expect("/items/0/amount", "174.99");
  }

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

    campaign
        .shop()
        .newBuyer()
        .post(order + "/coupon", Map.of("code", campaign.code()))
        .expect(403, "access.not_yours");
    campaign.confirm(order, "tok_ok").expect(200);
    campaign.applyTo(order).expect(409, "order.not_editable");
    campaign.coupon().expect("/usesLeft", "1");
  }

  @Check(step = 3, rule = "An order takes one coupon, and a second is not used up.")
  void refusesASecondCoupon() {
    Campaign first = Campaign.of(25, 1);
    Campaign second = Campaign.of(50, 1);
    String order = first.newOrder("200.00");
    first.applyTo(order).expect(200);

    second.applyTo(order).expect(409, "order.has_coupon");
    second.coupon().expect("/usesLeft", "1");
  }

  @Check(step = 3, rule = "A coupon changes the total, so a payment that is under way is given up.")
  void abandonsAnOpenPayment() {
    Campaign campaign = Campaign.of(25, 1);
    String order = campaign.newOrder("200.00");
    campaign.confirm(order, "tok_declined").expect(422);

    campaign.applyTo(order).expect(200);

    var id = new OrderId(UUID.fromString(campaign.buyer().get(order).text("/id")));
    assertThat(campaign.shop().bean(Orders.class).find(id).orElseThrow().payment())
        .withFailMessage("The order still holds the payment that was opened for the old total.")
        .isEmpty();
  }

  @Check(step = 4, rule = "A coupon is used up by its orders, and cancelling one gives a use back.")
  void countsTheUses() {
    Campaign campaign = Campaign.of(25, 1);
    String first = campaign.newOrder("200.00");
    String second = campaign.newOrder("200.00");
    campaign.applyTo(first).expect(200);

    campaign.coupon().expect("/usesLeft", "0");
    campaign.applyTo(second).expect(422, "coupon.used_up");

    campaign.buyer().post(first + "/cancel", null).expect(200);
    await()
        .atMost(Duration.ofSeconds(10))
        .untilAsserted(() -> campaign.coupon().expect("/usesLeft", "1"));
    campaign.applyTo(second).expect(200);
  }

  @Check(
      step = 4,
      rule = "While one request takes the last use and has not committed, a second cannot take it.")
  void givesTheLastUseOnce() {
    Campaign campaign = Campaign.of(25, 1);
    String first = campaign.newOrder("200.00");
    String second = campaign.newOrder("200.00");

    List<Answer> answers =
        Overlap.of(campaign.shop(), () -> campaign.applyTo(first), () -> campaign.applyTo(second));

    assertThat(answers.stream().map(Answer::status))
        .as("The statuses of the two answers")
        .containsExactlyInAnyOrder(200, 422);
  }

  @Check(step = 4, rule = "Of 20 requests that race for three uses, exactly three get one.")
  void survivesARace() {
    Campaign campaign = Campaign.of(25, 3);
    String sku = campaign.shop().newProduct("200.00", RACERS);
    List<String> orders =
        Race.of(
            RACERS,
            racer -> "/api/orders/" + campaign.buyer().order(sku, 1).expect(201).text("/id"));

    List<Integer> statuses = Race.of(RACERS, racer -> campaign.applyTo(orders.get(racer)).status());

    assertThat(Collections.frequency(statuses, 200)).as("The requests that got a use").isEqualTo(3);
    assertThat(statuses).as("The statuses of the answers").containsOnly(200, 422);
  }
}
