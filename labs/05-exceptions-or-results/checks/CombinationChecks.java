package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.result.FailureKind.BUSINESS_RULE;
import static dev.cleanshop.core.result.FailureKind.UNAVAILABLE;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.result.Details;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Note;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.pricing.LandedCost;
import dev.cleanshop.usecases.pricing.LandedCost.TooSlow;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tries each thing that one partner can do with each thing that the other can do. */
class CombinationChecks {
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final Duration BRIEF = Duration.ofMillis(80);
  private static final Fault NO = Details.of(BUSINESS_RULE, "partner.no", "The partner refuses.");
  private static final Fault CLOSED =
      Details.of(UNAVAILABLE, "partner.closed", "The partner is closed.");
  private static final Note NOTE = Note.warning("partner.estimate", "This is an estimate.");

  private static final Partner SILENT =
      new Partner("is silent", CompletableFuture::new, List.of(new TooSlow()), Optional.empty());
  private static final List<Partner> ANSWERING =
      List.of(
          answering("names an amount", success(Money.of("1.00"))),
          answering("is closed", failure(CLOSED)),
          answering("refuses with three faults", failure(List.of(NO, CLOSED.at("sku"), NO))),
          throwing(new IOException("The connection broke.")),
          throwing(new CancellationException("The partner's adapter gave up.")));

  /** What a partner does, and what that must add to the outcome of the call. */
  private record Partner(
      String does,
      Supplier<CompletableFuture<Result<Money>>> lookup,
      List<Fault> faults,
      Optional<Throwable> exception) {}

  @Check(
      step = 3,
      rule =
          "Each partner is asked once. Every fault and note is kept, and no refusal hides an exception.")
  void joinsAnyTwoAnswers() {
    for (Partner wholesaler : ANSWERING) {
      for (Partner carrier : ANSWERING) {
        start(wholesaler, carrier, AMPLE).run();
      }
    }
  }

  @Check(
      step = 4,
      rule =
          "Only a late lookup gives TooSlow. The other one still counts, with its refusal or its exception.")
  void joinsAnyAnswerWithSilence() {
    Stream.concat(ANSWERING.stream(), Stream.of(throwing(new TimeoutException("Its own timeout."))))
        .flatMap(other -> Stream.of(start(other, SILENT, BRIEF), start(SILENT, other, BRIEF)))
        .toList()
        .forEach(Runnable::run);
  }

  @Check(
      step = 4,
      rule = "If a port throws when it is asked, a lookup that has already started is cancelled.")
  void cancelsWhenAskingThrows() {
    var prices = new CopyOnWriteArrayList<CompletableFuture<Result<Money>>>();
    var freights = new CopyOnWriteArrayList<CompletableFuture<Result<Money>>>();
    Supplier<CompletableFuture<Result<Money>>> broken =
        () -> {
          throw new IllegalStateException("A bug in the partner's adapter.");
        };

    for (LandedCost cost :
        List.of(
            new LandedCost(sku -> ask(SILENT, prices), sku -> broken.get(), BRIEF),
            new LandedCost(sku -> broken.get(), sku -> ask(SILENT, freights), BRIEF))) {
      boolean threw =
          Waiting.resultOf(
              () -> catchThrowable(() -> cost.of(new Sku("MOUSE"))) != null,
              "It is still waiting.");
      assertThat(threw).withFailMessage("A port threw, and LandedCost.of did not.").isTrue();
    }

    prices.forEach(it -> Waiting.assertCancelled(it, "freightFor threw. The wholesaler's lookup"));
    freights.forEach(it -> Waiting.assertCancelled(it, "priceOf threw. The carrier's lookup"));
  }

  /** Starts a call, and returns the assertions about it. So many calls can wait at once. */
  private static Runnable start(Partner wholesaler, Partner carrier, Duration patience) {
    var prices = new CopyOnWriteArrayList<CompletableFuture<Result<Money>>>();
    var freights = new CopyOnWriteArrayList<CompletableFuture<Result<Money>>>();
    var cost =
        new LandedCost(sku -> ask(wholesaler, prices), sku -> ask(carrier, freights), patience);
    String story =
        "The wholesaler %s, and the carrier %s.".formatted(wholesaler.does(), carrier.does());
    Supplier<Result<Money>> answer =
        Waiting.start(() -> cost.of(new Sku("MOUSE")), story + " It is still waiting.");

    return () -> {
      assertOutcome(story, answer, List.of(wholesaler, carrier));
      assertThat(List.of(prices.size(), freights.size()))
          .as("%s How often each was asked", story)
          .containsOnly(1);
      if (wholesaler.equals(SILENT)) {
        Waiting.assertCancelled(prices.get(0), story + " The wholesaler's lookup");
      }
      if (carrier.equals(SILENT)) {
        Waiting.assertCancelled(freights.get(0), story + " The carrier's lookup");
      }
    };
  }

  private static void assertOutcome(
      String story, Supplier<Result<Money>> answer, List<Partner> both) {
    List<Throwable> exceptions = both.stream().flatMap(it -> it.exception().stream()).toList();
    if (exceptions.isEmpty()) {
      List<Fault> faults = answer.get().faults();
      assertThat(faults)
          .as("%s The faults", story)
          .containsExactlyInAnyOrderElementsOf(
              both.stream().flatMap(it -> it.faults().stream()).toList());
      assertThat(answer.get().notes())
          .as("%s Each partner that answered has sent one note. The notes in your result", story)
          .hasSize((int) both.stream().filter(it -> !it.equals(SILENT)).count())
          .containsOnly(NOTE);
      for (Partner partner : both) {
        if (partner.faults().isEmpty()) continue;
        assertThat(faults)
            .as("%s The faults of one refusal, which keep their order", story)
            .containsSubsequence(partner.faults());
      }
      return;
    }
    // The types are compared, because a future may throw a new CancellationException.
    assertThat(Stream.iterate(catchThrowable(answer::get), Objects::nonNull, Throwable::getCause))
        .withFailMessage("%s LandedCost.of did not pass the exception on.", story)
        .anyMatch(thrown -> exceptions.stream().anyMatch(it -> it.getClass().isInstance(thrown)));
  }

  private static CompletableFuture<Result<Money>> ask(
      Partner partner, List<CompletableFuture<Result<Money>>> lookups) {
    CompletableFuture<Result<Money>> lookup = partner.lookup().get();
    lookups.add(lookup);
    return lookup;
  }

  private static Partner answering(String does, Result<Money> answer) {
    return new Partner(
        does,
        () -> completedFuture(answer.noting(List.of(NOTE))),
        answer.faults(),
        Optional.empty());
  }

  private static Partner throwing(Throwable exception) {
    return new Partner(
        "fails with " + exception.getClass().getSimpleName(),
        () -> failedFuture(exception),
        List.of(),
        Optional.of(exception));
  }
}
