package dev.cleanshop.labs.checks;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.pakvolt.LaneReply;
import dev.cleanshop.pakvolt.PakvoltException;
import java.lang.reflect.Executable;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** These checks record the values that go through the ports, and look at each one. */
class CrossingChecks {
  private static final ScriptedPakvolt.Service FAST = new ScriptedPakvolt.Service(2345, 49);
  private static final ScriptedPakvolt.Service BEST = new ScriptedPakvolt.Service(1234, 103);
  private static final ScriptedPakvolt.Service SLOW = new ScriptedPakvolt.Service(567, 250);

  /** The parcel of 2000 grams has 70.5 ounces. */
  private static final Map<String, List<Integer>> PAKVOLTS_NUMBERS =
      Map.of(
          "a weight in ounces", List.of(70, 71),
          "a price in cents", List.of(FAST.cents(), BEST.cents(), SLOW.cents()),
          "a bare number of hours", List.of(FAST.hours(), BEST.hours(), SLOW.hours()),
          "a status code", List.of(LaneReply.NO_LANE, LaneReply.OVERWEIGHT, LaneReply.BUSY));

  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

  private static final Pattern NAME_OF_A_UNIT = Pattern.compile("^(cents|hours)|Cents|Hours");

  private final Rig rig = new Rig();

  private Crossing crossingFor(ScriptedPakvolt.Service... services) {
    rig.pakvolt.offers(services);
    return rig.crossing();
  }

  private Crossing crossingFor(int status) {
    rig.pakvolt.refuses(status);
    return rig.crossing();
  }

  @Check(step = 4, rule = "Pakvolt's units, codes, texts and types do not cross the port.")
  void nothingOfTheVendorCrosses() {
    rig.pakvolt.offers(FAST, BEST, SLOW);
    assertNoLeak();
    for (int status : List.of(LaneReply.NO_LANE, LaneReply.OVERWEIGHT, LaneReply.BUSY)) {
      rig.pakvolt.refuses(status);
      assertNoLeak();
    }
    rig.pakvolt.throwsWhenPricing(new PakvoltException("Pakvolt did not answer."));
    assertNoLeak();
  }

  @Check(step = 4, rule = "Only the adapter converts Pakvolt's cents and hours.")
  @Look("The constructors and factory methods of the types in your port.")
  void theInsideConvertsNoUnits() {
    List<String> found =
        Source.ofTheInside().stream()
            .filter(Source::isNew)
            .flatMap(Source::classes)
            .flatMap(CrossingChecks::publicCallsOf)
            .flatMap(CrossingChecks::unitsTakenBy)
            .distinct()
            .sorted()
            .toList();

    assertThat(found)
        .withFailMessage(
            "%s\nAnother carrier has other units. Convert in the adapter, and pass on a Money, and days or a Duration.",
            String.join("\n", found))
        .isEmpty();
  }

  private static Stream<Executable> publicCallsOf(Class<?> type) {
    return Stream.concat(Stream.of(type.getConstructors()), Stream.of(type.getMethods()));
  }

  private static Stream<String> unitsTakenBy(Executable call) {
    String owner = call.getDeclaringClass().getSimpleName();
    return Stream.of(call.getParameters())
        .filter(it -> it.getType() != Money.class && it.getType() != Duration.class)
        .filter(it -> NAME_OF_A_UNIT.matcher(it.getName()).find())
        .map(it -> "%s is in an inner module, and takes \"%s\".".formatted(owner, it.getName()));
  }

  @Check(step = 4, rule = "Each reason for a failure has a name: a fault, a type or a constant.")
  void failuresHaveNames() {
    List<List<String>> shapes =
        Stream.of(LaneReply.NO_LANE, LaneReply.OVERWEIGHT, LaneReply.BUSY)
            .map(status -> crossingFor(status).shapeOfTheAnswer())
            .toList();

    assertThat(shapes)
        .withFailMessage(
            "Your port tells two of Pakvolt's refusals apart only by a number or a text.")
        .doesNotHaveDuplicates();
  }

  @Check(step = 4, rule = "The port returns every delivery, with the carrier's own price as Money.")
  void theAdapterNeitherChoosesNorAddsTheFee() {
    var samePrice = new ScriptedPakvolt.Service(BEST.cents(), 30);
    var sameTime = new ScriptedPakvolt.Service(98_765, FAST.hours());
    var slowest = new ScriptedPakvolt.Service(3456, 2000);

    assertThat(pricesIn(crossingFor(FAST, BEST, SLOW, samePrice, sameTime, slowest).answer()))
        .as("The Money that crossed the port for 2345, 1234, 567, 1234, 98765 and 3456 cents")
        .containsExactlyInAnyOrder("23.45", "12.34", "5.67", "12.34", "987.65", "34.56");
  }

  @Check(step = 4, rule = "The time of each delivery crosses the port as days or as a Duration.")
  void timesAreDaysOrDurations() {
    List<Object> answer = crossingFor(FAST, BEST, SLOW).answer();

    assertThat(answer.stream().flatMap(CrossingChecks::daysIn))
        .as("The days that crossed the port for 49, 103 and 250 hours, rounded up")
        .contains(3L, 5L, 11L);
  }

  @Check(step = 4, rule = "The adapter does not judge a delivery. It only describes it.")
  void theAdapterMarksNothing() {
    Crossing first = crossingFor(FAST, BEST, SLOW);
    var slower = new ScriptedPakvolt.Service(600, 300);
    var slowest = new ScriptedPakvolt.Service(700, 350);

    assertThat(List.of(crossingFor(BEST, SLOW, FAST), crossingFor(SLOW, slower, slowest)))
        .withFailMessage(
            "Your port's answer has a flag, a text, a type or a list that says which delivery is good. QuoteDelivery must decide that.")
        .allMatch(other -> other.shapeOfTheAnswer().equals(first.shapeOfTheAnswer()))
        .allMatch(other -> other.labelsInTheAnswer().equals(first.labelsInTheAnswer()));
  }

  @Check(step = 4, rule = "No other call of a port applies the shop's rules.")
  void noOtherCallDecides() {
    Set<Object> answers = otherAnswersFor(call -> true, FAST, BEST);

    assertThat(
            List.of(otherAnswersFor(call -> true, FAST), otherAnswersFor(call -> true, SLOW, BEST)))
        .withFailMessage(
            "Another call of a port gives an answer that depends on the deliveries. QuoteDelivery must filter them, compare them and add the fee.")
        .containsOnly(answers);
    assertThat(otherAnswersFor(call -> Design.usesPakvolt(call.adapter()), FAST))
        .withFailMessage(
            "Pakvolt's adapter knows the handling fee or the limit of five days. These are the shop's rules.")
        .noneMatch(
            part -> part.equals(Money.of("1.50")) || daysIn(part).anyMatch(days -> days == 5));
  }

  /** The values that the calls which did not ask Pakvolt have answered in one request. */
  private Set<Object> otherAnswersFor(
      Predicate<Crossing> chosen, ScriptedPakvolt.Service... services) {
    crossingFor(services);
    return rig.crossings.stream()
        .filter(chosen.and(call -> !call.askedPakvolt()))
        .flatMap(call -> call.answer().stream())
        .filter(part -> !(part instanceof Temporal || part instanceof UUID))
        .collect(toSet());
  }

  @Check(step = 4, rule = "An answer without deliveries is no failure of the carrier.")
  void theAdapterDoesNotRefuseAnEmptyList() {
    Crossing empty = crossingFor();
    Optional<Object> type = empty.answer().stream().findFirst();
    boolean looksLikeARefusal =
        type.equals(crossingFor(LaneReply.NO_LANE).answer().stream().findFirst())
            && !type.equals(crossingFor(FAST).answer().stream().findFirst());

    assertThat(
            looksLikeARefusal
                || empty.thrown().isPresent()
                || empty.answer().stream().anyMatch(Fault.class::isInstance))
        .withFailMessage(
            "Pakvolt listed no services, and your adapter reported a failure. Only QuoteDelivery decides that no delivery is fast enough.")
        .isFalse();
  }

  @Check(step = 4, rule = "The use case does not rely on the order of the deliveries.")
  @Look("`QuoteDelivery`. It must compare the deliveries itself.")
  void theAdapterNeedNotSort() {
    rig.changeEachAnswer(ReversedLists::of);
    rig.pakvolt.offers(FAST, BEST, new ScriptedPakvolt.Service(BEST.cents(), 96), SLOW);

    assertThat(rig.outcome())
        .as("The offer when the checks reverse the list that your adapter returns")
        .isEqualTo("13.84 in 4 days");
  }

  private static List<String> pricesIn(List<Object> parts) {
    return parts.stream().filter(Money.class::isInstance).map(Object::toString).toList();
  }

  private static Stream<Long> daysIn(Object part) {
    if (part instanceof Number days) return Stream.of((long) Math.ceil(days.doubleValue()));
    if (part instanceof Period period) return Stream.of((long) period.getDays());
    if (part instanceof Duration time) return Stream.of(time.plusDays(1).minusNanos(1).toDays());
    return Stream.empty();
  }

  private void assertNoLeak() {
    rig.crossing();
    List<String> leaks =
        rig.crossings.stream()
            .flatMap(call -> call.all().stream())
            .flatMap(CrossingChecks::leaksIn)
            .distinct()
            .toList();
    assertThat(leaks)
        .withFailMessage("This crossed your port: %s.", String.join("; ", leaks))
        .isEmpty();
  }

  private static Stream<String> leaksIn(Object part) {
    if (part instanceof Money money) return leaksIn(money.amount());
    if (part instanceof Number number) {
      return PAKVOLTS_NUMBERS.entrySet().stream()
          .filter(unit -> unit.getValue().contains(number.intValue()))
          .map(unit -> number + ", which is " + unit.getKey());
    }
    if (part instanceof Fault fault) {
      return VendorWords.in(fault).stream().map(word -> "a fault that says " + word);
    }
    if (part instanceof Crossing.Container container && container.name().startsWith(Source.SDK)) {
      return Stream.of(container.name());
    }
    return part instanceof CharSequence text ? leaksInText(text.toString()) : Stream.empty();
  }

  private static Stream<String> leaksInText(String text) {
    // The digits of a random id could look like one of Pakvolt's numbers.
    String words = text.replaceAll("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}", "");
    Stream<String> numbers =
        NUMBER.matcher(words).results().flatMap(number -> leaksIn(new BigDecimal(number.group())));
    return Stream.concat(VendorWords.in(words).stream(), numbers)
        .limit(1)
        .map(leak -> "the text \"" + text + "\" with " + leak);
  }
}
