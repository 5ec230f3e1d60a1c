package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.account.Role.ADMIN;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;

/** Replaces the tracking number of a shipped order. The buyer gets a mail with the new one. */
public final class CorrectTrackingNumber
    implements UseCase<CorrectTrackingNumber.Input, ShipOrder.Command, OrderView> {

  public record Input(String id, ShipOrder.Body body) implements Request<OrderView> {}

  private final OrderChanges changes;

  CorrectTrackingNumber(OrderChanges changes) {
    this.changes = changes;
  }

  @Override
  public Access access() {
    return Access.anyOf(ADMIN);
  }

  @Override
  public Result<ShipOrder.Command> validate(Input input) {
    return ShipOrder.parse(input.id(), input.body());
  }

  @Override
  public Result<OrderView> handle(ShipOrder.Command command, Caller caller) {
    return changes
        .apply(command.id(), caller, order -> order.correctTrackingNumber(command.trackingNumber()))
        .map(OrderView::of);
  }
}
