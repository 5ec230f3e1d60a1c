package dev.cleanshop.labs.kit;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.web.context.request.RequestContextHolder;

/** Stops one HTTP request just before it commits, so that it keeps its locks. */
final class CommitPause implements TransactionExecutionListener {

  /** The request completes {@code reached}, and then waits for {@code resumed}. */
  record Pause(CompletableFuture<Void> reached, CompletableFuture<Void> resumed) {}

  private final AtomicReference<@Nullable Pause> next = new AtomicReference<>();

  Pause atNextCommit() {
    var pause = new Pause(new CompletableFuture<>(), new CompletableFuture<>());
    next.set(pause);
    return pause;
  }

  @Override
  public void beforeCommit(TransactionExecution transaction) {
    boolean isBackgroundJob = RequestContextHolder.getRequestAttributes() == null;
    if (isBackgroundJob || transaction.isReadOnly()) return;

    Pause pause = next.getAndSet(null);
    if (pause == null) return;
    pause.reached().complete(null);
    pause.resumed().join();
  }
}
