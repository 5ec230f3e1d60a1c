package dev.cleanshop.labs.checks;

import dev.cleanshop.core.cart.Cart;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.usecases.cart.Carts;
import java.util.HashMap;
import java.util.Map;

/** Carts in a map, which remembers what was done with them. */
final class StoredCarts implements Carts {
  private final Map<CustomerId, Cart> carts = new HashMap<>();
  private boolean touched;
  private int loads;
  private RuntimeException outage;

  void given(Cart cart) {
    carts.put(cart.customer(), cart);
  }

  void breakWith(RuntimeException thrown) {
    outage = thrown;
  }

  int loads() {
    return loads;
  }

  boolean wasLockedOrSaved() {
    return touched;
  }

  @Override
  public Cart of(CustomerId customer) {
    if (outage != null) throw outage;
    loads++;
    return carts.getOrDefault(customer, Cart.empty(customer));
  }

  @Override
  public Cart lock(CustomerId customer) {
    touched = true;
    return of(customer);
  }

  @Override
  public void save(Cart cart) {
    touched = true;
    given(cart);
  }
}
