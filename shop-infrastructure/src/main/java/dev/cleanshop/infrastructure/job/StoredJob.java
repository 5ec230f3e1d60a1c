package dev.cleanshop.infrastructure.job;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.kagkarlsson.scheduler.serializer.Serializer;
import dev.cleanshop.usecases.job.Durable;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.springframework.context.i18n.LocaleContextHolder;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The data of a row in the job table, kept as JSON.
 *
 * @param input the job's own fields
 * @param correlationId of the request that caused the job, so that one search of the log finds both
 * @param language of that request, for a mail. It is null in a job that no request caused.
 * @param traceParent from {@link JobObserver#cause}. It is null if tracing was off.
 */
record StoredJob(
    JsonNode input,
    String correlationId,
    String lastError,
    @Nullable String lastErrorCode,
    @Nullable String language,
    @Nullable String traceParent) {

  static final String TABLE = "job";

  /** The due time of a job that was given up. */
  static final Instant NEVER = Instant.parse("9999-01-01T00:00:00Z");

  static final JsonMapper JSON = new JsonMapper();

  static final Serializer SERIALIZER =
      new Serializer() {
        @Override
        public byte[] serialize(Object data) {
          return JSON.writeValueAsBytes(data);
        }

        @Override
        public <T> T deserialize(Class<T> type, byte[] data) {
          return JSON.readValue(data, type);
        }
      };

  static StoredJob of(Object input, @Nullable String traceParent) {
    boolean hasLanguage = LocaleContextHolder.getLocaleContext() != null;
    return new StoredJob(
        JSON.valueToTree(input),
        requireNonNullElse(MDC.get("correlationId"), UUID.randomUUID().toString()),
        "",
        null,
        hasLanguage ? LocaleContextHolder.getLocale().toLanguageTag() : null,
        traceParent);
  }

  static Durable settingsOf(Class<?> job) {
    return requireNonNull(
        job.getAnnotation(Durable.class), () -> job.getName() + " is a job, and needs @Durable.");
  }

  StoredJob failedWith(String error, String code) {
    return new StoredJob(input, correlationId, error, code, language, traceParent);
  }
}
