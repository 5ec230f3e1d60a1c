package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.pricing.Quantity;
import dev.cleanshop.core.pricing.policy.BulkDiscount;
import dev.cleanshop.core.pricing.policy.DeliveryAbroad;
import dev.cleanshop.core.pricing.policy.FreeShipping;
import dev.cleanshop.core.pricing.policy.LoyaltyCap;
import dev.cleanshop.core.pricing.policy.LoyaltyDiscount;
import dev.cleanshop.core.pricing.policy.LoyaltyDiscount.Tier;
import dev.cleanshop.core.pricing.policy.Percent;
import dev.cleanshop.core.pricing.policy.PricingPolicy;
import dev.cleanshop.core.pricing.policy.PricingRules;
import dev.cleanshop.core.pricing.policy.SeasonalSale;
import dev.cleanshop.core.pricing.policy.ShippingFees;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.RunningShop;
import dev.cleanshop.usecases.pricing.PriceAdjuster;
import java.lang.reflect.Field;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.ReflectionUtils;

/** A coupon together with the other pricing rules, which are off in all other checks. */
class PricingRuleChecks {
  private final RunningShop shop = RunningShop.shop();
  private final PricingRules usual = shop.bean(PricingRules.class);

  @AfterEach
  void turnTheRulesOff() {
    use(usual);
  }

  @Look("The place of the coupon in `PricingRules.ORDER`, and the amount that it takes a share of.")
  @Check(
      step = 2,
      rule = "A coupon takes its share after the other discounts and their cap, and keeps them.")
  void comesAfterTheOtherDiscounts() {
    Campaign campaign = Campaign.of(25, 2);
    campaign.confirm(campaign.newOrder("1.00"), "tok_ok").expect(200);
    turnOn(
        new BulkDiscount(new Quantity(1), Percent.of(10)),
        new LoyaltyDiscount(List.of(new Tier(1, Percent.of(10)))),
        new LoyaltyCap(Money.of("10.00")),
        new DeliveryAbroad(Set.of("Canada"), Money.of("12.00")));
    String order = campaign.newOrder("200.00");
    campaign.buyer().get(order).expect("/discount", "30.00");

    // The other rules leave 170.00, and 25% of that is 42.50.
    campaign.applyTo(order).expect(200).expect("/discount", "72.50").expect("/shipping", "21.99");
    // The loyalty discount belongs to the order's customer, whoever sends the request.
    new Campaign(shop, campaign.code(), shop.admin())
        .applyTo(campaign.newOrder("200.00"))
        .expect(200)
        .expect("/discount", "72.50");
  }

  @Look("The place of the coupon in `PricingRules.ORDER`.")
  @Check(step = 2, rule = "Free shipping depends on what the goods cost after the coupon.")
  void comesBeforeFreeShipping() {
    Campaign campaign = Campaign.of(25, 1);
    turnOn(new FreeShipping(Money.of("180.00")));
    var body =
        Map.of(
            "items",
            List.of(Map.of("sku", shop.newProduct("200.00", 1), "quantity", 1)),
            "shippingAddress",
            Map.of("street", "1 Main Street", "city", "Springfield", "country", "USA"),
            "shippingOption",
            "STANDARD",
            "paymentMethod",
            "CARD");
    String id =
        campaign.buyer().post("/api/orders", body).expect(201).expect("/shipping", "0").text("/id");

    campaign.applyTo("/api/orders/" + id).expect(200).expect("/shipping", "4.95");
  }

  @Look(
      "If the sale is missing, compare the time that you give to the pricing rules with `Repricing`. If the coupon is missing, it must also count products that are in a sale.")
  @Check(step = 2, rule = "An order keeps the sale that was on when it was placed.")
  void keepsASaleThatHasEnded() {
    Campaign campaign = Campaign.of(25, 1);
    String order = "/api/orders/" + campaign.buyer().order("MUG", 1).expect(201).text("/id");
    OffsetDateTime placedAt = OffsetDateTime.now(ZoneOffset.UTC).minusDays(100);
    shop.bean(JdbcClient.class)
        .sql("update shop_order set placed_at = ? where id = ?")
        .params(placedAt, Campaign.idOf(order).value())
        .update();
    turnOn(
        new SeasonalSale(
            MonthDay.from(placedAt.minusDays(2)),
            MonthDay.from(placedAt.plusDays(2)),
            Set.of("Gifts"),
            Percent.of(10)));

    assertThat(
            campaign
                .applyTo(order)
                .expect(200)
                .json()
                .path("adjustments")
                .findValuesAsString("code"))
        .as("The adjustments of an order that was placed during a sale")
        .containsExactly("seasonal_sale", "coupon");
    // The sale leaves 9.90 of 11.00, and 25% of that is 2.48.
    campaign.buyer().get(order).expect("/discount", "3.58");
  }

  private void turnOn(PricingPolicy... more) {
    var fees = new ShippingFees(Money.of("4.95"), usual.shippingFees().express());
    use(new PricingRules(fees, Stream.concat(usual.policies().stream(), Stream.of(more)).toList()));
  }

  /** The shop reads its rules only when it starts, and a second start would take seconds. */
  private void use(PricingRules rules) {
    Field field = ReflectionUtils.findField(PriceAdjuster.class, null, PricingRules.class);
    field.setAccessible(true);
    ReflectionUtils.setField(field, shop.bean(PriceAdjuster.class), rules);
  }
}
