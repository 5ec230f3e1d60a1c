package dev.cleanshop.web.backoffice;

import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.usecases.report.Figures;
import dev.cleanshop.web.rig.AlwaysOnH2;
import dev.cleanshop.web.rig.FormClient;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.Visitor;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@AlwaysOnH2
class OverviewIT {

  private final LocalShop shop = LocalShop.shared();
  private final Figures figures = shop.bean(Figures.class);
  private final Visitor buyer = shop.newBuyer();

  private JsonNode confirmedOrder() {
    JsonNode order =
        buyer
            .order(Visitor.terms("INVOICE"), List.of(Visitor.item(shop.newProduct(2), 2)))
            .orElseThrow();
    return buyer.post(Visitor.pathOf(order) + "/confirm", Map.of()).orElseThrow();
  }

  @Test
  void salesAreTheConfirmedOrdersThatAreNotCancelled() {
    long waiting = figures.ordersToShip(1).count();
    JsonNode sold = confirmedOrder();
    buyer.post(Visitor.pathOf(confirmedOrder()) + "/cancel").orElseThrow();
    buyer.order(Visitor.item(shop.newProduct(1), 1)).orElseThrow();
    Instant start = Instant.parse(sold.get("placedAt").asString());
    Instant end = start.plusSeconds(3600);
    var days =
        List.of(
            new Figures.Day(LocalDate.EPOCH, start, end),
            new Figures.Day(LocalDate.EPOCH.plusDays(1), end, end.plusSeconds(1)));

    List<Figures.Sales> sales = figures.salesOn(days, Currency.getInstance("USD"));

    assertThat(sales).extracting(Figures.Sales::orders).containsExactly(1L, 0L);
    assertThat(sales.get(0).total()).isEqualByComparingTo(sold.get("total").asString());
    assertThat(figures.salesOn(days, Currency.getInstance("EUR")).get(0).orders()).isZero();
    assertThat(figures.ordersToShip(1).count()).isEqualTo(waiting + 1);
  }

  @Test
  void aProductIsNearlySoldOutAtTheLimitButNotAboveIt() {
    long before = figures.productsWithAtMost(5, 1).count();

    shop.newProduct(5);
    shop.newProduct(6);

    assertThat(figures.productsWithAtMost(5, 1).count()).isEqualTo(before + 1);
  }

  @Test
  void aBuyerCannotOpenTheBackOfficeEvenForTheirOwnOrder() {
    String email = Shop.newEmail();
    JsonNode order = shop.newBuyer(email).order(Visitor.item(shop.newProduct(1), 1)).orElseThrow();
    var browser = new FormClient(shop);
    browser.submit("/sign-in", "/sign-in", Map.of("email", email, "password", PASSWORD));

    assertThat(
            List.of(
                "/staff/customers",
                "/staff/customers/" + order.get("customerId").asString(),
                "/staff/new-customer",
                "/staff/users",
                "/staff/new-user",
                "/staff/orders/" + order.get("id").asString() + "/slip"))
        .allSatisfy(page -> assertThat(browser.open(page).statusCode()).as(page).isEqualTo(403));
  }
}
