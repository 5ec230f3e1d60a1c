package dev.cleanshop.web.order;

import static dev.cleanshop.core.result.FailureKind.BUSINESS_RULE;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.web.rig.Visitor.item;
import static dev.cleanshop.web.rig.Visitor.pathOf;
import static dev.cleanshop.web.rig.Visitor.terms;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.result.Results;
import dev.cleanshop.web.rig.AlwaysOnH2;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.Race;
import dev.cleanshop.web.rig.Visitor;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@AlwaysOnH2
class PlaceOrderIT {

  private final LocalShop shop = LocalShop.shared();
  private final Visitor buyer = shop.newBuyer();
  private final String sku = shop.newProduct(10);

  @Test
  void anOrderCostsWhatItsQuoteSaidAndReadsBackTheSame() {
    List<Object> basket = List.of(item("LAPTOP", 1), item("mouse", 2), item(" KEYBOARD ", 1));
    JsonNode quote = shop.anonymous().post("/api/quotes", Map.of("items", basket)).orElseThrow();
    JsonNode order = buyer.order(basket.toArray()).orElseThrow();

    assertThat(order.get("total")).hasToString("1149.96");
    assertThat(quote.properties())
        .allSatisfy(field -> assertThat(order.get(field.getKey())).isEqualTo(field.getValue()));
    assertThat(buyer.get(pathOf(order))).succeededWith(order);
    assertThat(buyer.order(item("LAPTOP", 2)).orElseThrow().get("total")).hasToString("1999.98");
  }

  @Test
  void fiftyBuyersRacingForTenUnitsGetTenOrders() {
    List<Visitor> buyers = Stream.generate(shop::newBuyer).limit(50).toList();

    var results = Race.of(50, n -> buyers.get(n).order(item(sku, 1)));

    assertThat(Race.tally(results)).isEqualTo(Map.of("CREATED", 10L, "stock.insufficient", 40L));
    assertThat(buyers.stream().flatMap(each -> each.allOrders().stream())).hasSize(10);
    assertThat(shop.stockOf(sku)).isZero();
  }

  @Test
  void basketsInOppositeOrdersDoNotDeadlock() {
    Object first = item(shop.newProduct(20), 1);
    Object second = item(shop.newProduct(20), 1);

    assertThat(
            Results.all(
                Race.of(
                    20, n -> n % 2 == 0 ? buyer.order(first, second) : buyer.order(second, first))))
        .succeeded();
  }

  @Test
  void aRefusedOrderChangesNothing() {
    assertThat(buyer.order(item(sku, 1), item("TEAPOT", 1), item("FLOPPY", 1)))
        .failedWith(
            "product.unavailable at items[1].sku", "stock.insufficient at items[2].quantity")
        .failedAs(BUSINESS_RULE);
    assertThat(shop.stockOf(sku)).isEqualTo(10);
    assertThat(buyer.allOrders()).isEmpty();
  }

  @Test
  void everyFaultOfARequestIsReportedAtOnce() {
    Map<String, Object> terms = terms("CASH");
    terms.put("shippingAddress", Map.of("street", "x".repeat(501), "country", "USA"));
    Object priced = Map.of("sku", "D", "quantity", 1, "price", 0.01);

    assertThat(
            buyer.order(
                terms,
                List.of(
                    item("A", 0), item("B", -1), item("C", 2_147_483_648L), priced, item("a", 1))))
        .failedWith(
            "input.out_of_range at items[0].quantity",
            "input.out_of_range at items[1].quantity",
            "input.out_of_range at items[2].quantity",
            "input.unknown_field at items[3].price",
            "input.duplicate at items[4].sku",
            "input.too_long at shippingAddress.street",
            "input.required at shippingAddress.city",
            "input.malformed at paymentMethod");
  }

  @Test
  void aPriceSentWithAnOtherwiseGoodOrderStopsIt() {
    assertThat(buyer.order(Map.of("sku", sku, "quantity", 1, "unitPrice", 0.01)))
        .failedWith("input.unknown_field at items[0].unitPrice");
    assertThat(shop.stockOf(sku)).isEqualTo(10);
  }

  @Test
  void anOrderHasOneToAHundredLines() {
    assertThat(buyer.order()).failedWith("input.wrong_count at items");
    assertThat(buyer.order(IntStream.rangeClosed(0, 100).mapToObj(n -> item("P" + n, 1)).toArray()))
        .failedWith("input.wrong_count at items");
  }

  @Test
  void anOrderKeepsItsPricesWhenTheCatalogueChanges() {
    JsonNode order = buyer.order(item(sku, 1)).orElseThrow();
    shop.admin()
        .put("/api/products/" + sku, Map.of("name", "Dearer", "price", 99, "active", true))
        .orElseThrow();

    assertThat(buyer.get(pathOf(order))).succeededWith(order);
  }
}
