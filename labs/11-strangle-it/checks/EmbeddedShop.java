package dev.cleanshop.labs.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import dev.cleanshop.labs.compare.servers.Program;
import dev.cleanshop.labs.kit.Kept;
import dev.cleanshop.labs.kit.OwnClassesFirst;
import dev.cleanshop.labs.kit.Places;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringApplicationRunListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.test.util.ReflectionTestUtils;

/**
 * The workspace's legacy shop inside this JVM, which starts in a second. It has a class loader of
 * its own, because the shop keeps its settings and its carts in static fields.
 */
final class EmbeddedShop extends Process {
  private static final int LOWEST_BCRYPT_COST = 4;

  private ConfigurableApplicationContext context;

  private EmbeddedShop(Map<String, String> settings, Path log) throws IOException {
    var loader = new OwnClassesFirst(Places.classes(), getClass().getClassLoader());
    String[] arguments = {"--server.port=" + settings.get("SERVER_PORT")};
    settings.forEach(System::setProperty);
    System.setProperty("LEGACY_PAYMENT_MILLIS", "0");
    try {
      loader.asContext(
          () ->
              SpringApplication.withHook(
                  application -> new KeepTheContext(), () -> start(loader, arguments)));
    } catch (Exception thrown) {
      throw new AssertionError("Your legacy shop does not start.", thrown);
    } finally {
      settings.keySet().forEach(System::clearProperty);
    }
    Files.writeString(log, "");
    copyExceptionsTo(log);
  }

  /** A shop that has these settings, in place of those that it is started with. */
  static Program with(Map<String, String> overrides) {
    Program.Launcher launcher =
        (settings, log) -> {
          var all = new HashMap<>(settings);
          all.putAll(overrides);
          return new EmbeddedShop(all, log);
        };
    return new Program("legacy shop", List.of(), Optional.of(launcher));
  }

  private static Class<?> start(ClassLoader loader, String[] arguments) throws Exception {
    makeHashingQuick(loader);
    Class<?> application = loader.loadClass("dev.cleanshop.legacy.LegacyApplication");
    application.getMethod("main", String[].class).invoke(null, (Object) arguments);
    return application;
  }

  /** The real hash is slow on purpose, and the checks register a new buyer each time. */
  private static void makeHashingQuick(ClassLoader loader) throws ClassNotFoundException {
    Class<?> accounts = loader.loadClass("dev.cleanshop.legacy.AccountController");
    Object encoder = ReflectionTestUtils.getField(accounts, "PASSWORDS");
    ReflectionTestUtils.setField(encoder, "strength", LOWEST_BCRYPT_COST);
  }

  private final class KeepTheContext implements SpringApplicationRunListener {
    @Override
    public void contextPrepared(ConfigurableApplicationContext prepared) {
      context = prepared;
    }
  }

  /** An error page does not show its exception, so a check reads it from the log. */
  private static void copyExceptionsTo(Path log) throws IOException {
    var file = new PrintStream(Files.newOutputStream(log), true, UTF_8);
    var appender =
        new AppenderBase<ILoggingEvent>() {
          @Override
          protected void append(ILoggingEvent event) {
            if (event.getThrowableProxy() instanceof ThrowableProxy thrown) {
              file.println(NestedExceptionUtils.getMostSpecificCause(thrown.getThrowable()));
            }
          }
        };
    appender.start();
    var root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    root.addAppender(appender);
    Kept.afterThisRun(() -> root.detachAppender(appender));
  }

  @Override
  public void destroy() {
    context.close();
  }

  @Override
  public boolean isAlive() {
    return context.isActive();
  }

  @Override
  public int waitFor() {
    return 0;
  }

  @Override
  public int exitValue() {
    return 0;
  }

  @Override
  public OutputStream getOutputStream() {
    return OutputStream.nullOutputStream();
  }

  @Override
  public InputStream getInputStream() {
    return InputStream.nullInputStream();
  }

  @Override
  public InputStream getErrorStream() {
    return InputStream.nullInputStream();
  }
}
