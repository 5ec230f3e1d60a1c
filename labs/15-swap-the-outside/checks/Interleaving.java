package dev.cleanshop.labs.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Pauses one thread at a chosen step of the adapter's code. A second thread then runs, until it is
 * done or waits for a lock. So a race happens in every run, and not by chance.
 */
public final class Interleaving {
  private static final ThreadLocal<Consumer<Step>> LISTENER =
      ThreadLocal.withInitial(() -> step -> {});
  private static final List<Class<?>> NOT_THREAD_SAFE =
      List.of(HashMap.class, TreeMap.class, HashSet.class, ArrayList.class, LinkedList.class);

  /** A thread that takes this many steps is waiting in a loop. */
  private static final int MAX_STEPS = 1000;

  private record Step(Object target, String member) {
    boolean writes() {
      return member.matches("(put|add|remove|replace|compute|merge|clear).*");
    }

    boolean clashesWith(Step other) {
      return target == other.target
          && NOT_THREAD_SAFE.stream().anyMatch(type -> type.isInstance(target))
          && (writes() || other.writes());
    }
  }

  private final int pauseAt;
  private final Supplier<List<String>> second;
  private final CompletableFuture<List<String>> resultOfSecond = new CompletableFuture<>();
  private final AtomicInteger stepsOfSecond = new AtomicInteger();
  private final Queue<String> clashes = new ConcurrentLinkedQueue<>();
  private volatile boolean paused;
  private int stepsOfFirst;

  Interleaving(int pauseAt, Supplier<List<String>> second) {
    this.pauseAt = pauseAt;
    this.second = second;
  }

  /** Is public because the code that {@link PausingLoader} adds to the adapter calls it. */
  public static void before(Object target, String member) {
    LISTENER.get().accept(new Step(target, member));
  }

  /** The results of both threads, or nothing if the first ended before the chosen step. */
  Optional<List<String>> run(Supplier<String> first) {
    var results = new ArrayList<String>();
    LISTENER.set(
        step -> {
          if (stepsOfFirst++ == pauseAt) pauseBefore(step);
        });
    try {
      results.add(first.get());
    } finally {
      LISTENER.remove();
    }
    if (stepsOfFirst <= pauseAt) return Optional.empty();
    results.addAll(resultOfSecond.join());
    return Optional.of(results);
  }

  /** How both threads used a collection that is not thread-safe at the same moment, if they did. */
  Optional<String> clash() {
    return Optional.ofNullable(clashes.peek());
  }

  private void pauseBefore(Step next) {
    var thread = new Thread(() -> runSecond(next), "second request");
    thread.setDaemon(true);
    paused = true;
    thread.start();
    while (thread.getState() == Thread.State.RUNNABLE && stepsOfSecond.get() < MAX_STEPS) {
      LockSupport.parkNanos(20_000);
    }
    paused = false;
  }

  private void runSecond(Step nextOfFirst) {
    LISTENER.set(
        step -> {
          stepsOfSecond.incrementAndGet();
          if (!paused || !step.clashesWith(nextOfFirst)) return;
          String collection = step.target().getClass().getSimpleName();
          clashes.add(
              "They can call %s and %s on the same %s at once, and that class is not thread-safe."
                  .formatted(nextOfFirst.member(), step.member(), collection));
        });
    resultOfSecond.completeAsync(second, Runnable::run);
  }
}
