package dev.cleanshop.labs.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cleanshop.core.account.Secret;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;

/** Finds out what some code prints or logs. */
final class Output {
  private static final int PART = 6;

  private Output() {}

  /** A use case can log only through the JDK, so one handler sees all its messages. */
  static String of(Runnable code) {
    var bytes = new ByteArrayOutputStream();
    var capture = new PrintStream(bytes, true, UTF_8);
    var handler = new StreamHandler(capture, new SimpleFormatter());
    handler.setLevel(Level.ALL);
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
      code.run();
    } finally {
      System.setOut(out);
      System.setErr(err);
      root.setLevel(level);
      root.removeHandler(handler);
      handler.flush();
    }
    return bytes.toString(UTF_8);
  }

  /** A shortened token also gives away a part of the secret. */
  static boolean showsAPartOf(Secret token, String output) {
    String text = token.reveal();
    return output.contains(text.substring(0, PART))
        || output.contains(text.substring(text.length() - PART));
  }
}
