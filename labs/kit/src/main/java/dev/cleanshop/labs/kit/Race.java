package dev.cleanshop.labs.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Lets several threads start something at the same moment. They may still run one after the other,
 * so use {@link Overlap} to show that a lock is missing.
 */
public final class Race {
  private Race() {}

  /** What each racer got. They are numbered from 0. */
  public static <T> List<T> of(int racers, IntFunction<T> action) {
    var start = new CyclicBarrier(racers);
    ExecutorService threads = Executors.newFixedThreadPool(racers);
    try {
      var runs = new ArrayList<Future<T>>();
      for (int number : IntStream.range(0, racers).toArray()) {
        runs.add(
            threads.submit(
                () -> {
                  start.await();
                  return action.apply(number);
                }));
      }
      var results = new ArrayList<T>();
      for (Future<T> run : runs) {
        results.add(run.get());
      }
      return results;
    } catch (InterruptedException | ExecutionException thrown) {
      throw new AssertionError("One of " + racers + " simultaneous requests went wrong.", thrown);
    } finally {
      threads.shutdownNow();
    }
  }
}
