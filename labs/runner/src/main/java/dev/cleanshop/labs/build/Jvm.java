package dev.cleanshop.labs.build;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Starts Java programs that do not outlive the runner. */
public final class Jvm {
  /** These programs run for seconds or minutes, so a quick start beats peak speed. */
  private static final List<String> OPTIONS =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-XX:MetaspaceSize=256m",
          "-Xms128m",
          "-Xmx768m");

  private Jvm() {}

  /** The class path goes through a file in the folder, being too long for Windows' command line. */
  public static ProcessBuilder command(Path folder, List<Path> classPath, List<String> arguments)
      throws IOException {
    Path file = folder.resolve("class-path");
    Files.writeString(
        file,
        "-cp \"" + join(classPath).replace("\\", "\\\\").replace("\"", "\\\"") + "\"",
        // The launcher reads the file in the system's charset, which on Windows is not UTF-8.
        Charset.forName(System.getProperty("native.encoding")));

    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(OPTIONS);
    command.add("@" + file);
    command.addAll(arguments);
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  /** The exit status, or nothing if the program had to be stopped at the limit. */
  public static Optional<Integer> run(ProcessBuilder command, Duration limit)
      throws IOException, InterruptedException {
    Process process = command.start();
    var onShutdown = new Thread(() -> end(process));
    Runtime.getRuntime().addShutdownHook(onShutdown);
    try {
      return process.waitFor(limit.toSeconds(), TimeUnit.SECONDS)
          ? Optional.of(process.exitValue())
          : Optional.empty();
    } finally {
      end(process);
      forget(onShutdown);
    }
  }

  public static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  private static void end(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  private static void forget(Thread hook) throws InterruptedException {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      throw new InterruptedException("The runner is being stopped.");
    }
  }
}
