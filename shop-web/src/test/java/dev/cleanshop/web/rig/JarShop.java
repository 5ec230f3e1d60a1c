package dev.cleanshop.web.rig;

import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The real jar in a process of its own, which a test can kill. */
public final class JarShop extends Shop implements AutoCloseable {

  private static final Pattern OPEN = Pattern.compile("http://localhost:(\\d+)/swagger-ui.html");

  private final Process process;
  private final Path output;

  private JarShop(int port, Process process, Path output) {
    super(port);
    this.process = process;
    this.output = output;
  }

  /**
   * Starts the jar, and waits for its welcome.
   *
   * @throws IllegalStateException with all that it printed, if it stops instead
   */
  public static JarShop start(Map<String, String> settings) throws IOException {
    Path output =
        Files.createTempFile(Files.createDirectories(Path.of("target", "shops")), "jar", ".log");
    var command =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // The same time zone, language and charset as the tests have.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.matches("-D(user\\.|file\\.encoding).*"))
        .forEach(command.command()::add);
    command
        .command()
        .addAll(
            List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:MetaspaceSize=256m",
                "-Xmx256m",
                "-jar",
                "target/shop.jar"));
    command.environment().keySet().removeIf(name -> name.matches("(SHOP|SPRING|SERVER|OTEL)_.*"));
    command.environment().putAll(Map.of("SERVER_PORT", "0", "SHOP_ADMIN_PASSWORD", PASSWORD));
    command.environment().putAll(settings);
    Process process = command.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));

    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> !process.isAlive() || OPEN.matcher(Files.readString(output)).find());
    Matcher open = OPEN.matcher(Files.readString(output));
    if (!open.find()) throw new IllegalStateException(Files.readString(output));
    return new JarShop(Integer.parseInt(open.group(1)), process, output);
  }

  public String output() throws IOException {
    return Files.readString(output);
  }

  /** Sends SIGTERM, as a service manager does. On Windows, this kills the process. */
  public void stop() {
    process.destroy();
    process.onExit().join();
  }

  /** {@code kill -9}: no shutdown hook runs, and nothing is flushed. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
