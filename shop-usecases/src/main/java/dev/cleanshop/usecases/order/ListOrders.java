package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.Results.combine;
import static dev.cleanshop.core.validation.Fields.optional;
import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderNumber;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.page.CursorPage;
import dev.cleanshop.core.page.PageRequest;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.core.validation.InputFault.Malformed;
import dev.cleanshop.core.validation.Parse;
import dev.cleanshop.usecases.order.Orders.Filter;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Query;
import dev.cleanshop.usecases.pipeline.Request;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lists the caller's orders, newest first. An admin sees everybody's. */
public final class ListOrders
    implements Query<ListOrders.Input, ListOrders.Command, CursorPage<OrderView>> {

  private static final int MAX_NAME = 200;

  public record Input(
      @Nullable String status,
      @Nullable String from,
      @Nullable String to,
      @Nullable String size,
      @Nullable String cursor,
      boolean onlyOwn,
      @Nullable String q)
      implements Request<CursorPage<OrderView>> {

    /** What the caller has ordered, also if the caller is an admin. */
    public static Input own(@Nullable String size, @Nullable String cursor) {
      return new Input(null, null, null, size, cursor, true, null);
    }

    /**
     * @deprecated Use the longer constructor. This one leaves out the search text.
     */
    @Deprecated
    public Input(
        @Nullable String status,
        @Nullable String from,
        @Nullable String to,
        @Nullable String size,
        @Nullable String cursor,
        boolean onlyOwn) {
      this(status, from, to, size, cursor, onlyOwn, null);
    }
  }

  public record Command(Filter filter, int size, boolean onlyOwn, Optional<Email> email) {

    /**
     * @deprecated Use the longer constructor. This one leaves out the search text.
     */
    @Deprecated
    public Command(Filter filter, int size, boolean onlyOwn) {
      this(filter, size, onlyOwn, Optional.empty());
    }
  }

  private final Orders orders;
  private final ZoneId zone;
  private final CustomerDirectory customers;

  public ListOrders(Orders orders, ZoneId zone, CustomerDirectory customers) {
    this.orders = orders;
    this.zone = zone;
    this.customers = customers;
  }

  @Override
  public Access access() {
    return Access.SIGNED_IN;
  }

  @Override
  public Result<Command> validate(Input input) {
    // The search text is an e-mail address, an order number, or else a name.
    Optional<Email> email = required("q", input.q(), Email::parse).toOptional();
    Optional<OrderNumber> number = required("q", input.q(), OrderNumber::parse).toOptional();
    boolean byName = email.isEmpty() && number.isEmpty();
    Result<Filter> filter =
        combine(
            optional("status", input.status(), text -> Parse.oneOf(text, OrderStatus.class)),
            optional("from", input.from(), text -> parseTime(text, day -> day)),
            optional("to", input.to(), text -> parseTime(text, day -> day.plusDays(1))),
            optional("cursor", input.cursor(), OrderCursor::parse),
            optional("q", byName ? input.q() : null, text -> Parse.text(text, MAX_NAME)),
            (status, from, to, after, name) -> new Filter(status, from, to, after, number, name));
    return combine(
        filter,
        PageRequest.parseSize(input.size()),
        success(input.onlyOwn()),
        success(email),
        Command::new);
  }

  @Override
  public Result<CursorPage<OrderView>> handle(Command command, Caller caller) {
    List<Order> found = visibleTo(caller, command, command.size() + 1);
    return success(CursorPage.of(found, command.size(), OrderCursor::after).map(OrderView::of));
  }

  /** A plain date stands for the whole day in the shop's time zone, so both ends are included. */
  private Result<Instant> parseTime(String input, UnaryOperator<LocalDate> boundary) {
    return Parse.date(input)
        .map(day -> boundary.apply(day).atStartOfDay(zone).toInstant())
        .recover(noDate -> Parse.instant(input))
        .mapFaults(
            fault ->
                new Malformed(
                    Text.of(
                        "expected.time_or_date",
                        "a time such as 2026-01-31T09:00:00Z, or a date such as 2026-01-31")));
  }

  private List<Order> visibleTo(Caller caller, Command command, int limit) {
    if (caller.isAdmin() && !command.onlyOwn() && command.email().isEmpty()) {
      return orders.list(Optional.empty(), command.filter(), limit);
    }
    Optional<CustomerId> customer =
        command.email().isPresent()
            ? customers.findByEmail(command.email().get()).filter(caller::actsFor)
            : caller.customerId();
    return customer.isPresent() ? orders.list(customer, command.filter(), limit) : List.of();
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out the shop's time zone and the search
   *     by e-mail address.
   */
  @Deprecated
  public ListOrders(Orders orders) {
    this(orders, ZoneId.of("UTC"), CustomerDirectory.EMPTY);
  }
}
