package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.labs.checks.Outcomes.everyFailure;
import static dev.cleanshop.labs.checks.Outcomes.expectFaults;
import static dev.cleanshop.labs.checks.Outcomes.expectNotShown;
import static dev.cleanshop.labs.checks.Outcomes.expectUnchanged;
import static dev.cleanshop.labs.checks.Outcomes.expectValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.result.Attempts;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Note;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.SuccessKind;
import dev.cleanshop.exercises.Receipt;
import dev.cleanshop.exercises.ShopFault.CardDeclined;
import dev.cleanshop.exercises.ShopFault.CarrierDown;
import dev.cleanshop.exercises.ShopFault.NoCoupon;
import dev.cleanshop.exercises.ShopFault.UnknownProduct;
import dev.cleanshop.exercises.Step02CouponExpired;
import dev.cleanshop.exercises.Step08Discount;
import dev.cleanshop.exercises.Step09Shipping;
import dev.cleanshop.exercises.Step09Shipping.Carrier;
import dev.cleanshop.exercises.Step10Page;
import dev.cleanshop.labs.kit.Check;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Steps 8 to 10: handling failures and exceptions. */
class HandlingChecks {
  private static final Fault NO_COUPON = new NoCoupon();
  private static final Fault UNKNOWN = new UnknownProduct("piano");
  private static final Fault DECLINED = new CardDeclined();

  @Check(step = 8, rule = "A discount that is a success stays as it is.")
  void aDiscount() {
    for (int discount : List.of(250, 0, 1, 99_999)) {
      expectValue(Step08Discount.orZero(success(discount)), discount);
    }
  }

  @Check(step = 8, rule = "Every other result is returned as it is, and is not built again.")
  void aResultWithANote() {
    List<Note> notes = List.of(Note.warning("coupon.ends_soon", "The coupon ends tomorrow."));
    for (Result<Integer> discount : List.<Result<Integer>>of(success(250), failure(DECLINED))) {
      Result<Integer> given = discount.as(SuccessKind.UNCHANGED).noting(notes);

      assertThat(Step08Discount.orZero(given))
          .withFailMessage(
              "A result can also have notes, such as a warning, and a kind of success. Your result has lost them.")
          .isEqualTo(given);
    }
  }

  @Check(step = 8, rule = "If the only fault is NoCoupon, the discount is 0.")
  void noCoupon() {
    expectValue(Step08Discount.orZero(failure(new NoCoupon())), 0);
  }

  @Check(step = 8, rule = "NoCoupon also counts if it is wrapped, so `instanceof` is not enough.")
  void aWrappedFault() {
    expectValue(Step08Discount.orZero(failure(new NoCoupon().at("coupon"))), 0);
  }

  @Check(step = 8, rule = "Any other fault stays a failure.")
  void anotherFault() {
    for (List<Fault> faults : everyFailure()) {
      if (faults.equals(List.of(NO_COUPON))) continue;
      expectUnchanged(Step08Discount.orZero(failure(faults)), faults);
    }
  }

  @Check(step = 8, rule = "If NoCoupon comes with another fault, the failure stays as it is.")
  void twoFaults() {
    for (Fault other : List.of(UNKNOWN, DECLINED, new Step02CouponExpired("SPRING"))) {
      for (List<Fault> faults : List.of(List.of(NO_COUPON, other), List.of(other, NO_COUPON))) {
        expectUnchanged(Step08Discount.orZero(failure(faults)), faults);
      }
    }
  }

  @Check(step = 9, rule = "If the carrier answers, the result is its price for the country.")
  void aPrice() {
    Carrier carrier = Map.of("Peru", 2400, "Italy", 700, "New Zealand", 0)::get;
    expectValue(Step09Shipping.price(carrier, "Peru"), 2400);
    expectValue(Step09Shipping.price(carrier, "Italy"), 700);
    expectValue(Step09Shipping.price(carrier, "New Zealand"), 0);
  }

  @Check(
      step = 9,
      rule =
          "An IOException becomes the fault CarrierDown, which keeps the exception but does not show it.")
  void anExpectedException() {
    for (IOException cause :
        List.of(
            new IOException("Socket 7 is closed"),
            new SocketTimeoutException(),
            new FileNotFoundException())) {
      Result<Integer> price =
          Step09Shipping.price(
              country -> {
                throw cause;
              },
              "Peru");
      expectFaults(price, new CarrierDown());
      assertThat(price.faults().get(0).details().exception())
          .withFailMessage(
              "The exception is lost, so no log can show it. Attempts.attempt keeps it.")
          .containsSame(cause);
      expectNotShown(price, "Socket 7");
      expectNotShown(price, cause.getClass().getSimpleName());
    }
  }

  @Check(step = 9, rule = "The carrier is asked once, whether it answers or not.")
  void oneCall() {
    var asked = new ArrayList<String>();
    Carrier carrier =
        country -> {
          asked.add(country);
          if (country.equals("Chile")) throw new IOException("No network");
          return 500;
        };

    expectValue(Step09Shipping.price(carrier, "Spain"), 500);
    expectFaults(Step09Shipping.price(carrier, "Chile"), new CarrierDown());
    assertThat(asked).as("The calls of priceTo").containsExactly("Spain", "Chile");
  }

  @Check(step = 9, rule = "Anything else that is thrown is a bug, and passes through unchanged.")
  void aBug() {
    for (RuntimeException bug :
        List.of(
            new NullPointerException(),
            new IllegalStateException(),
            new IllegalArgumentException(),
            new UncheckedIOException(new IOException("No file")))) {
      expectToPassThrough(
          bug,
          country -> {
            throw bug;
          });
    }
    var error = new NoClassDefFoundError();
    expectToPassThrough(
        error,
        country -> {
          throw error;
        });
  }

  private static void expectToPassThrough(Throwable bug, Carrier carrier) {
    Throwable thrown = catchThrowable(() -> Step09Shipping.price(carrier, "Peru"));
    // The runner must see the starter's exception, to show this step as the next task.
    if (thrown instanceof UnsupportedOperationException unwritten) throw unwritten;
    assertThat(thrown)
        .withFailMessage(
            "The carrier threw %s, and your code caught it. That hides a bug.",
            bug.getClass().getSimpleName())
        .isSameAs(bug);
  }

  @Check(step = 10, rule = "A success shows the text of the receipt.")
  void aReceipt() {
    expectLines(success(new Receipt("You have paid for a mug.")), "You have paid for a mug.");
    expectLines(success(new Receipt("You have paid for a pen.")), "You have paid for a pen.");
  }

  @Check(
      step = 10,
      rule = "A failure shows the message of every fault, in order, each on its own line.")
  void theMessages() {
    expectLines(failure(DECLINED), DECLINED.message());
    expectLines(
        failure(List.of(UNKNOWN, NO_COUPON, DECLINED)),
        UNKNOWN.message(),
        NO_COUPON.message(),
        DECLINED.message());
    for (List<Fault> faults : everyFailure()) {
      expectLines(failure(faults), faults.stream().map(Fault::message).toArray(String[]::new));
    }
    expectLines(failure(DECLINED.at("card").causedBy(UNKNOWN)), DECLINED.message());
    expectLines(
        Attempts.<Receipt, IOException>attempt(
            () -> {
              throw new IOException("Only the log may show this.");
            },
            IOException.class,
            thrown -> new CarrierDown()),
        new CarrierDown().message());
  }

  private static void expectLines(Result<Receipt> purchase, String... lines) {
    String page = String.valueOf(Step10Page.show(purchase));
    assertThat(page.stripTrailing().lines())
        .withFailMessage("Expected:%n%s%nBut got:%n%s", String.join("\n", lines), page)
        .containsExactly(lines);
  }
}
