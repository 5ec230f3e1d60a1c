package dev.cleanshop.web.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;

import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.LongRunning;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.TestDatabase;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** A start that cannot succeed says why in one line. JarIT shows the same for the whole process. */
@Once
@ExtendWith(OutputCaptureExtension.class)
@LongRunning
class FailedStartIT {

  private static void assertRefused(
      Map<String, String> changes, CapturedOutput output, String why) {
    Map<String, String> settings = TestDatabase.fresh();
    settings.putAll(changes);
    int before = output.length();

    assertThatException().isThrownBy(() -> LocalShop.start(settings));

    // The shop that other tests share may log a job of its own meanwhile. If it logs just
    // while this start sets Logback up again, Logback prints a warning about missing appenders.
    assertThat(
            output
                .toString()
                .substring(before)
                .lines()
                .filter(line -> !line.contains("db-scheduler"))
                .filter(line -> !line.contains("No appenders present")))
        .singleElement()
        .asString()
        .contains(why);
  }

  private static ServerSocket anyPort() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  }

  @Test
  void aPortThatIsInUse(CapturedOutput output) throws IOException {
    try (ServerSocket taken = anyPort()) {
      String port = String.valueOf(taken.getLocalPort());
      assertRefused(Map.of("SERVER_PORT", port), output, "Port " + port + " is in use");
    }
  }

  @Test
  void aDatabaseThatCannotBeReached(CapturedOutput output) throws IOException {
    String address;
    try (ServerSocket closed = anyPort()) {
      address = "127.0.0.1:" + closed.getLocalPort();
    }
    assertRefused(
        Map.of("SPRING_DATASOURCE_URL", "jdbc:postgresql://" + address + "/shop"),
        output,
        "The database cannot be reached (Connection to " + address + " refused)");
  }

  @Test
  void aDataFolderThatCannotBeWritten(@TempDir Path folder, CapturedOutput output)
      throws IOException {
    Path file = Files.createFile(folder.resolve("a file"));
    assertRefused(
        Map.of("SHOP_DATA_DIR", file.toString()), output, "The data folder cannot be written");
  }

  @Test
  void aValueThatCannotBeRead(CapturedOutput output) {
    assertRefused(
        Map.of("SHOP_ORDER_HOLD", "soon"),
        output,
        "SHOP_ORDER_HOLD has a value that cannot be read");
  }

  @Test
  void anUnknownTimeZone(CapturedOutput output) {
    assertRefused(
        Map.of("SHOP_TIME_ZONE", "Berlin"),
        output,
        "SHOP_TIME_ZONE has a value that cannot be read");
  }

  @ParameterizedTest
  @CsvSource({
    "SHOP_CORS_ORIGINS, *, must list exact origins",
    "SHOP_CORS_ORIGINS, https://app.example.com/shop, must list exact origins",
    "SHOP_CORS_ORIGINS, https://app.example.com:443, must list exact origins",
    "SHOP_OIDC_CLIENT_ID, shop, needs SHOP_OIDC_ISSUER",
    "SHOP_OIDC_CLIENT_SECRET, secret, needs SHOP_OIDC_CLIENT_ID",
    "SHOP_STRIPE_SECRET_KEY, sk_test_1, and SHOP_STRIPE_WEBHOOK_SECRET must be set together",
    "SHOP_STRIPE_SECRET_KEY, pk_test_1, must be a secret key",
    "SHOP_STRIPE_WEBHOOK_SECRET, we_1, must be a signing secret",
    "OTEL_EXPORTER_OTLP_ENDPOINT, localhost:4318, must be an address",
    "OTEL_EXPORTER_OTLP_TRACES_ENDPOINT, localhost:4318, must be an address",
    "SHOP_BASE_URL, https://example.com/shop, can have no other path"
  })
  void aSettingThatCannotWork(String name, String value, String why, CapturedOutput output) {
    assertRefused(Map.of(name, value), output, name + " " + why);
  }

  @Test
  void aWrongSettingIsNamedByItsVariableAlone(CapturedOutput output) {
    assertRefused(
        Map.of("SHOP_TAX_RATE", "19"), output, "The settings are wrong: SHOP_TAX_RATE must be");
  }

  @Test
  void aCurrencyWithThreeDecimalsAtStripe(CapturedOutput output) {
    assertRefused(
        Map.of(
            "SHOP_CURRENCY",
            "KWD",
            "SHOP_STRIPE_SECRET_KEY",
            "sk_test_1",
            "SHOP_STRIPE_WEBHOOK_SECRET",
            "whsec_1"),
        output,
        "SHOP_CURRENCY must have at most two decimals");
  }
}
