package dev.cleanshop.usecases.cart;

import static dev.cleanshop.core.result.Results.combine;
import static dev.cleanshop.core.result.SuccessKind.CREATED;
import static dev.cleanshop.core.validation.Fields.optional;

import dev.cleanshop.core.cart.Cart;
import dev.cleanshop.core.cart.Cart.CartChanged;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.pricing.Item;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.account.NeedsVerifiedEmail;
import dev.cleanshop.usecases.customer.PostalAddress;
import dev.cleanshop.usecases.order.Checkout;
import dev.cleanshop.usecases.order.Fingerprint;
import dev.cleanshop.usecases.order.Idempotency;
import dev.cleanshop.usecases.order.IdempotencyKey;
import dev.cleanshop.usecases.order.OrderView;
import dev.cleanshop.usecases.order.Terms;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;
import dev.cleanshop.usecases.pricing.ItemInput;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Orders what is in the cart, and empties it in the same transaction. */
@NeedsVerifiedEmail
public final class CheckOutCart
    implements UseCase<CheckOutCart.Input, CheckOutCart.Command, OrderView> {

  public record Input(Body body, @Nullable String idempotencyKey) implements Request<OrderView> {}

  /**
   * The checkout details.
   *
   * @param expectedItems the items that the buyer was shown, in any order
   */
  public record Body(
      PostalAddress shippingAddress,
      ShippingOption shippingOption,
      PaymentMethod paymentMethod,
      @Nullable BigDecimal expectedTotal,
      @Nullable String recipient,
      @Nullable List<ItemInput> expectedItems) {

    /** This body, for a cart that must hold these items. */
    public Body expecting(List<ItemInput> items) {
      return new Body(
          shippingAddress, shippingOption, paymentMethod, expectedTotal, recipient, items);
    }

    /**
     * @deprecated Use the longer constructor. This one leaves out the expected items.
     */
    @Deprecated
    public Body(
        PostalAddress shippingAddress,
        ShippingOption shippingOption,
        PaymentMethod paymentMethod,
        @Nullable BigDecimal expectedTotal,
        @Nullable String recipient) {
      this(shippingAddress, shippingOption, paymentMethod, expectedTotal, recipient, null);
    }

    /**
     * @deprecated Use the longer constructor. This one leaves out the recipient.
     */
    @Deprecated
    public Body(
        PostalAddress shippingAddress,
        ShippingOption shippingOption,
        PaymentMethod paymentMethod,
        @Nullable BigDecimal expectedTotal) {
      this(shippingAddress, shippingOption, paymentMethod, expectedTotal, null, null);
    }
  }

  public record Command(
      Terms terms, Optional<IdempotencyKey> key, Optional<List<Item>> expectedItems) {

    /**
     * @deprecated Use the longer constructor. This one leaves out the expected items.
     */
    @Deprecated
    public Command(Terms terms, Optional<IdempotencyKey> key) {
      this(terms, key, Optional.empty());
    }
  }

  private final Carts carts;
  private final Checkout checkout;
  private final Idempotency idempotency;

  public CheckOutCart(Carts carts, Checkout checkout, Idempotency idempotency) {
    this.carts = carts;
    this.checkout = checkout;
    this.idempotency = idempotency;
  }

  @Override
  public Access access() {
    return Access.BUYING_CUSTOMER;
  }

  @Override
  public Result<Command> validate(Input input) {
    Body body = input.body();
    return combine(
        Terms.parse(
            body.shippingAddress(),
            body.shippingOption(),
            body.paymentMethod(),
            body.expectedTotal(),
            body.recipient()),
        IdempotencyKey.parse(input.idempotencyKey()),
        optional("expectedItems", body.expectedItems(), ItemInput::parseAll),
        Command::new);
  }

  @Override
  public Result<OrderView> handle(Command command, Caller caller) {
    CustomerId customer = caller.customerId().orElseThrow();
    // The cart's items are no part of the fingerprint, because a retry finds the cart empty.
    Fingerprint request =
        command.terms().fingerprint(customer, command.expectedItems().orElse(List.of()));
    return idempotency
        .claimWithNewId(caller, command.key(), request, checkout.nextId())
        .flatMap(attempt -> checkout.once(attempt, id -> checkOut(id, customer, command)))
        .map(OrderView::of)
        .as(CREATED);
  }

  private Result<Order> checkOut(OrderId id, CustomerId customer, Command command) {
    return carts
        .lock(customer)
        .itemsToOrder()
        .ensure(
            items -> Set.copyOf(items).equals(Set.copyOf(command.expectedItems().orElse(items))),
            items -> new CartChanged())
        .flatMap(items -> checkout.place(id, customer, items, command.terms()))
        .onSuccess(order -> carts.save(Cart.empty(customer)));
  }
}
