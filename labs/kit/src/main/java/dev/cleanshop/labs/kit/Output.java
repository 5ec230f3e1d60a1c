package dev.cleanshop.labs.kit;

import static ch.qos.logback.classic.Level.TRACE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.slf4j.LoggerFactory;

/** Finds out what some code prints or logs. */
public final class Output {
  private static final int PART = 6;

  /**
   * These loggers are ignored. At their finest level, the HTTP client and Tomcat log each request
   * with its secrets, and that is not the learner's mistake.
   */
  private static final String LIBRARIES = "(jdk|sun|com\\.sun|org|jakarta)\\..*";

  /** The code to watch, which may throw a checked exception. */
  public interface Code {
    void run() throws Exception;
  }

  private Output() {}

  /**
   * Runs the code, and returns what it has printed or logged. A use case logs through the JDK's
   * logging, and the legacy shop can also use Logback.
   */
  public static String of(Code code) throws Exception {
    var bytes = new ByteArrayOutputStream();
    var capture = new PrintStream(bytes, true, UTF_8);
    var handler = new StreamHandler(capture, new SimpleFormatter());
    handler.setLevel(Level.ALL);
    handler.setFilter(record -> !String.valueOf(record.getLoggerName()).matches(LIBRARIES));
    Logger root = Logger.getLogger("");
    Level level = root.getLevel();
    PrintStream out = System.out;
    PrintStream err = System.err;
    // The first call creates the console's handler, which must get the real System.err.
    root.getHandlers();
    root.addHandler(handler);
    root.setLevel(Level.ALL);
    System.setOut(capture);
    System.setErr(capture);
    try {
      withAllOfLogback(code);
    } finally {
      System.setOut(out);
      System.setErr(err);
      root.setLevel(level);
      root.removeHandler(handler);
      handler.flush();
    }
    return bytes.toString(UTF_8);
  }

  /** Turns on all log levels, because a secret in a debug message is a mistake too. */
  private static void withAllOfLogback(Code code) throws Exception {
    var shop = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("dev.cleanshop");
    var level = shop.getLevel();
    shop.setLevel(TRACE);
    try {
      code.run();
    } finally {
      shop.setLevel(level);
    }
  }

  /** A shortened token also gives away a part of the secret. */
  public static boolean showsAPartOf(String text, String output) {
    return output.contains(text.substring(0, PART))
        || output.contains(text.substring(text.length() - PART));
  }

  /** Fails with the first line of the output that has the secret. */
  public static void assertHides(String secret, Code code) throws Exception {
    Optional<String> line = of(code).lines().filter(it -> it.contains(secret)).findFirst();
    if (line.isPresent()) throw new AssertionError("Your code wrote this line: " + line.get());
  }
}
