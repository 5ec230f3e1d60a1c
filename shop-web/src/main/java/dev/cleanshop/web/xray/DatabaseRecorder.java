package dev.cleanshop.web.xray;

import javax.sql.DataSource;
import net.ttddyy.dsproxy.support.ProxyDataSourceBuilder;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.util.StringUtils;

/** Records each transaction and each SQL statement. */
final class DatabaseRecorder implements BeanPostProcessor, TransactionExecutionListener {
  private static final Participant DATABASE = Participant.DATABASE;

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (!(bean instanceof DataSource database)) return bean;
    return ProxyDataSourceBuilder.create(database)
        .beforeQuery((run, queries) -> enter(queries.isEmpty() ? "" : queries.get(0).getQuery()))
        .afterQuery((run, queries) -> Recorder.leave(DATABASE, "", run.getThrowable()))
        .build();
  }

  @Override
  public void afterBegin(TransactionExecution transaction, @Nullable Throwable thrown) {
    if (thrown == null) Recorder.enter(new Node(Node.Kind.FRAME, DATABASE, "Transaction"));
  }

  @Override
  public void afterCommit(TransactionExecution transaction, @Nullable Throwable thrown) {
    Recorder.leave(DATABASE, thrown == null ? "commit" : "rollback", thrown);
  }

  @Override
  public void afterRollback(TransactionExecution transaction, @Nullable Throwable thrown) {
    Recorder.leave(DATABASE, "rollback", thrown);
  }

  private static void enter(String sql) {
    if (!Recorder.isRunning()) return;
    Recorder.enter(new Node(Node.Kind.CALL, DATABASE, withoutValues(sql)));
  }

  /**
   * A learner may have joined a value into the statement. So each literal becomes a placeholder
   * too.
   */
  static String withoutValues(String sql) {
    String masked = sql.replaceAll("'[^']*+'?|\\b\\d[\\d.]*+", "?").replaceAll("\\s+", " ");
    return StringUtils.truncate(masked.replaceAll("\\?(?:,? ?\\?)++", "?, …").strip(), 1000);
  }
}
