package dev.cleanshop.labs.kit;

import dev.cleanshop.labs.kit.CommitPause.Pause;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Sends a second request while a first one has done its work, but has not committed it.
 *
 * <p>In a {@link Race}, the requests overlap only by chance, so code without a lock sometimes
 * passes. Here they overlap in every run.
 */
public final class Overlap {
  /**
   * The longest time that the first request is paused. This matters if the second request waits for
   * something that the database cannot show, such as a Java lock.
   */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private static final Duration POLL_INTERVAL = Duration.ofMillis(10);

  private Overlap() {}

  /** The answers to the first and the second request. */
  public static List<Answer> of(RunningShop shop, Supplier<Answer> first, Supplier<Answer> second) {
    Pause pause = shop.bean(CommitPause.class).atNextCommit();
    CompletableFuture<Answer> firstAnswer = inBackground(first);
    CompletableFuture<Answer> secondAnswer;
    try {
      // A request that is refused never reaches its commit.
      CompletableFuture.anyOf(pause.reached(), firstAnswer).join();
      secondAnswer = inBackground(second);
      awaitAnswerOrLock(shop, secondAnswer);
    } finally {
      pause.resumed().complete(null);
    }
    return List.of(firstAnswer.join(), secondAnswer.join());
  }

  private static void awaitAnswerOrLock(RunningShop shop, CompletableFuture<Answer> answer) {
    JdbcClient jdbc = JdbcClient.create(shop.bean(DataSource.class));
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!answer.isDone() && !isWaitingForALock(jdbc) && Instant.now().isBefore(deadline)) {
      LockSupport.parkNanos(POLL_INTERVAL.toNanos());
    }
  }

  private static boolean isWaitingForALock(JdbcClient h2) {
    return h2.sql("select count(blocker_id) > 0 from information_schema.sessions")
        .query(Boolean.class)
        .single();
  }

  private static CompletableFuture<Answer> inBackground(Supplier<Answer> request) {
    return CompletableFuture.supplyAsync(request, task -> new Thread(task).start());
  }
}
