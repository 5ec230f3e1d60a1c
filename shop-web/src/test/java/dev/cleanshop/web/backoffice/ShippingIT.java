package dev.cleanshop.web.backoffice;

import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.web.rig.FormClient;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.Visitor;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What staff see before and after they ship or cancel an order. */
class ShippingIT {
  private final LocalShop shop = LocalShop.shared();
  private final Visitor buyer = shop.newBuyer();
  private final FormClient clerk = new FormClient(shop);
  private final JsonNode order =
      buyer
          .order(Visitor.terms("CARD"), List.of(Visitor.item(shop.newProduct(1), 1)))
          .orElseThrow();
  private final String page = "/orders/" + order.get("id").asString();
  private final String slip = "/staff" + page + "/slip";

  @BeforeEach
  void signIn() {
    clerk.submit("/sign-in", "/sign-in", Map.of("email", Shop.ADMIN_EMAIL, "password", PASSWORD));
  }

  private void pay() {
    buyer.post("/api" + page + "/confirm", Map.of("paymentToken", "tok_ok")).orElseThrow();
  }

  private String send(String step, Map<String, String> fields) {
    return clerk
        .open(
            clerk.submit(page, page + step, fields).headers().firstValue("Location").orElseThrow())
        .body();
  }

  @Test
  void aSecondTrackingNumberGetsAWarningAndCanBecomeACorrection() {
    pay();
    send("/ship", Map.of("trackingNumber", "T-1"));

    assertThat(send("/ship", Map.of("trackingNumber", "T-2")))
        .contains("keeps its tracking number", "Tracking number: T-1", "value=\"T-2\"")
        .doesNotContain("is now shipped");
    assertThat(send("/tracking-number", Map.of("trackingNumber", "T-2")))
        .contains("Tracking number: T-2")
        .doesNotContain("keeps its tracking number");
  }

  @Test
  void cancellingAsksFirstAndShowsTheRefund() {
    pay();

    assertThat(clerk.open(page + "/cancel").body()).contains("If you cancel, we refund $10.00");
    assertThat(buyer.get("/api" + page).orElseThrow().get("status").asString())
        .isEqualTo("PROCESSING");
    assertThat(send("/cancel", Map.of()))
        .contains("The shop has cancelled", "We are refunding $10.00");
  }

  @Test
  void onlyAnOrderThatWaitsToBeShippedHasASlipThatLooksReady() {
    assertThat(clerk.open(slip).body())
        .contains("Do not pack", "not paid")
        .doesNotContain("1 Main Street");
    pay();
    assertThat(clerk.open(slip).body()).contains("1 Main Street").doesNotContain("Do not pack");
    buyer.post("/api" + page + "/cancel").orElseThrow();
    assertThat(clerk.open(slip).body())
        .contains("Do not pack", "cancelled")
        .doesNotContain("1 Main Street");
  }
}
