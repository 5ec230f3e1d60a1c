package dev.cleanshop.legacy;

import static dev.cleanshop.legacy.Shopper.aShopper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.cleanshop.legacy.Shopper.Receipt;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pins what the checkout does today, whether or not anyone meant it to. */
class CheckoutTest {

  @BeforeEach
  void startAfresh() throws Exception {
    Rig.reset();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # rule                            | buys | category | price | past | at               | delivery | total
          shipping is charged under 50      | 1    | Other    | 49.99 | 0    | 2025-06-03T12:00 | STANDARD | 54.94
          shipping is free from 50          | 1    | Other    | 50    | 0    | 2025-06-03T12:00 | STANDARD | 50.00
          express is never free             | 1    | Other    | 200   | 0    | 2025-06-03T12:00 | EXPRESS  | 209.99
          nine are at full price            | 9    | Other    | 10    | 0    | 2025-06-03T12:00 | STANDARD | 90.00
          ten are 5% off                    | 10   | Other    | 10    | 0    | 2025-06-03T12:00 | STANDARD | 95.00
          two orders earn nothing           | 1    | Other    | 100   | 2    | 2025-06-03T12:00 | STANDARD | 100.00
          three earn 5%                     | 1    | Other    | 100   | 3    | 2025-06-03T12:00 | STANDARD | 95.00
          nine still earn 5%                | 1    | Other    | 100   | 9    | 2025-06-03T12:00 | STANDARD | 95.00
          ten are gold, and earn 10%        | 1    | Other    | 100   | 10   | 2025-06-03T12:00 | STANDARD | 90.00
          loyalty stops at 50               | 1    | Other    | 900   | 10   | 2025-06-03T12:00 | STANDARD | 850.00
          also for the lower tier           | 1    | Other    | 2000  | 3    | 2025-06-03T12:00 | STANDARD | 1950.00
          loyalty comes on top of bulk      | 10   | Other    | 10    | 3    | 2025-06-03T12:00 | STANDARD | 90.25
          loyalty can cost free shipping    | 1    | Other    | 52    | 3    | 2025-06-03T12:00 | STANDARD | 54.35
          but not for gold                  | 1    | Other    | 50    | 10   | 2025-06-03T12:00 | STANDARD | 45.00
          gold pays for shipping under 50   | 1    | Other    | 49.99 | 10   | 2025-06-03T12:00 | STANDARD | 49.94
          no sale in November               | 1    | Gifts    | 100   | 0    | 2025-11-20T12:00 | STANDARD | 100.00
          not even on its last day          | 1    | Gifts    | 100   | 0    | 2025-11-30T23:59 | STANDARD | 100.00
          gifts are 15% off in December     | 1    | Gifts    | 100   | 0    | 2025-12-01T00:00 | STANDARD | 85.00
          so is audio, to Christmas Eve     | 1    | Audio    | 100   | 0    | 2025-12-24T23:59 | STANDARD | 85.00
          and no longer                     | 1    | Audio    | 100   | 0    | 2025-12-25T00:00 | STANDARD | 100.00
          nothing else is on sale           | 1    | Other    | 100   | 0    | 2025-12-02T12:00 | STANDARD | 100.00
          the sale rounds each unit         | 4    | Gifts    | 4.99  | 0    | 2025-12-02T12:00 | STANDARD | 21.91
          the sale excludes bulk            | 10   | Gifts    | 10    | 0    | 2025-12-02T12:00 | STANDARD | 85.00
          the sale excludes loyalty         | 1    | Gifts    | 100   | 10   | 2025-12-02T12:00 | STANDARD | 85.00
          the sale can cost free shipping   | 1    | Gifts    | 55    | 0    | 2025-12-02T12:00 | STANDARD | 51.70
          Friday afternoon is a weekday     | 1    | Other    | 200   | 0    | 2025-06-06T17:59 | EXPRESS  | 209.99
          Friday evening costs 2% more      | 1    | Other    | 200   | 0    | 2025-06-06T18:00 | EXPRESS  | 213.99
          so does Sunday                    | 1    | Other    | 200   | 0    | 2025-06-08T12:00 | EXPRESS  | 213.99
          Monday is a weekday again         | 1    | Other    | 200   | 0    | 2025-06-09T00:00 | EXPRESS  | 209.99
          the surcharge is at least 3       | 1    | Other    | 20    | 0    | 2025-06-07T12:00 | EXPRESS  | 32.99
          it is calculated before loyalty   | 1    | Other    | 200   | 3    | 2025-06-07T12:00 | EXPRESS  | 203.99
          gold does not pay it              | 1    | Other    | 200   | 10   | 2025-06-07T12:00 | EXPRESS  | 189.99
          nor does standard delivery        | 1    | Other    | 200   | 0    | 2025-06-07T12:00 | STANDARD | 200.00
          """)
  void theTotal(
      String rule,
      int quantity,
      String category,
      double price,
      int earlierOrders,
      String time,
      String delivery,
      String total)
      throws Exception {
    Rig.product("THING", category, price, 100);
    Shopper shopper = aShopper().withEarlierOrders(earlierOrders).at(time).buys(quantity, "THING");

    assertThat(shopper.types("delivery", delivery).pays().total()).as(rule).isEqualTo(total);
  }

  @Test
  void abroadCostsTwelveEvenWhenShippingIsFree() throws Exception {
    assertThat(aShopper().buys(1, "MONITOR").types("country", "France").pays().total())
        .isEqualTo("341.00");
  }

  @Test
  void abroadComesOnTopOfPaidShipping() throws Exception {
    assertThat(aShopper().buys(1, "MUG").types("country", "France").pays().total())
        .isEqualTo("27.95");
  }

  @Test
  void anOrderIsChargedTakenFromStockInvoicedAndMailed() throws Exception {
    Shopper shopper = aShopper().withEarlierOrders(3).at("2025-12-06T10:00").express();

    long order = shopper.buys(2, "MUG").buys(1, "MONITOR").pays().order();

    assertThat(Rig.orders()).hasSize(3 + 1).containsOnly("PAID");
    assertThat(Rig.charges()).containsExactly("348.19");
    assertThat(Rig.stockOf("MUG")).isEqualTo(298);
    assertThat(Rig.stockOf("MONITOR")).isEqualTo(49);
    assertThat(StoreController.cartOf(shopper.user())).isEmpty();
    assertThat(Rig.invoiceOf(order))
        .isEqualTo(
            """
            Order %s of 2025-12-06
            A Buyer, 1 Main Street, Springfield, USA

            2 x Mug: 18.70
            1 x Monitor 27: 329.00
            Loyalty discount: -16.45
            Weekend surcharge: 6.95
            Shipping: 9.99
            Total: 348.19 USD
            """
                .formatted(order));
    assertThat(Rig.mails())
        .singleElement()
        .asString()
        .contains(
            "From: orders@example.com",
            "To: " + shopper.user().email(),
            "Order " + order + " is confirmed",
            "Total: 348.19 USD");
  }

  @Test
  void anInvoiceLeavesOutADiscountOrSurchargeOfZero() throws Exception {
    long order = aShopper().buys(1, "MONITOR").pays().order();

    assertThat(Rig.invoiceOf(order).lines())
        .containsExactly(
            "Order " + order + " of 2025-06-03",
            "A Buyer, 1 Main Street, Springfield, USA",
            "",
            "1 x Monitor 27: 329.00",
            "Shipping: 0.00",
            "Total: 329.00 USD");
  }

  @Test
  void theTakingsIncludeShippingAndEveryUnitLeavesTheStock() throws Exception {
    double before = ShoppingCartController.takings;

    aShopper().buys(2, "MUG").buys(3, "DUCK").pays();

    assertThat(ShoppingCartController.takings).isEqualTo(before + 41.92);
    assertThat(Rig.stockOf("MUG")).isEqualTo(298);
    assertThat(Rig.stockOf("DUCK")).isZero();
  }

  @Test
  void aDeclinedCardTakesNothingAndEarnsNoLoyalty() throws Exception {
    Shopper shopper = aShopper().withEarlierOrders(2).buys(1, "MONITOR");

    assertThat(shopper.types("card", "tok_declined").pays().problem())
        .isEqualTo("Your card was declined.");
    assertThat(Rig.orders()).containsExactly("PAID", "PAID", "DECLINED");
    assertThat(Rig.charges()).isEmpty();
    assertThat(Rig.mails()).isEmpty();
    assertThat(Rig.stockOf("MONITOR")).isEqualTo(50);
    assertThat(StoreController.cartOf(shopper.user())).isEqualTo(Map.of("MONITOR", 1));
    assertThat(shopper.types("card", "tok_ok").pays().total()).isEqualTo("329.00");
  }

  @Test
  void theLastUnitsCanBeBoughtAndNoMore() throws Exception {
    assertThat(aShopper().buys(4, "DUCK").pays().problem())
        .isEqualTo("Sorry, we do not have enough of Rubber duck.");
    assertThat(aShopper().buys(3, "DUCK").pays().total()).isEqualTo("19.92");
  }

  @ParameterizedTest
  @CsvSource({
    "quantity, -1, You can order from 1 to 99 of a product.",
    "price, NaN, The price of MUG is not an amount.",
    "sku, TEAPOT, We do not sell TEAPOT.",
    "street, ' ', 'Please give a full address, of up to 500 characters.'",
    "delivery, DRONE, Please choose standard or express delivery."
  })
  void aBadFieldIsRefusedBeforeAnOrderIsSaved(String field, String value, String problem)
      throws Exception {
    assertThat(aShopper().buys(1, "MUG").types(field, value).pays().problem()).isEqualTo(problem);
    assertThat(Rig.orders()).isEmpty();
  }

  /** These are wrong. They are pinned so that a change to them is a decision, and no accident. */
  @Nested
  class Faults {

    @Test
    void thePriceInTheFormIsBelieved() throws Exception {
      assertThat(aShopper().buys(1, "LAPTOP").types("price", "0.01").pays().total())
          .isEqualTo("4.96");
    }

    @Test
    void theChargeCanBeACentShort() throws Exception {
      Rig.product("THING", "Other", 24.95, 3);

      assertThat(aShopper().buys(3, "THING").pays().total()).isEqualTo("74.85");
      assertThat(Rig.charges()).containsExactly("74.84");
    }

    @Test
    void aFormSentTwiceIsChargedTwice() throws Exception {
      Shopper shopper = aShopper().buys(1, "MONITOR");

      assertThat(shopper.pays().order()).isNotEqualTo(shopper.pays().order());
      assertThat(Rig.charges()).containsExactly("329.00", "329.00");
    }

    @Test
    void aLostReplyLeavesMoneyTakenAndNoOrderPaid() throws Exception {
      Receipt receipt = aShopper().buys(1, "MONITOR").types("card", "tok_lost_reply").pays();

      assertThat(receipt.problem()).isEqualTo("The payment did not go through. Please try again.");
      assertThat(Rig.charges()).containsExactly("329.00");
      assertThat(Rig.orders()).containsExactly("NEW");
    }

    @Test
    void anInvoiceThatCannotBeWrittenIsLostInSilence() throws Exception {
      Files.createFile(Config.DATA_DIR.resolve("invoices"));

      Receipt receipt = aShopper().buys(1, "MONITOR").pays();

      assertThat(receipt.problem()).isEmpty();
      assertThatThrownBy(() -> Rig.invoiceOf(receipt.order())).isInstanceOf(IOException.class);
    }

    @Test
    void aMailThatCannotBeSentIsLostInSilence() throws Exception {
      Receipt receipt = Shopper.aShopperAt("not..valid").buys(1, "MONITOR").pays();

      assertThat(receipt.total()).isEqualTo("329.00");
      assertThat(Rig.mails()).isEmpty();
    }

    @Test
    void twoBuyersBothGetTheLastUnits() throws Exception {
      var buyers =
          List.of(
              new FutureTask<>(aShopper().buys(3, "DUCK")::pays),
              new FutureTask<>(aShopper().buys(3, "DUCK")::pays));

      // No payment can be swapped for a slow one, so this holds the lock that AcmePay happens to
      // use.
      synchronized (AcmePay.class) {
        buyers.forEach(buyer -> new Thread(buyer).start());
        await().until(() -> Rig.orders().size() == 2 || buyers.get(0).isDone());
      }
      for (FutureTask<Receipt> buyer : buyers) buyer.get();

      assertThat(Rig.stockOf("DUCK")).isEqualTo(-3);
    }
  }
}
