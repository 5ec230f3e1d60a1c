package dev.cleanshop.legacy;

import static dev.cleanshop.legacy.Shopper.aShopper;
import static dev.cleanshop.legacy.Shopper.aShopperAt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.legacy.Shopper.Receipt;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A golden master: each test writes down what some checkouts do, and compares it with a record. */
class CheckoutTest {
  private static final String SATURDAY = "2025-06-07T12:00";
  private static final String DECEMBER = "2025-12-02T12:00";

  @BeforeEach
  void startAfresh() throws Exception {
    Rig.reset();
  }

  private static Shopper buying(int quantity, String category, double price) {
    Rig.product("THING", category, price, 99);
    return aShopper().buys(quantity, "THING");
  }

  private static Shopper buying(double price) {
    return buying(1, "Other", price);
  }

  /** The total or the problem of each checkout. */
  private static String answersTo(Shopper... shoppers) throws Exception {
    var answers = new ArrayList<String>();
    for (Shopper shopper : shoppers) {
      Receipt receipt = shopper.pays();
      answers.add(receipt.total() + receipt.problem());
    }
    return String.join(" ", answers);
  }

  private static String stateAfter(Shopper shopper) throws Exception {
    return List.of(
            answersTo(shopper),
            Rig.orders(),
            Rig.charges(),
            Rig.mails().size(),
            Rig.stockOf("MUG"),
            Rig.stockOf("DUCK"),
            StoreController.cartOf(shopper.user()))
        .toString();
  }

  @Test
  void anOrder() throws Exception {
    Shopper shopper = aShopper().buys(2, "MUG").buys(3, "DUCK");
    double takings = ShoppingCartController.takings;

    assertThat(stateAfter(shopper)).isEqualTo("[41.92, [PAID], [41.92], 1, 298, 0, {}]");
    assertThat(ShoppingCartController.takings).isEqualTo(takings + 41.92);
    assertThat(Rig.mails().get(0))
        .contains(shopper.user().email(), "Order 1001 is confirmed", "41.92");
    assertThat(Rig.invoiceOf(1001).replace('\n', '|'))
        .isEqualTo(
            "Order 1001 of 2025-06-03|A Buyer, 1 Main Street, Springfield, USA||2 x Mug: 22.00|"
                + "3 x Rubber duck: 14.97|Shipping: 4.95|Total: 41.92 USD|");
  }

  @Test
  void shippingAndBulk() throws Exception {
    assertThat(
            answersTo(
                buying(49.99),
                buying(50),
                buying(20).types("country", "France"),
                buying(50).types("country", "France"),
                buying(9, "Other", 10),
                buying(10, "Other", 10).withEarlierOrders(3)))
        .isEqualTo("54.94 50.00 36.95 62.00 90.00 90.25");
  }

  @Test
  void loyalty() throws Exception {
    Shopper[] shoppers =
        Stream.of(2, 3, 9, 10)
            .map(past -> buying(52).withEarlierOrders(past))
            .toArray(Shopper[]::new);

    assertThat(answersTo(shoppers)).isEqualTo("52.00 54.35 54.35 46.80");
    assertThat(answersTo(buying(900).withEarlierOrders(10))).isEqualTo("850.00");
    assertThat(answersTo(buying(2000).withEarlierOrders(3))).isEqualTo("1950.00");
    assertThat(answersTo(buying(49.99).withEarlierOrders(10), buying(50).withEarlierOrders(10)))
        .isEqualTo("49.94 45.00");
  }

  @Test
  void theSale() throws Exception {
    assertThat(
            answersTo(
                buying(1, "Gifts", 55).at("2025-11-30T12:00"),
                buying(1, "Gifts", 55).at("2025-12-01T12:00"),
                buying(4, "Gifts", 4.99).at("2025-12-24T12:00").withEarlierOrders(3),
                buying(1, "Gifts", 55).at("2025-12-25T12:00")))
        .isEqualTo("55.00 51.70 21.91 55.00");
    assertThat(answersTo(buying(10, "Audio", 10).at(DECEMBER))).isEqualTo("85.00");
    assertThat(answersTo(buying(100).at(DECEMBER))).isEqualTo("100.00");
  }

  @Test
  void theWeekend() throws Exception {
    assertThat(
            answersTo(
                buying(200).express().at(SATURDAY).withEarlierOrders(3),
                buying(200).express().at("2025-06-06T17:59"),
                buying(20).express().at("2025-06-06T18:00"),
                buying(20).express().at("2025-06-08T12:00"),
                buying(20).express().at("2025-06-09T12:00"),
                buying(20).at(SATURDAY)))
        .isEqualTo("203.99 209.99 32.99 32.99 29.99 24.95");
    assertThat(Rig.invoiceOf(1004).replace('\n', '|'))
        .isEqualTo(
            "Order 1004 of 2025-06-07|A Buyer, 1 Main Street, Springfield, USA||1 x THING: 200.00|"
                + "Loyalty discount: -10.00|Weekend surcharge: 4.00|Shipping: 9.99|Total: 203.99 USD|");
    assertThat(answersTo(buying(20).express().at(SATURDAY).withEarlierOrders(10)))
        .isEqualTo("27.99");
  }

  @Test
  void cards() throws Exception {
    Shopper shopper = aShopper().withEarlierOrders(2).buys(1, "MUG");

    assertThat(stateAfter(shopper.types("card", "tok_declined")))
        .isEqualTo("[Your card was declined., [PAID, PAID, DECLINED], [], 0, 300, 3, {MUG=1}]");
    assertThat(stateAfter(shopper.types("card", "tok_lost_reply")))
        .isEqualTo(
            "[The payment did not go through. Please try again., [PAID, PAID, DECLINED, NEW],"
                + " [15.95], 0, 300, 3, {MUG=1}]");
  }

  @Test
  void badForms() throws Exception {
    assertThat(
            answersTo(
                aShopper().buys(4, "DUCK"),
                buying(20).types("sku", "X"),
                buying(20).types("quantity", "0"),
                buying(20).types("price", "free"),
                buying(20).types("street", ""),
                buying(20).types("delivery", "X")))
        .isEqualTo(
            "Sorry, we do not have enough of Rubber duck. We do not sell X."
                + " You can order from 1 to 99 of a product. The price of THING is not an amount."
                + " Please give a full address, of up to 500 characters."
                + " Please choose standard or express delivery.");
  }

  @Test
  void bugs() throws Exception {
    Files.createFile(Config.DATA_DIR.resolve("invoices"));
    Shopper shopper = aShopperAt("not..valid").buys(3, "MUG").types("price", "24.95");

    assertThat(answersTo(shopper, shopper) + " " + Rig.charges())
        .isEqualTo("74.85 74.85 [74.84, 74.84]");
  }
}
