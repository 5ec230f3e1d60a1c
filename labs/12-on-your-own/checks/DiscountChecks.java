package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.labs.kit.Answer;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.RunningShop;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class DiscountChecks {
  @Check(
      step = 2,
      rule = "A coupon takes its share off the subtotal, before tax, and the order keeps that.")
  void takesItOff() {
    Campaign campaign = Campaign.of(25, 1);
    String sku = campaign.shop().newProduct("50.00", 9);
    String order = "/api/orders/" + campaign.buyer().order(sku, 4).expect(201).text("/id");
    JsonNode before = withoutPrices(campaign.buyer().get(order));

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
    assertThat(withoutPrices(campaign.buyer().get(order)))
        .as("The rest of the order")
        .isEqualTo(before);
    campaign.shop().admin().get("/api/products/" + sku).expect("/stock", "5");
  }

  private static JsonNode withoutPrices(Answer order) {
    return ((ObjectNode) order.json()).without(List.of("discount", "tax", "total", "adjustments"));
  }

  @Check(step = 2, rule = "The discount is exact, and is rounded half up: 10% of 0.25 is 0.03.")
  void roundsHalfUp() {
    Campaign campaign = Campaign.of(10, 2);
    Campaign half = Campaign.of(50, 1);

    campaign.applyTo(campaign.newOrder("0.25")).expect(200).expect("/discount", "0.03");
    campaign.applyTo(campaign.newOrder("0.24")).expect(200).expect("/discount", "0.02");
    // As a double, half of 2.01 is just below 1.005.
    half.applyTo(half.newOrder("2.01")).expect(200).expect("/discount", "1.01");
  }

  @Look("What happens to the coupon when `Order.add` makes a new `Quote`.")
  @Check(step = 2, rule = "The discount follows the lines.")
  void followsTheLines() {
    Campaign campaign = Campaign.of(25, 1);
    String order = campaign.newOrder("200.00");
    String extra = campaign.shop().newProduct("40.00", 1);
    campaign.applyTo(order).expect(200);
    // Each order has its own discount, and a new order has none.
    Campaign.of(50, 1).newOrderWithCoupon();
    campaign.buyer().get(campaign.newOrder("200.00")).expect("/discount", "0");

    campaign
        .buyer()
        .post(order + "/items", Map.of("sku", extra, "quantity", 1))
        .expect(200)
        .expect("/discount", "60.00");
    campaign.buyer().delete(order + "/items/" + extra).expect(200).expect("/discount", "50.00");
  }

  @Look("What the order keeps of its coupon. An amount does not tell the percentage.")
  @Check(step = 2, rule = "A coupon that saves nothing at first applies to a later line.")
  void keepsThePercentage() {
    Campaign campaign = Campaign.of(1, 1);
    String order = campaign.newOrder("0.10");
    campaign.applyTo(order).expect(200).expect("/discount", "0");

    campaign.addLine(order, "199.90");

    campaign.buyer().get(order).expect("/discount", "2.00");
  }

  @Look("The limit for the length of a code, and each column that holds a code.")
  @Check(step = 2, rule = "The longest code that you accept can be stored and used.")
  void takesTheLongestCode() {
    Campaign campaign = Campaign.of(25, 1);
    int refused = 101;
    while (refused - campaign.code().length() > 1) {
      String code = Campaign.newCode((refused + campaign.code().length()) / 2);
      Answer answer =
          campaign
              .shop()
              .admin()
              .post("/api/coupons", Map.of("code", code, "percentOff", 25, "maxUses", 1));
      if (answer.status() == 400) {
        refused = code.length();
      } else {
        answer.expect(201);
        campaign = new Campaign(campaign.shop(), code, campaign.buyer());
      }
    }

    assertThat(campaign.coupon().text("/code"))
        .as("The coupon's code")
        .isEqualToIgnoringCase(campaign.code());
    campaign.applyTo(campaign.newOrder("200.00")).expect(200).expect("/discount", "50.00");
  }

  @Check(step = 2, rule = "The card is charged the discounted total.")
  void chargesLess() {
    Campaign campaign = Campaign.of(25, 1);
    String order = campaign.newOrder("200.00");
    campaign.applyTo(order).expect(200);

    campaign.confirm(order, "tok_ok").expect(200).expect("/total", "174.99");

    campaign.payments(order).expect("/items/0/amount", "174.99");
  }

  @Check(step = 2, rule = "The share is taken of all goods together, and is rounded once.")
  void roundsOnce() {
    Campaign campaign = Campaign.of(10, 1);
    String order = campaign.newOrder("0.25");
    campaign.addLine(order, "0.25");

    campaign.applyTo(order).expect(200).expect("/discount", "0.05");
  }

  @Check(step = 2, rule = "A coupon of 100% leaves only the shipping to pay.")
  void takesEverythingOff() {
    Campaign campaign = Campaign.of(100, 1);

    campaign
        .applyTo(campaign.newOrder("200.00"))
        .expect(200)
        .expect("/tax", "0")
        .expect("/total", "9.99");
  }

  @Check(step = 2, rule = "The buyer can type the code in any letter case, and between spaces.")
  void acceptsAnyLetterCase() {
    Campaign campaign = Campaign.of(25, 1).typedCarelessly();

    campaign.applyTo(campaign.newOrder("200.00")).expect(200).expect("/discount", "50.00");
  }

  @Check(step = 2, rule = "An admin can put a coupon on a customer's order.")
  void anAdminActsForTheCustomer() {
    Campaign campaign = Campaign.of(25, 1);

    campaign
        .shop()
        .admin()
        .post(campaign.newOrder("200.00") + "/coupon", Map.of("code", campaign.code()))
        .expect(200)
        .expect("/discount", "50.00");
  }

  @Check(step = 2, rule = "Swagger UI shows the route that applies a coupon.")
  void isDocumented() {
    assertThat(
            RunningShop.shop()
                .anonymous()
                .get("/v3/api-docs")
                .expect(200)
                .json()
                .path("paths")
                .propertyNames())
        .withFailMessage("The OpenAPI document lacks the route. Has its method an @Operation?")
        .anyMatch(route -> route.matches("/api/orders/[^/]+/coupon"));
  }
}
