package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.Fixtures.aLine;
import static dev.cleanshop.core.Fixtures.aQuote;
import static dev.cleanshop.core.Fixtures.anAddress;
import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.Fixtures;
import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentId;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.order.Placement;
import dev.cleanshop.core.pricing.Adjustment;
import dev.cleanshop.core.pricing.Line;
import dev.cleanshop.core.pricing.Quantity;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.ContractOf;
import dev.cleanshop.usecases.ShopPorts;
import dev.cleanshop.usecases.order.Orders.Filter;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every {@link Orders} does, fake or real. */
@ContractOf(Orders.class)
public interface OrdersContract extends ShopPorts {

  private Orders orders() {
    return port(Orders.class);
  }

  private Line aStockedLine() {
    return aLine(givenAProduct(1).sku().value());
  }

  private Order givenAnOrder(CustomerId customer, Instant at, Line... lines) {
    return givenAnOrder(customer, "Ada Lee", at, lines);
  }

  private Order givenAnOrder(CustomerId customer, String recipient, Instant at, Line... lines) {
    var placement =
        new Placement(
            orders().nextId(),
            orders().nextNumber(),
            customer,
            anAddress(),
            PaymentMethod.CARD,
            recipient,
            Optional.of(NOW.plusSeconds(1800)));
    Order order = Order.place(placement, aQuote(lines), at);
    commit(() -> orders().add(order));
    return Fixtures.reloaded(order);
  }

  @Test
  default void anOrderReadsBackAsItWasSavedAtEveryStep() {
    Line first = aStockedLine();
    var added =
        new Line(
            aStockedLine().sku(),
            "Dates",
            Money.of("1.255"),
            new Quantity(1),
            Optional.of("Fruit"));
    PaymentId payment = PaymentId.random();
    Order expected = givenAnOrder(givenACustomer(), NOW, first, aStockedLine(), aStockedLine());
    List<Function<Order, Result<Order>>> life =
        List.of(
            Result::success,
            order -> order.remove(first.sku()),
            order -> order.add(added),
            order ->
                order.adjust(
                    List.of(
                        new Adjustment(
                            "sale",
                            "A \"sale\" ü",
                            Adjustment.Part.GOODS,
                            new BigDecimal("-1.250")))),
            order -> order.openPayment(payment),
            order -> order.confirm(Optional.of(payment), NOW.plusSeconds(1)),
            order -> order.ship("TRACK-1", NOW.plusSeconds(2)),
            order -> order.deliver(NOW.plusSeconds(3)),
            order -> order.complete(NOW.plusSeconds(4)));

    for (Function<Order, Result<Order>> step : life) {
      OrderId id = expected.id();
      commit(() -> orders().save(step.apply(orders().lock(id).orElseThrow()).orElseThrow()));
      expected = Fixtures.reloaded(step.apply(expected).orElseThrow());
      assertThat(orders().find(id)).contains(expected);
    }
  }

  @Test
  default void noIdIsGivenTwice() {
    assertThat(Stream.generate(orders()::nextId).limit(1000)).doesNotHaveDuplicates();
  }

  @Test
  default void anOrderIsFoundByItsNumberButNotForAnotherCustomer() {
    Order order = givenAnOrder(givenACustomer(), NOW, aStockedLine());
    CustomerId other = givenACustomer();
    givenAnOrder(other, NOW, aStockedLine());
    var byNumber =
        new Filter(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.of(order.placement().number()),
            Optional.empty());

    assertThat(orders().list(Optional.empty(), byNumber, 9)).containsExactly(order);
    assertThat(orders().list(Optional.of(other), byNumber, 9)).isEmpty();
  }

  @Test
  default void ordersAreFoundByTheNameOfTheirRecipientOrOfTheirCustomer() {
    String word = aUniqueWord();
    String jana = "Jana Maria Müller " + word;
    CustomerId customer = givenACustomer(aUniqueEmail(), jana).id();
    CustomerId other = givenACustomer(new Email(word + "@example.com"), "Jana Müller").id();
    Order own = givenAnOrder(customer, jana, NOW, aStockedLine(), aStockedLine());
    Order received = givenAnOrder(other, jana, NOW.plusSeconds(1), aStockedLine());
    Order gift = givenAnOrder(customer, "Kim", NOW.plusSeconds(2), aStockedLine());
    givenAnOrder(other, "Kim", NOW.plusSeconds(3), aStockedLine());
    String typed = word + " muller JANA";
    var afterReceived = new OrderCursor(NOW.plusSeconds(1), received.placement().number());

    assertThat(orders().list(Optional.empty(), named(typed, null), 9))
        .containsExactly(gift, received, own);
    assertThat(orders().list(Optional.empty(), named(typed, null), 2))
        .containsExactly(gift, received);
    assertThat(orders().list(Optional.empty(), named(typed, afterReceived), 2))
        .containsExactly(own);
    assertThat(orders().list(Optional.of(other), named(typed, null), 9)).containsExactly(received);
    assertThat(orders().list(Optional.empty(), named(word + " Kim", null), 9)).isEmpty();
  }

  private static Filter named(String name, OrderCursor after) {
    return new Filter(
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.ofNullable(after),
        Optional.empty(),
        Optional.of(name));
  }

  @Test
  default void anUnknownOrderIsAbsent() {
    assertThat(orders().find(OrderId.random())).isEmpty();
  }

  @Test
  default void theListIsNewestFirstWithTiesByNumber() {
    CustomerId customer = givenACustomer();
    Order newest = givenAnOrder(customer, NOW.plusSeconds(1), aStockedLine(), aStockedLine());
    Order oldest = givenAnOrder(customer, NOW, aStockedLine());
    Order tied = givenAnOrder(customer, NOW, aStockedLine());
    givenAnOrder(givenACustomer(), NOW, aStockedLine());
    BiFunction<Filter, Integer, List<Order>> list =
        (filter, limit) -> orders().list(Optional.of(customer), filter, limit);

    assertThat(list.apply(filter(null, null, null, null), 2)).containsExactly(newest, tied);
    assertThat(
            list.apply(
                filter(null, null, null, new OrderCursor(NOW, tied.placement().number())), 9))
        .containsExactly(oldest);
    assertThat(list.apply(filter(PENDING, NOW.plusSeconds(1), null, null), 9))
        .containsExactly(newest);
    assertThat(list.apply(filter(null, null, NOW.plusSeconds(1), null), 9))
        .containsExactly(tied, oldest);
    assertThat(list.apply(filter(SHIPPED, null, null, null), 9)).isEmpty();
  }

  private static Filter filter(OrderStatus status, Instant from, Instant to, OrderCursor after) {
    return new Filter(
        Optional.ofNullable(status),
        Optional.ofNullable(from),
        Optional.ofNullable(to),
        Optional.ofNullable(after),
        Optional.empty(),
        Optional.empty());
  }
}
