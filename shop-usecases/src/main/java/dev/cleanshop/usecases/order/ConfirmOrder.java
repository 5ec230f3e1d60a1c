package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.order.OrderStatus.PENDING;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.Results.combine;
import static dev.cleanshop.core.validation.Fields.optional;
import static dev.cleanshop.core.validation.Fields.required;
import static dev.cleanshop.usecases.workflow.Step.step;
import static dev.cleanshop.usecases.workflow.Step.steps;
import static java.util.Objects.requireNonNullElse;

import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.PaymentId;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.validation.InputFault.Required;
import dev.cleanshop.usecases.payment.PaymentFault.GatewayUnavailable;
import dev.cleanshop.usecases.payment.PaymentGateway;
import dev.cleanshop.usecases.payment.PaymentGateway.Charge;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;
import dev.cleanshop.usecases.workflow.Workflow;
import dev.cleanshop.usecases.workflow.Workflows;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes the payment and accepts the order. The charge is a remote call, and so lies between two
 * transactions. The first writes the payment's id on the order before any money moves, so whatever
 * happens next, a retry charges the same payment and a cancellation refunds it.
 */
public final class ConfirmOrder
    implements UseCase<ConfirmOrder.Input, ConfirmOrder.Command, OrderView> {

  public record Input(String id, @Nullable Body body) implements Request<OrderView> {}

  public record Body(@Nullable Secret paymentToken, @Nullable BigDecimal expectedTotal) {

    /**
     * @deprecated Use the longer constructor. This one leaves out the expected total, so a changed
     *     price is not noticed.
     */
    @Deprecated
    public Body(@Nullable Secret paymentToken) {
      this(paymentToken, null);
    }
  }

  public record Command(OrderId id, Optional<Secret> token, Optional<Money> expectedTotal) {

    /**
     * @deprecated Use the longer constructor. This one leaves out the expected total, so a changed
     *     price is not noticed.
     */
    @Deprecated
    public Command(OrderId id, Optional<Secret> token) {
      this(id, token, Optional.empty());
    }
  }

  /** What the steps hand on. */
  record Confirming(
      Order order, Optional<Secret> token, Optional<Money> expectedTotal, Caller caller) {

    Confirming with(Order changed) {
      return new Confirming(changed, token, expectedTotal, caller);
    }

    /** A line may have been added since the buyer saw the total. */
    Result<Confirming> checkTotal() {
      if (order.status() != PENDING) return success(this);
      return Terms.checkTotal(order.quote(), expectedTotal).map(quote -> this);
    }

    boolean awaitsCharge() {
      return order.status() == PENDING && order.needsCharge();
    }

    RefundPayment.Input refund() {
      return new RefundPayment.Input(order.id().value(), order.payment().orElseThrow().value());
    }
  }

  private final Orders orders;
  private final OrderChanges changes;
  private final OrderEvents events;
  private final PaymentGateway gateway;
  private final Clock clock;
  private final Workflow<Confirming> workflow;

  public ConfirmOrder(
      Orders orders,
      OrderChanges changes,
      OrderEvents events,
      PaymentGateway gateway,
      RefundPayment refunds,
      Workflows workflows,
      Clock clock) {
    this.orders = orders;
    this.changes = changes;
    this.events = events;
    this.gateway = gateway;
    this.clock = clock;
    this.workflow =
        workflows.define(
            steps(
                "confirm",
                step("check", this::check).atomic(),
                step("charge", this::charge)
                    .onlyIf(Confirming::awaitsCharge)
                    .idempotent()
                    .retriedOn(GatewayUnavailable.class)
                    .compensatedBy(Confirming::refund, refunds::refund),
                steps("commit", step("record", this::record), step("notify", this::notify))
                    .atomic()));
  }

  @Override
  public Access access() {
    return Access.SIGNED_IN;
  }

  @Override
  public boolean transactional() {
    return false;
  }

  @Override
  public Result<Command> validate(Input input) {
    Body body = requireNonNullElse(input.body(), new Body(null, null));
    Optional<Secret> token =
        Optional.ofNullable(body.paymentToken()).filter(given -> !given.reveal().isBlank());
    return combine(
        required("id", input.id(), OrderId::parse),
        optional("expectedTotal", body.expectedTotal(), Terms::parseTotal),
        (id, expectedTotal) -> new Command(id, token, expectedTotal));
  }

  @Override
  public Result<OrderView> handle(Command command, Caller caller) {
    return OrderChanges.visibleTo(caller, command.id(), orders.find(command.id()))
        .map(order -> new Confirming(order, command.token(), command.expectedTotal(), caller))
        .flatMap(start -> run(start).result())
        .map(confirmed -> OrderView.of(confirmed.order()));
  }

  Workflow.Run<Confirming> run(Confirming start) {
    return workflow.run(start);
  }

  private Result<Confirming> check(Confirming state) {
    return changes
        .apply(state.order().id(), state.caller(), order -> order.openPayment(PaymentId.random()))
        .map(state::with)
        .flatMap(Confirming::checkTotal)
        .ensure(
            it -> !it.awaitsCharge() || it.token().isPresent(),
            it -> new Required().at("paymentToken"));
  }

  private Result<Confirming> charge(Confirming state) {
    Order order = state.order();
    Quote quote = order.quote();
    return gateway
        .charge(
            new Charge(
                order.payment().orElseThrow(),
                order.id(),
                quote.total(),
                quote.tariff().currency(),
                state.token().orElseThrow()))
        .map(charged -> state);
  }

  private Result<Confirming> record(Confirming state) {
    return changes
        .record(state.order().id(), state.caller(), order -> confirm(order, state))
        .map(state::with);
  }

  /**
   * Confirms the order, and compares its total with the expected total a second time. Another
   * request may have changed the lines since the first comparison. A card order then loses its
   * payment, so {@link Order#confirm} refuses it. An order on invoice has no payment, so only this
   * second comparison can notice the change.
   */
  private Result<Order> confirm(Order current, Confirming state) {
    Optional<PaymentId> charged = state.order().payment();
    return current
        .confirm(charged, clock.instant())
        .flatMap(confirmed -> state.with(current).checkTotal().map(checked -> confirmed));
  }

  private Result<Confirming> notify(Confirming state) {
    events.publish(state.order());
    return success(state);
  }
}
