package dev.cleanshop.core.cart;

import static dev.cleanshop.core.result.FailureKind.BUSINESS_RULE;
import static dev.cleanshop.core.result.FailureKind.CONFLICT;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.pricing.Item;
import dev.cleanshop.core.pricing.PricingFault.TooManyLines;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.result.Details;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.role.AggregateRoot;
import java.util.List;
import java.util.stream.Stream;

/** The items that a customer has chosen. A cart stores no prices, and reserves no stock. */
@AggregateRoot
public record Cart(CustomerId customer, List<Item> items) {

  /** There is nothing to check out. */
  public record CartEmpty() implements Fault {
    @Override
    public Details details() {
      return Details.of(BUSINESS_RULE, "cart.empty", "The cart is empty.");
    }
  }

  /** The cart does not hold the items that the buyer was shown. */
  public record CartChanged() implements Fault {
    @Override
    public Details details() {
      return Details.of(CONFLICT, "cart.changed", "The cart does not hold the expected items.")
          .withField("expectedItems")
          .withAdvice("Show the cart to the buyer, and send the request again.");
    }
  }

  public Cart {
    items = List.copyOf(items);
    if (items.size() > Quote.MAX_LINES
        || items.stream().map(Item::sku).distinct().count() < items.size()) {
      throw new IllegalArgumentException(
          "A cart has at most " + Quote.MAX_LINES + " lines, one per product.");
    }
  }

  public static Cart empty(CustomerId customer) {
    return new Cart(customer, List.of());
  }

  /** Sets a product's quantity. A line that is there keeps its place. */
  public Result<Cart> set(Item item) {
    if (items.stream().map(Item::sku).anyMatch(item.sku()::equals)) {
      return success(with(items.stream().map(old -> old.sku().equals(item.sku()) ? item : old)));
    }
    if (items.size() == Quote.MAX_LINES) return failure(new TooManyLines());
    return success(with(Stream.concat(items.stream(), Stream.of(item))));
  }

  /**
   * Adds the items of another cart, as far as there is room. A product that is in both keeps the
   * larger quantity, so joining twice is the same as joining once.
   */
  public Cart joinedWith(List<Item> others) {
    Cart joined = this;
    for (Item other : others) {
      if (quantityOf(other.sku()) < other.quantity().value()) {
        joined = joined.set(other).orElse(joined);
      }
    }
    return joined;
  }

  /** It is 0 for a product that is not in the cart. */
  public int quantityOf(Sku sku) {
    return items.stream()
        .filter(item -> item.sku().equals(sku))
        .mapToInt(item -> item.quantity().value())
        .sum();
  }

  public Cart without(Sku sku) {
    return with(items.stream().filter(item -> !item.sku().equals(sku)));
  }

  public Result<List<Item>> itemsToOrder() {
    return items.isEmpty() ? failure(new CartEmpty()) : success(items);
  }

  private Cart with(Stream<Item> changed) {
    return new Cart(customer, changed.toList());
  }
}
