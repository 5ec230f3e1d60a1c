package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.order.CancelReason;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.time.Clock;
import java.util.Optional;

/** Cancels an order that has not shipped. Its stock and any card payment go back. */
public final class CancelOrder implements UseCase<CancelOrder.Input, OrderId, OrderView> {

  public record Input(String id) implements Request<OrderView> {}

  private final OrderChanges changes;
  private final Clock clock;

  public CancelOrder(OrderChanges changes, Clock clock) {
    this.changes = changes;
    this.clock = clock;
  }

  @Override
  public Access access() {
    return Access.SIGNED_IN;
  }

  @Override
  public Result<OrderId> validate(Input input) {
    return required("id", input.id(), OrderId::parse);
  }

  @Override
  public Result<OrderView> handle(OrderId id, Caller caller) {
    return changes
        .apply(id, caller, order -> order.cancel(reasonOf(caller, order), clock.instant()))
        .map(OrderView::of);
  }

  private static CancelReason reasonOf(Caller caller, Order order) {
    boolean isBuyer = caller.customerId().equals(Optional.of(order.placement().customerId()));
    return isBuyer ? CancelReason.BY_BUYER : CancelReason.BY_SHOP;
  }
}
