package dev.cleanshop.labs.kit.run;

import static java.util.Objects.requireNonNullElse;

import java.net.http.HttpTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Why a check failed, in words for the learner.
 *
 * @param frames where it happened, innermost first. The runner picks the learner's own.
 * @param fatal whether the JVM is unfit to run another check
 */
record Failure(String happened, List<StackTraceElement> frames, boolean fatal) {
  static final Failure EXITED =
      new Failure(
          "The program ended in the middle of this check. Does something call System.exit?",
          List.of(),
          true);

  static Failure of(Throwable thrown) {
    List<Throwable> chain =
        Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).limit(50).toList();
    Throwable root = chain.get(chain.size() - 1);
    if (root instanceof HttpTimeoutException) return stuck("The shop did not answer a request.");

    var frames = new ArrayList<StackTraceElement>();
    chain.forEach(link -> frames.addAll(0, List.of(link.getStackTrace())));
    String lead =
        thrown instanceof AssertionError && chain.size() > 1 ? thrown.getMessage() + "\n" : "";
    return new Failure(lead + describe(root), frames, root instanceof OutOfMemoryError);
  }

  /** For code that does not come back. Whichever thread is in the learner's code shows where. */
  static Failure stuck(String happened) {
    return new Failure(
        happened + " Look for a loop that never ends, or a wait for something that never comes.",
        Thread.getAllStackTraces().values().stream().flatMap(Stream::of).toList(),
        true);
  }

  private static String describe(Throwable root) {
    String message = requireNonNullElse(root.getMessage(), "").strip();
    if (root instanceof AssertionError) return withAHeading(message);
    if (root instanceof UnsupportedOperationException && message.startsWith("Step ")) {
      return "This part is not written yet.";
    }
    if (root instanceof StackOverflowError) return "A method calls itself without end.";
    if (root instanceof OutOfMemoryError) {
      return "The memory ran out. Look for a loop that never ends.";
    }
    if (root instanceof IncompatibleClassChangeError || root instanceof ClassNotFoundException) {
      return "The checks use something that you have renamed, changed or removed: " + message;
    }
    return root.getClass().getSimpleName()
        + " was thrown"
        + (message.isEmpty() ? "." : ": " + message);
  }

  /**
   * Turns AssertJ's "[description] message" into two lines. The description can contain more
   * brackets, for example in the text of a record.
   */
  private static String withAHeading(String message) {
    if (!message.startsWith("[")) return message;
    int depth = 0;
    for (int at = 0; at < message.length(); at++) {
      if (message.charAt(at) == '[') depth++;
      if (message.charAt(at) == ']' && --depth == 0) {
        return message.substring(1, at) + ":\n" + message.substring(at + 1).stripLeading();
      }
    }
    return message;
  }
}
