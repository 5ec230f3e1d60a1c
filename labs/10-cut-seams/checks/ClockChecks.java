package dev.cleanshop.labs.checks;

import static dev.cleanshop.legacy.Shopper.aShopper;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.legacy.Rig;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.test.web.servlet.MockMvc;

class ClockChecks {
  private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");
  private static final Instant DECEMBER_IN_TOKYO = Instant.parse("2025-11-30T20:00:00Z");

  @BeforeEach
  void startAfresh() throws Exception {
    Rig.reset();
  }

  @Check(step = 1, rule = "The checkout takes the time from the Clock that Spring hands it.")
  void theClockDecidesTheSale() throws Exception {
    var now = new AtomicReference<>(DECEMBER_IN_TOKYO);
    MockMvc checkout = checkoutAt(now::get);

    checkout.perform(aShopper().buys(1, "MUG").request());
    now.set(Instant.parse("2025-06-10T12:00:00Z"));
    checkout.perform(aShopper().buys(1, "MUG").request());

    assertThat(Rig.charges())
        .withFailMessage(
            "A clock in Tokyo showed 1 December, and then June. A mug should be charged 14.30 and 15.95. It was %s.",
            Rig.charges())
        .containsExactly("14.30", "15.95");
  }

  @Check(step = 1, rule = "The Clock is read once, so the prices, order and invoice have one time.")
  void oneTimeForAll() throws Exception {
    var readings = new AtomicInteger();
    MockMvc checkout =
        checkoutAt(
            () -> {
              readings.incrementAndGet();
              return DECEMBER_IN_TOKYO;
            });

    checkout.perform(aShopper().buys(1, "MUG").request());

    assertThat(readings.get()).as("How often one checkout read the Clock").isEqualTo(1);
    assertThat(
            Internals.database().queryForList("select placed_at from orders", LocalDateTime.class))
        .as("The time of the order")
        .containsExactly(LocalDateTime.ofInstant(DECEMBER_IN_TOKYO, TOKYO));
    assertThat(Rig.invoiceOf(1001)).as("The invoice").contains("2025-12-01");
    assertThat(Code.controller().getMethodCallsFromSelf())
        .withFailMessage("ShoppingCartController still calls now() without the Clock.")
        .noneMatch(
            call ->
                call.getName().equals("now") && call.getTarget().getRawParameterTypes().isEmpty());
  }

  @Check(
      step = 1,
      rule = "The shop's Clock has the machine's time and zone, as LocalDateTime.now() has.")
  @Look("The `@Bean` method for the `Clock`, in `LegacyApplication`.")
  void theClockIsTheMachines() throws InterruptedException {
    List<Clock> clocks = clocksOfAShopIn(TOKYO);
    assertThat(clocks)
        .as("The zone of the Clock, on a machine in Tokyo")
        .extracting(Clock::getZone)
        .containsExactly(TOKYO);

    Thread.sleep(20); // A clock that was stopped when the shop started is now behind.
    long before = System.currentTimeMillis();
    assertThat(clocks.get(0).millis())
        .withFailMessage("The Clock does not show the real time. Has it been stopped?")
        .isBetween(before, System.currentTimeMillis());
  }

  private static MockMvc checkoutAt(InstantSource time) {
    return Checkouts.with(time.withZone(TOKYO));
  }

  private static List<Clock> clocksOfAShopIn(ZoneId zone) {
    var clocks = new ArrayList<Clock>();
    TimeZone machine = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    try {
      Checkouts.where(
          bean -> {
            if (bean instanceof Clock clock) clocks.add(clock);
            return bean;
          });
    } finally {
      TimeZone.setDefault(machine);
    }
    return clocks;
  }
}
