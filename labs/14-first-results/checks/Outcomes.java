package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.exercises.ShopFault.CardDeclined;
import dev.cleanshop.exercises.ShopFault.CarrierDown;
import dev.cleanshop.exercises.ShopFault.NoCoupon;
import dev.cleanshop.exercises.ShopFault.NoDigit;
import dev.cleanshop.exercises.ShopFault.OutOfStock;
import dev.cleanshop.exercises.ShopFault.TooShort;
import dev.cleanshop.exercises.ShopFault.UnknownProduct;
import dev.cleanshop.exercises.Step02CouponExpired;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares a result with what is expected, and says the difference in a newcomer's words. */
final class Outcomes {
  private Outcomes() {}

  /**
   * Each fault alone and then all together, because {@code recover} acts only on one type. The last
   * failure has two equal faults, and neither may be lost.
   */
  static List<List<Fault>> everyFailure() {
    List<Fault> all =
        List.of(
            new UnknownProduct("piano"),
            new OutOfStock(0),
            new CardDeclined(),
            new Step02CouponExpired("SPRING"),
            new NoCoupon(),
            new CarrierDown(),
            new TooShort(),
            new NoDigit(),
            new UnknownProduct("100% wool").at("product"));
    List<Fault> equal = List.of(new OutOfStock(0), new OutOfStock(0));
    return Stream.concat(all.stream().map(fault -> List.of(fault)), Stream.of(all, equal)).toList();
  }

  static <T> void expectValue(@Nullable Result<T> result, T value) {
    boolean same = result != null && result.toOptional().equals(Optional.of(value));
    expect(same, success(value), result);
  }

  /** Exactly these faults, in any order. A fault that was reworded or amended still counts. */
  static void expectFaults(@Nullable Result<?> result, Fault... faults) {
    boolean same =
        result != null
            && result.faults().size() == faults.length
            && Stream.of(faults)
                .allMatch(fault -> count(result.faults(), fault) == count(List.of(faults), fault));
    expect(same, failure(List.of(faults)), result);
  }

  static void expectFaults(@Nullable Result<?> result, List<Fault> faults) {
    expectFaults(result, faults.toArray(Fault[]::new));
  }

  /** For a failure that is only passed on. */
  static void expectUnchanged(Result<?> result, List<Fault> faults) {
    expectFaults(result, faults);
    assertThat(result.faults())
        .withFailMessage("The faults have other details or another order. Leave them as they are.")
        .isEqualTo(faults);
  }

  /** Looks in all the details that a buyer can get. */
  static void expectNotShown(Result<?> result, String secret) {
    for (Fault fault : result.faults()) {
      var details = fault.details();
      assertThat(List.of(fault.summary(), details.advice(), details.metadata()).toString())
          .withFailMessage("A fault shows \"%s\". Keep that out of its details.", secret)
          .doesNotContain(secret);
    }
  }

  private static long count(List<Fault> faults, Fault wanted) {
    return faults.stream()
        .filter(fault -> fault.as(wanted.getClass()).filter(wanted::equals).isPresent())
        .count();
  }

  private static void expect(boolean same, Result<?> expected, @Nullable Result<?> actual) {
    assertThat(same)
        .withFailMessage(
            () -> "Expected " + describe(expected) + ",\nbut got " + describe(actual) + ".")
        .isTrue();
  }

  private static String describe(@Nullable Result<?> result) {
    if (result == null) return "null in place of a result";
    return result.fold(
        value -> "a success with " + (value instanceof String ? "\"" + value + "\"" : value),
        faults ->
            faults.stream()
                .map(Outcomes::describe)
                .collect(Collectors.joining(" and ", "a failure with ", "")));
  }

  private static String describe(Fault fault) {
    return fault.as(Fault.class).orElse(fault).toString().replace("[]", "");
  }
}
