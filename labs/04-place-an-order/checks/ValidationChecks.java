package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.anAddress;
import static dev.cleanshop.core.order.PaymentMethod.CARD;
import static dev.cleanshop.core.order.PaymentMethod.INVOICE;
import static dev.cleanshop.core.pricing.ShippingOption.EXPRESS;
import static dev.cleanshop.core.pricing.ShippingOption.STANDARD;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.pricing.Item;
import dev.cleanshop.core.pricing.Quantity;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.customer.PostalAddress;
import dev.cleanshop.usecases.order.IdempotencyKey;
import dev.cleanshop.usecases.order.PlaceOrder;
import dev.cleanshop.usecases.order.Terms;
import dev.cleanshop.usecases.pricing.ItemInput;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

class ValidationChecks {
  private static final PostalAddress ADDRESS = PostalAddress.of(anAddress());
  private static final List<ItemInput> TWO_MICE = List.of(new ItemInput("MOUSE", 2L));

  /** Validation reads no storage, so the use case needs none of its collaborators. */
  private final PlaceOrder placeOrder = new PlaceOrder(null, null, null);

  @Check(step = 1, rule = "Sound input becomes a command that holds all of it.")
  void makesACommand() {
    CustomerId customer = CustomerId.random();
    var items = List.of(new ItemInput("MOUSE", 2L), new ItemInput("LAPTOP", 1L));
    var body =
        new PlaceOrder.Body(
            items,
            ADDRESS,
            EXPRESS,
            INVOICE,
            new BigDecimal("69.97"),
            customer.value().toString(),
            "Grace");

    PlaceOrder.Command command = validate(body, "key-1").orElseThrow();

    assertThat(command.items())
        .as("The items")
        .containsExactly(
            new Item(new Sku("MOUSE"), new Quantity(2)),
            new Item(new Sku("LAPTOP"), new Quantity(1)));
    assertThat(command.terms())
        .as("The terms")
        .isEqualTo(
            new Terms(
                anAddress(),
                EXPRESS,
                INVOICE,
                Optional.of(Money.of("69.97")),
                Optional.of("Grace")));
    assertThat(command.customer()).as("The customer").contains(customer);
    assertThat(command.key()).as("The idempotency key").contains(new IdempotencyKey("key-1"));
  }

  @Check(step = 1, rule = "An optional field that is missing stays empty in the command.")
  void inventsNothing() {
    var body = new PlaceOrder.Body(TWO_MICE, ADDRESS, STANDARD, CARD, null, null, null);

    PlaceOrder.Command command = validate(body, null).orElseThrow();

    assertThat(command.terms())
        .as("The terms")
        .isEqualTo(new Terms(anAddress(), STANDARD, CARD, Optional.empty(), Optional.empty()));
    assertThat(command.customer()).as("The customer").isEmpty();
    assertThat(command.key()).as("The idempotency key").isEmpty();
  }

  @Check(step = 1, rule = "A blank customerId or recipient counts as missing.")
  void takesBlankTextAsMissing() {
    for (String blank : List.of("", "  ")) {
      var body = new PlaceOrder.Body(TWO_MICE, ADDRESS, EXPRESS, INVOICE, null, blank, blank);

      assertThat(validate(body, null))
          .as("With the text \"%s\"", blank)
          .succeededWith(validate(bodyWith(TWO_MICE), null).orElseThrow());
    }
  }

  @Check(step = 1, rule = "What the parsers accept reaches the command, as they return it.")
  void addsNoRule() {
    List<ItemInput> items = differentItems(Quote.MAX_LINES);
    for (ShippingOption shipping : ShippingOption.values()) {
      for (PaymentMethod payment : PaymentMethod.values()) {
        for (BigDecimal total : List.of(BigDecimal.ZERO, new BigDecimal("123456789.125"))) {
          var body = new PlaceOrder.Body(items, ADDRESS, shipping, payment, total, null, "Grace");

          PlaceOrder.Command command = validate(body, "\"Key-A\"").orElseThrow();

          // The texts are compared, because two spellings of a SKU are equal.
          assertThat(command.items())
              .as("The items")
              .hasToString(ItemInput.parseAll(items).orElseThrow().toString());
          assertThat(Terms.parse(ADDRESS, shipping, payment, total, "Grace"))
              .as("Terms.parse, compared with the command's terms")
              .succeededWith(command.terms());
          assertThat(command.key())
              .as("The key, which was sent in quotes")
              .contains(new IdempotencyKey("Key-A"));
        }
      }
    }
  }

  @Check(step = 1, rule = "A missing required field is a fault, and not a NullPointerException.")
  void reportsWhatIsMissing() {
    assertThat(validate(new PlaceOrder.Body(null, null, null, null, null, null, null), null))
        .failedWith(
            "input.required at items",
            "input.required at shippingAddress",
            "input.required at shippingOption",
            "input.required at paymentMethod");
  }

  @Check(step = 1, rule = "The caller hears of every fault at once, each at its field.")
  void reportsEverything() {
    var body =
        new PlaceOrder.Body(
            List.of(new ItemInput("MOUSE", 0L), new ItemInput(null, 1L)),
            new PostalAddress("1 Main Street", null, null, null, "USA"),
            null,
            INVOICE,
            new BigDecimal("-1"),
            "me",
            "G".repeat(1000));

    assertThat(validate(body, "k".repeat(256)))
        .failedWith(
            "input.out_of_range at items[0].quantity",
            "input.required at items[1].sku",
            "input.required at shippingAddress.city",
            "input.required at shippingOption",
            "input.out_of_range at expectedTotal",
            "input.too_long at recipient",
            "input.malformed at customerId",
            "input.malformed at Idempotency-Key");
    List<ItemInput> allWrong = Collections.nCopies(20, new ItemInput(null, 0L));
    assertThat(validate(bodyWith(allWrong), null).faults())
        .as("The faults of 20 items that have the same two mistakes")
        .hasSameSizeAs(ItemInput.parseAll(allWrong).faults());
  }

  @Check(step = 1, rule = "One wrong field is enough to refuse the input, even an optional one.")
  void refusesASingleFault() {
    var negative = new BigDecimal("-1");

    assertThat(
            validate(
                new PlaceOrder.Body(TWO_MICE, ADDRESS, EXPRESS, CARD, negative, null, null), null))
        .failedWith("input.out_of_range at expectedTotal");
    String id = CustomerId.random().value().toString();
    for (String bad : List.of("1-2-3-4-5", id + "0", id.substring(1), id.replace("-", ""))) {
      assertThat(
              validate(
                  new PlaceOrder.Body(TWO_MICE, ADDRESS, EXPRESS, CARD, null, bad, null), null))
          .as("The customerId %s", bad)
          .failedWith("input.malformed at customerId");
    }
    for (String key : List.of("  ", "a\"b", "clé")) {
      assertThat(validate(bodyWith(TWO_MICE), key))
          .as("The key '%s'", key)
          .failedWith("input.malformed at Idempotency-Key");
    }
  }

  @Check(step = 1, rule = "The rules of the parsers hold: for the list of items, and for the key.")
  void usesTheParsers() {
    var mouse = new ItemInput("MOUSE", 1L);

    assertThat(validate(bodyWith(List.of()), null))
        .as("No items")
        .failedWith("input.wrong_count at items");
    assertThat(validate(bodyWith(differentItems(Quote.MAX_LINES + 1)), null))
        .as("Too many items")
        .failedWith("input.wrong_count at items");
    assertThat(validate(bodyWith(List.of(mouse, new ItemInput("mouse", 2L))), null))
        .as("The same product twice")
        .failedWith("input.duplicate at items[1].sku");
    assertThat(validate(bodyWith(Arrays.asList(mouse, null)), null))
        .as("An item that is null")
        .failedWith("input.required at items[1]");
    assertThat(validate(bodyWith(TWO_MICE), ""))
        .as("An empty key")
        .failedWith("input.malformed at Idempotency-Key");
  }

  private Result<PlaceOrder.Command> validate(PlaceOrder.Body body, String key) {
    return placeOrder.validate(new PlaceOrder.Input(body, key));
  }

  private static List<ItemInput> differentItems(int count) {
    return LongStream.rangeClosed(1, count)
        .mapToObj(n -> new ItemInput("Mug-" + n, n * 99))
        .toList();
  }

  private static PlaceOrder.Body bodyWith(List<ItemInput> items) {
    return new PlaceOrder.Body(items, ADDRESS, EXPRESS, INVOICE, null, null, null);
  }
}
