package dev.cleanshop.labs.compare.servers;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A temporary folder, and the processes that work in it. Closing it kills them and deletes it, and
 * so does the end of this JVM, by Ctrl-C too.
 */
public final class Scratch implements AutoCloseable {

  /** Nothing else is inherited, or a stray SPRING_DATASOURCE_URL would lead to real data. */
  private static final Set<String> INHERITED = Set.of("PATH", "SYSTEMROOT", "LANG", "LC_ALL", "TZ");

  private final Path folder;
  private final List<Process> processes = new ArrayList<>();
  private boolean closed;

  private Scratch(Path folder) {
    this.folder = folder;
  }

  public static Scratch open() {
    try {
      var scratch = new Scratch(Files.createTempDirectory("clean-shop-compare-"));
      Runtime.getRuntime().addShutdownHook(new Thread(scratch::close));
      return scratch;
    } catch (IOException e) {
      throw new CannotCompare("A temporary folder cannot be made", e);
    }
  }

  public Path resolve(String name) {
    return folder.resolve(name);
  }

  synchronized Process start(Program program, Map<String, String> settings, Path log) {
    if (closed) throw new CannotCompare("The comparison was stopped.");
    var builder = new ProcessBuilder(commandFor(program)).directory(folder.toFile());
    builder.redirectErrorStream(true).redirectOutput(Redirect.to(log.toFile()));
    builder
        .environment()
        .keySet()
        .removeIf(name -> !INHERITED.contains(name.toUpperCase(Locale.ROOT)));
    builder.environment().putAll(settings);
    try {
      Process process =
          program.launcher().isPresent()
              ? program.launcher().get().start(settings, log)
              : builder.start();
      processes.add(process);
      return process;
    } catch (IOException e) {
      throw new CannotCompare("The " + program.name() + " cannot be started", e);
    }
  }

  public synchronized boolean isClosed() {
    return closed;
  }

  @Override
  public synchronized void close() {
    if (closed) return;
    closed = true;
    processes.forEach(process -> process.destroyForcibly().onExit().join());
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) Files.delete(file);
    } catch (IOException e) {
      throw new CannotCompare(folder + " cannot be deleted", e);
    }
  }

  private List<String> commandFor(Program program) {
    Stream<String> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.io.tmpdir=" + folder,
            // For a quick start, since these processes live for a minute.
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:MetaspaceSize=256m",
            "-XX:-UsePerfData");
    return Stream.concat(java, program.arguments().stream()).toList();
  }
}
