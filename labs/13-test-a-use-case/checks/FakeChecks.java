package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.cart.Cart;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.pricing.Item;
import dev.cleanshop.core.pricing.Quantity;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Wiring;
import dev.cleanshop.usecases.cart.Carts;
import java.util.List;

/** The contract of the port, which the learner's fake must keep. */
class FakeChecks {
  private final CustomerId ada = CustomerId.random();
  private final CustomerId bob = CustomerId.random();
  private final Carts carts = newFake();

  @Check(step = 1, rule = "A cart that was saved comes back, from both methods that load.")
  void remembersACart() {
    store(cartOf(ada, "MUG"));

    assertThat(carts.of(ada)).as("What of returns").isEqualTo(cartOf(ada, "MUG"));
    assertThat(carts.lock(ada)).as("What lock returns").isEqualTo(cartOf(ada, "MUG"));
    assertThat(carts.of(ada)).as("What of returns after lock").isEqualTo(cartOf(ada, "MUG"));
  }

  @Check(step = 1, rule = "A save replaces the customer's whole cart, even with an empty one.")
  void replacesACart() {
    store(cartOf(ada, "MUG"));

    for (Cart next :
        List.of(cartOf(ada, "PEN"), new Cart(ada, List.of(item("PEN", 1))), Cart.empty(ada))) {
      store(next);
      assertThat(carts.of(ada)).as("What of returns after another save").isEqualTo(next);
      assertThat(carts.lock(ada)).as("What lock returns after another save").isEqualTo(next);
    }
  }

  @Check(step = 1, rule = "Each customer has their own cart, which starts empty.")
  void keepsCustomersApart() {
    store(cartOf(ada, "MUG"));
    assertThat(carts.of(bob)).as("What of returns for a new customer").isEqualTo(Cart.empty(bob));
    assertThat(carts.lock(bob)).as("What lock returns for a new one").isEqualTo(Cart.empty(bob));

    carts.save(cartOf(copyOf(bob), "PEN"));

    assertThat(List.of(carts.of(ada), carts.of(copyOf(bob))))
        .as("The carts of two customers")
        .containsExactly(cartOf(ada, "MUG"), cartOf(bob, "PEN"));
  }

  @Check(step = 1, rule = "A new fake is empty, so no test depends on another.", guard = true)
  void sharesNothing() {
    store(cartOf(ada, "MUG"));
    Cart stored = carts.of(ada);

    assertThat(newFake().of(ada)).as("The cart in a second fake").isEqualTo(Cart.empty(ada));
    assertThat(carts.of(ada))
        .as("The cart in the first fake, after a second was made")
        .isEqualTo(stored);
  }

  @Check(step = 4, rule = "The fake throws if a cart was not locked, and does not store that cart.")
  void refusesASaveWithoutALock() {
    assertRefusesToSave(carts, "Nobody had called lock");

    carts.of(ada);
    assertRefusesToSave(carts, "The cart was loaded only with of");
  }

  @Check(step = 4, rule = "A lock is for the cart of one customer, in one fake.")
  void refusesAnotherLock() {
    carts.lock(bob);
    assertRefusesToSave(carts, "Only another customer's cart was locked");

    Carts second = newFake();
    carts.lock(ada);
    assertRefusesToSave(second, "The cart was locked only in another fake");
  }

  @Check(step = 4, rule = "A lock ends when its cart is saved.")
  void endsALock() {
    store(cartOf(ada, "MUG"));

    assertRefusesToSave(carts, "The cart was locked once, and already saved");

    carts.lock(ada);
    store(cartOf(ada, "PEN"));
    assertRefusesToSave(carts, "The cart was locked twice, and then saved");

    store(carts.of(ada));
    assertRefusesToSave(carts, "The cart was locked, and saved without a change");

    store(Cart.empty(ada));
    assertRefusesToSave(carts, "The cart was locked, and saved empty");
  }

  @Check(step = 4, rule = "Nothing else ends a lock.", guard = true)
  void keepsALock() {
    carts.lock(ada);
    carts.of(ada);
    store(cartOf(bob, "PEN"));
    assertSaves(
        ada, "A cart was locked and read. Then another customer's cart was locked and saved");

    carts.lock(ada);
    carts.lock(bob);
    assertSaves(ada, "A cart was locked, and then another customer's cart");
    catchThrowable(() -> carts.save(cartOf(ada, "PEN")));
    assertSaves(bob, "A cart was locked. Then another customer's cart was saved twice");
  }

  private void assertSaves(CustomerId customer, String situation) {
    assertThat(catchThrowable(() -> carts.save(cartOf(customer, "MUG"))))
        .withFailMessage(
            "%s.%nAfter that, InMemoryCarts refused to save the first cart.", situation)
        .isNull();
  }

  private void assertRefusesToSave(Carts fake, String situation) {
    Cart before = fake.of(ada);

    for (Cart cart : List.of(cartOf(ada, "TAPE"), before, Cart.empty(ada))) {
      assertThat(catchThrowable(() -> fake.save(cart)))
          .withFailMessage(
              "%s, but InMemoryCarts.save did not throw for a cart with the items %s.",
              situation, cart.items())
          .isNotNull();
      assertThat(fake.of(ada)).as("The cart after a save that threw").isEqualTo(before);
    }
  }

  private void store(Cart cart) {
    carts.lock(cart.customer());
    carts.save(cart);
  }

  private static Cart cartOf(CustomerId customer, String sku) {
    return new Cart(customer, List.of(item(sku, 3), item("CABLE", 2)));
  }

  private static Item item(String sku, int quantity) {
    return new Item(new Sku(sku), new Quantity(quantity));
  }

  /** An equal id, which is another object. */
  private static CustomerId copyOf(CustomerId customer) {
    return new CustomerId(customer.value());
  }

  private static Carts newFake() {
    return (Carts) new Wiring().make(SeededUseCase.fake());
  }
}
