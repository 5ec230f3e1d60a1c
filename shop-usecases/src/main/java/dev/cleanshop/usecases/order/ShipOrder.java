package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.Results.combine;
import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.result.Note;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.validation.Parse;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Records that a confirmed order has left, and under which tracking number. */
public final class ShipOrder implements UseCase<ShipOrder.Input, ShipOrder.Command, OrderView> {

  private static final int MAX_TRACKING_NUMBER = 100;

  public record Input(String id, Body body) implements Request<OrderView> {}

  public record Body(String trackingNumber) {}

  public record Command(OrderId id, String trackingNumber) {}

  private final OrderChanges changes;
  private final Clock clock;

  public ShipOrder(OrderChanges changes, Clock clock) {
    this.changes = changes;
    this.clock = clock;
  }

  @Override
  public Access access() {
    return Access.anyOf(ADMIN);
  }

  @Override
  public Result<Command> validate(Input input) {
    return parse(input.id(), input.body());
  }

  static Result<Command> parse(String id, Body body) {
    return combine(
        required("id", id, OrderId::parse),
        required(
            "trackingNumber", body.trackingNumber(), text -> Parse.text(text, MAX_TRACKING_NUMBER)),
        Command::new);
  }

  @Override
  public Result<OrderView> handle(Command command, Caller caller) {
    return changes
        .apply(command.id(), caller, order -> order.ship(command.trackingNumber(), clock.instant()))
        .flatMap(order -> success(OrderView.of(order)).noting(ifKept(order, command)));
  }

  private static List<Note> ifKept(Order order, Command command) {
    return order.trackingNumber().equals(Optional.of(command.trackingNumber()))
        ? List.of()
        : List.of(
            Note.warning(
                "order.tracking_number_kept",
                "The order was shipped already, and keeps its tracking number."));
  }
}
