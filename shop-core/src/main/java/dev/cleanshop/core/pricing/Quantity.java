package dev.cleanshop.core.pricing;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.role.ValueObject;
import dev.cleanshop.core.validation.Parse;

/** How many units of one product a buyer wants. */
@ValueObject
public record Quantity(int value) {

  public static final int MAX = 10_000;

  public Quantity {
    Parse.inRange(value, 1, MAX).orElseThrow();
  }

  public static Result<Quantity> parse(long input) {
    return Parse.inRange(input, 1, MAX).map(Quantity::new);
  }
}
