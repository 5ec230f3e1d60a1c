package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.labs.kit.Answer;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Overlap;
import dev.cleanshop.labs.kit.Race;
import dev.cleanshop.labs.kit.Visitor;
import java.util.Collections;
import java.util.List;
import java.util.Map;

class LimitChecks {
  private static final int RACERS = 20;

  @Check(step = 4, rule = "A coupon is used up by its orders, and cancelling one gives a use back.")
  void countsTheUses() {
    Campaign campaign = Campaign.of(25, 1);
    Campaign other = campaign.withNewBuyer();
    String first = campaign.newOrder("200.00");
    String second = other.newOrder("200.00");
    campaign.typedCarelessly().applyTo(first).expect(200);

    campaign.coupon().expect("/usesLeft", "0");
    other.assertRefused(second, 422, "coupon.used_up");

    campaign.shop().admin().post(first + "/cancel", null).expect(200);
    campaign.awaitUsesLeft(1);
    campaign.buyer().get(first).expect("/total", "174.99");
    other.applyTo(second).expect(200);
    campaign.coupon().expect("/usesLeft", "0");
  }

  @Check(
      step = 4,
      rule = "While one request takes the last use and has not committed, a second cannot take it.")
  void givesTheLastUseOnce() {
    Campaign campaign = Campaign.of(25, 1);
    Campaign other = campaign.withNewBuyer().typedCarelessly();
    String first = campaign.newOrder("200.00");
    String second = other.newOrder("200.00");

    List<Answer> answers =
        Overlap.of(campaign.shop(), () -> campaign.applyTo(first), () -> other.applyTo(second));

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
    campaign.coupon().expect("/usesLeft", "0");
  }

  @Look(
      "Which orders you count, or when you give a use back. Also see that each change of an order keeps its coupon.")
  @Check(
      step = 4,
      rule = "An order keeps exactly one use in each status but CANCELLED, however old it is.")
  void keepsTheUse() {
    Campaign campaign = Campaign.of(25, 3);
    Visitor admin = campaign.shop().admin();
    String order = campaign.newOrderWithCoupon();

    String line = campaign.addLine(order, "40.00");
    campaign.coupon().expect("/usesLeft", "2");
    campaign.confirm(order, "tok_declined").expect(422);
    campaign.buyer().delete(line).expect(200);
    campaign.coupon().expect("/usesLeft", "2");
    campaign.confirm(order, "tok_ok").expect(200);
    // The job that ends unpaid orders also runs for a paid one.
    campaign.expire(order);
    campaign.coupon().expect("/usesLeft", "2");
    campaign.letAYearPass(order);
    campaign.coupon().expect("/usesLeft", "2");
    admin.post(order + "/ship", Map.of("trackingNumber", "TRACK-1")).expect(200);
    campaign.coupon().expect("/usesLeft", "2");
    admin
        .put(order + "/tracking-number", Map.of("trackingNumber", "TRACK-2"))
        .expect(200)
        .expect("/total", "174.99");
    campaign.coupon().expect("/usesLeft", "2");
    admin.post(order + "/deliver", null).expect(200);
    campaign.coupon().expect("/usesLeft", "2");
    admin.post(order + "/complete", null).expect(200).expect("/discount", "50.00");
    awaitEarlierJobs();
    campaign.coupon().expect("/usesLeft", "2");
  }

  @Look("Where a use is given back. `CancelOrder` is not the only use case that cancels an order.")
  @Check(
      step = 4,
      rule = "An order has a use even if it saves nothing, and gives it back when it expires.")
  void freesTheUseOfAnExpiredOrder() {
    Campaign campaign = Campaign.of(1, 1);
    String order = campaign.newOrder("0.10");
    campaign.applyTo(order).expect(200).expect("/discount", "0");
    campaign.coupon().expect("/usesLeft", "0");

    campaign.expire(order);

    campaign.awaitUsesLeft(1);
  }

  @Look("Where a use is given back. A number that is read without a lock can be out of date.")
  @Check(step = 4, rule = "If one use is taken while another is given back, both count.")
  void takesAndFreesAtOnce() {
    Campaign campaign = Campaign.of(25, 3);
    String first = campaign.newOrderWithCoupon();
    String second = campaign.newOrder("200.00");

    Overlap.of(
            campaign.shop(),
            () -> campaign.applyTo(second),
            () -> campaign.buyer().post(first + "/cancel", null))
        .forEach(answer -> answer.expect(200));

    campaign.awaitUsesLeft(2);
  }

  @Look("Where a use is given back. A client may repeat a cancellation.")
  @Check(step = 4, rule = "A paid order that is cancelled twice gives back one use.")
  void freesAUseOnce() {
    Campaign campaign = Campaign.of(25, 2);
    String order = campaign.newOrderWithCoupon();
    campaign.newOrderWithCoupon();
    campaign.confirm(order, "tok_ok").expect(200);
    campaign.cancel(order);
    campaign.awaitUsesLeft(1);

    campaign.cancel(order);
    campaign.expire(order);

    awaitEarlierJobs();
    campaign.coupon().expect("/usesLeft", "1");
  }

  /** Once a later cancellation has had its effect, each earlier job has had its time too. */
  private static void awaitEarlierJobs() {
    Campaign later = Campaign.of(25, 1);
    later.cancel(later.newOrderWithCoupon());
    later.awaitUsesLeft(1);
  }
}
