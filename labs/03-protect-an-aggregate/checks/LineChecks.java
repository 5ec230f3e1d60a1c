package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.Fixtures.aLine;
import static dev.cleanshop.core.Fixtures.aQuote;
import static dev.cleanshop.core.Fixtures.anOrder;
import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.order.PaymentMethod.INVOICE;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.labs.checks.SampleOrders.describe;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderEvent;
import dev.cleanshop.core.order.OrderEvent.ItemsReleased;
import dev.cleanshop.core.order.OrderFault.DuplicateItem;
import dev.cleanshop.core.order.OrderFault.LastItem;
import dev.cleanshop.core.order.OrderFault.NoSuchItem;
import dev.cleanshop.core.order.OrderFault.NotEditable;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.pricing.Adjustment;
import dev.cleanshop.core.pricing.Line;
import dev.cleanshop.core.pricing.PricingFault.TooManyLines;
import dev.cleanshop.core.pricing.Quantity;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.SuccessKind;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class LineChecks {
  private final Order pending = SampleOrders.in(PENDING);

  @Check(step = 1, rule = "A confirmed order takes no more lines.")
  void aConfirmedOrderTakesNoLine() {
    assertThat(SampleOrders.in(PROCESSING).add(aLine("MUG"))).failedWith(NotEditable.class);
  }

  @Check(step = 1, rule = "In every status but PENDING, a line can be neither added nor removed.")
  void linesAreFrozenForGood() {
    for (OrderStatus status : EnumSet.complementOf(EnumSet.of(PENDING))) {
      Order order = SampleOrders.in(status);
      assertThat(order.add(aLine("MUG")))
          .as("Adding to a %s order", status)
          .failedWith(NotEditable.class);
      assertThat(order.remove(new Sku("MOUSE")))
          .as("Removing from a %s order", status)
          .failedWith(NotEditable.class);
    }
  }

  @Check(step = 1, rule = "In every status but PENDING, the discounts cannot be changed.")
  void adjustmentsAreFrozen() {
    for (Order order : SampleOrders.all()) {
      if (order.status() == PENDING) continue;
      for (List<Adjustment> adjustments : adjustmentsFor(order)) {
        assertThat(order.adjust(adjustments).faults())
            .as(
                "The faults for giving %s discounts to %s",
                adjustments.equals(order.quote().adjustments()) ? "the same" : "other",
                describe(order))
            .containsExactly(new NotEditable(order.status()));
      }
    }
  }

  @Check(step = 1, rule = "NotEditable names the order's status, and comes before any other fault.")
  void theStatusIsTestedFirst() {
    for (Order order : SampleOrders.all()) {
      if (order.status() == PENDING) continue;
      for (String sku : List.of("MOUSE", "STICKER", "MUG")) {
        for (String price : List.of("10.00", "0")) {
          assertThat(order.add(aLine(sku, price, 1)).faults())
              .as("Adding a %s to %s", sku, describe(order))
              .containsExactly(new NotEditable(order.status()));
        }
        assertThat(order.remove(new Sku(sku)).faults())
            .as("Removing a %s from %s", sku, describe(order))
            .containsExactly(new NotEditable(order.status()));
      }
    }
    Order oneLine = anOrder().confirm(Optional.empty(), NOW).orElseThrow();
    assertThat(oneLine.remove(new Sku("LAPTOP")).faults())
        .as("Removing the only line of a confirmed order")
        .containsExactly(new NotEditable(PROCESSING));
    Order full = orderOf(Quote.MAX_LINES).confirm(Optional.empty(), NOW).orElseThrow();
    assertThat(full.add(aLine("MUG")).faults())
        .as("Adding to a confirmed order that is full")
        .containsExactly(new NotEditable(PROCESSING));
  }

  @Check(step = 1, rule = "The lines of a pending order can still change.", guard = true)
  void aPendingOrderChanges() {
    Result<Order> changed = pending.add(aLine("MUG")).flatMap(it -> it.remove(new Sku("MOUSE")));

    assertThat(changed.map(order -> order.quote().lines()))
        .succeededWith(List.of(aLine("LAPTOP"), aLine("MUG")));
  }

  @Check(
      step = 1,
      rule = "A pending order takes new discounts, and gives up its payment.",
      guard = true)
  void aPendingOrderIsAdjusted() {
    for (Order order : pendingOrders()) {
      for (List<Adjustment> adjustments : adjustmentsFor(order)) {
        if (adjustments.equals(order.quote().adjustments())) continue;
        Quote expected = order.quote().withAdjustments(adjustments);
        expectChange("adjusting", order, order.adjust(adjustments), expected);
      }
    }
  }

  @Check(step = 2, rule = "A product is in an order once, whatever its quantity or letter case.")
  void noProductTwice() {
    assertThat(pending.add(aLine("laptop", "10.00", 3))).failedWith(DuplicateItem.class);
    for (Order order : pendingOrders()) {
      for (Line line : order.quote().lines()) {
        var renamed =
            new Line(
                line.sku(), "Another name", Money.of("7.00"), line.quantity(), Optional.empty());
        for (Line again : List.of(line, renamed)) {
          assertThat(order.add(again).faults())
              .as("Adding %s again to %s", line.sku(), describe(order))
              .containsExactly(new DuplicateItem(line.sku()));
        }
      }
    }
  }

  @Check(step = 2, rule = "An order takes its 100th line, and refuses the 101st.")
  void aHundredLinesAtMost() {
    Result<Order> full = orderOf(Quote.MAX_LINES - 1).add(aLine("MUG"));

    assertThat(full).succeeded();
    for (Line line : List.of(aLine("PEN"), aLine("STICKER", "0", 1))) {
      assertThat(full.orElseThrow().add(line).faults())
          .as("Adding a %s as the 101st line", line.sku())
          .containsExactly(new TooManyLines());
    }
  }

  @Check(
      step = 2,
      rule = "A product that is not in the order is NoSuchItem, even if one line is left.")
  void onlyWhatIsThereIsRemoved() {
    assertThat(pending.remove(new Sku("MUG"))).failedWith(NoSuchItem.class);
    assertThat(anOrder().remove(new Sku("MUG")).faults())
        .as("Removing a MUG from an order with one line")
        .containsExactly(new NoSuchItem(new Sku("MUG")));
  }

  @Check(step = 2, rule = "An order keeps at least one line.")
  void theLastLineStays() {
    for (PaymentMethod method : PaymentMethod.values()) {
      for (Line only : List.of(aLine("LAPTOP"), aLine("STICKER", "0", 3))) {
        Order order = anOrder(method, only);
        assertThat(order.remove(only.sku()).faults())
            .as("Removing the only line of %s", describe(order))
            .containsExactly(new LastItem());
      }
    }
  }

  @Check(step = 2, rule = "Removing a line still releases its item.", guard = true)
  void aRemovedLineIsReleased() {
    Order shorter = pending.remove(new Sku("mouse")).orElseThrow();

    assertThat(SampleOrders.itemsReleasedBy(shorter.events()))
        .as("The items that are released")
        .containsExactly(aLine("MOUSE", "5.00", 2).item());
    assertThat(shorter.quote().lines()).as("The lines left").containsExactly(aLine("LAPTOP"));
    assertThat(pending.add(aLine("MUG")).orElseThrow().events())
        .as("The events after adding a line")
        .isEmpty();
  }

  @Check(
      step = 2,
      rule = "An allowed change still gives up the payment, and does nothing more.",
      guard = true)
  void anAllowedChangeIsAsBefore() {
    var namesake =
        new Line(
            new Sku("MOUSE-2"), "A MOUSE", Money.of("10.00"), new Quantity(2), Optional.empty());
    for (Order order : pendingOrders()) {
      for (Line line : List.of(aLine("MUG"), aLine("LAP", "0", 500), namesake)) {
        expectChange(
            "adding " + line.sku() + " to", order, order.add(line), order.quote().with(line));
      }
      for (Line line : order.quote().lines()) {
        expectChange(
            "removing " + line.sku() + " from",
            order,
            order.remove(line.sku()),
            order.quote().without(line.sku()),
            new ItemsReleased(List.of(line.item())));
      }
    }
  }

  @Check(
      step = 2,
      rule = "Only the first fault of the table is returned, and it names the product.")
  void theFirstRowWins() {
    Order full = orderOf(Quote.MAX_LINES);

    assertThat(full.add(aLine("P7")).faults())
        .as("Adding P7 again to an order that is full")
        .containsExactly(new DuplicateItem(new Sku("P7")));
    assertThat(full.remove(new Sku("MUG")).faults())
        .as("Removing a MUG that is not there")
        .containsExactly(new NoSuchItem(new Sku("MUG")));
  }

  @Check(step = 2, rule = "The limits count lines, and not units.")
  void unitsDoNotCount() {
    Order bulk = anOrder(INVOICE, aLine("PEN", "1.00", Quote.MAX_LINES));

    assertThat(bulk.add(aLine("MUG"))).as("Adding a second line").succeeded();
    assertThat(orderOf(Quote.MAX_LINES).remove(new Sku("P7")))
        .as("Removing a line from an order that is full")
        .succeeded();
    assertThat(bulk.remove(new Sku("PEN"))).as("Removing the only line").failedWith(LastItem.class);
  }

  @Check(
      step = 2,
      rule = "Quote still refuses a product twice, and a list without lines.",
      guard = true)
  @Look("The constructor of `Quote`. It was right as it was.")
  void theQuoteKeepsItsRules() {
    assertThatIllegalArgumentException()
        .as("A quote with a product twice")
        .isThrownBy(() -> aQuote(aLine("MUG"), aLine("MUG")));
    assertThatIllegalArgumentException().as("A quote without lines").isThrownBy(() -> aQuote());
  }

  private static void expectChange(
      String doing, Order before, Result<Order> result, Quote quote, OrderEvent... more) {
    String change = doing + " " + describe(before);
    assertThat(result).as("The result of %s", change).succeededAs(SuccessKind.OK);
    Order after = result.orElseThrow();
    assertThat(after.quote()).as("The quote after %s", change).isEqualTo(quote);
    assertThat(after.payment()).as("The payment after %s", change).isEmpty();
    assertThat(after.history()).as("The history after %s", change).isEqualTo(before.history());
    assertThat(SampleOrders.newEventsOf(after, change))
        .as("The new events after %s", change)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(SampleOrders.abandoning(before), Stream.of(more)).toList());
  }

  private static List<Order> pendingOrders() {
    return SampleOrders.all().stream().filter(order -> order.status() == PENDING).toList();
  }

  /** No adjustment, those that the order has, a new one, and several in no special sequence. */
  private static List<List<Adjustment>> adjustmentsFor(Order order) {
    Adjustment fee = SampleOrders.adjustment(Adjustment.Part.SURCHARGE, "2.00");
    Adjustment express = SampleOrders.adjustment(Adjustment.Part.SHIPPING, "1.00");
    return List.of(
        List.of(), order.quote().adjustments(), List.of(fee), List.of(fee, express, fee));
  }

  private static Order orderOf(int lines) {
    return anOrder(
        INVOICE,
        IntStream.rangeClosed(1, lines).mapToObj(n -> aLine("P" + n)).toArray(Line[]::new));
  }
}
