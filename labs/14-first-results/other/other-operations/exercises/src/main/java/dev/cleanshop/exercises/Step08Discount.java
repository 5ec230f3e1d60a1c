package dev.cleanshop.exercises;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.exercises.ShopFault.NoCoupon;

/** Step 8: Recover from one fault. */
public final class Step08Discount {
  private Step08Discount() {}

  /** The same discount, or 0 if the only fault is {@link NoCoupon}. */
  public static Result<Integer> orZero(Result<Integer> discount) {
    boolean none = discount.faults().size() == 1 && discount.hasFault(NoCoupon.class);
    return none ? Result.success(0) : discount;
  }
}
