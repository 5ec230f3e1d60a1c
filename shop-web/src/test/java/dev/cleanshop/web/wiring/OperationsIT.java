package dev.cleanshop.web.wiring;

import static dev.cleanshop.core.result.FailureKind.UNAVAILABLE;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cleanshop.client.ShopClient;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.web.rig.FormClient;
import dev.cleanshop.web.rig.JarShop;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.LongRunning;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.Race;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.Visitor;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.springframework.http.HttpHeaders;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The jar in an operator's hands. */
@Once
@LongRunning
class OperationsIT {

  private static final String SCRAPER_PASSWORD = "the scraper's own password";

  private static HttpResponse<byte[]> get(Shop shop, String path, String authorization) {
    HttpRequest request =
        HttpRequest.newBuilder(shop.address().resolve(path))
            .header("Authorization", authorization)
            .build();
    return ShopClient.Transport.http().send(request).join();
  }

  private static String bearer(Shop shop, String email) {
    return "Bearer "
        + shop.tokens(email, Shop.PASSWORD).orElseThrow().get("accessToken").asString();
  }

  @Test
  void metricsAreForAdminsAndTheScraper() {
    Map<String, String> settings = TestDatabase.fresh();
    settings.put("SHOP_METRICS_PASSWORD", SCRAPER_PASSWORD);
    try (LocalShop shop = LocalShop.start(settings)) {
      String email = Shop.newEmail();
      shop.newBuyer(email).order(Visitor.item("DUCK", 99));
      ToIntFunction<String> status =
          authorization -> get(shop, "/actuator/prometheus", authorization).statusCode();

      assertThat(
              Stream.of(
                      "None",
                      "Basic " + HttpHeaders.encodeBasicAuth("metrics", "guess", UTF_8),
                      bearer(shop, email),
                      bearer(shop, Shop.ADMIN_EMAIL))
                  .mapToInt(status))
          .containsExactly(401, 401, 403, 200);
      assertThat(
              new String(
                  get(
                          shop,
                          "/actuator/prometheus",
                          "Basic "
                              + HttpHeaders.encodeBasicAuth("metrics", SCRAPER_PASSWORD, UTF_8))
                      .body(),
                  UTF_8))
          .contains(
              "shop_usecase_seconds_count{outcome=\"CONFLICT\",usecase=\"PlaceOrder\"} 1",
              "\nshop_jobs_backlog ",
              "\nshop_jobs_failing 0");
    }
  }

  @Test
  void anOverloadedShopRefusesAndIsStillAlive() throws IOException {
    Map<String, String> settings = TestDatabase.fresh();
    settings.put("SHOP_MAX_REQUESTS", "2");
    try (LocalShop shop = LocalShop.start(settings);
        var first = new Socket("127.0.0.1", shop.address().getPort());
        var second = new Socket("127.0.0.1", shop.address().getPort())) {
      for (Socket slow : List.of(first, second)) {
        slow.getOutputStream()
            .write(
                "POST /api/quotes HTTP/1.1\r\nHost: shop\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n{"
                    .getBytes(UTF_8));
      }

      await()
          .pollDelay(Duration.ofMillis(500))
          .untilAsserted(
              () ->
                  assertThat(shop.anonymous().get("/api/products/MOUSE")).failedWith("shop.busy"));
      assertThat(get(shop, "/actuator/health/liveness", "None").statusCode()).isEqualTo(200);
      first.shutdownOutput();
      await()
          .untilAsserted(() -> assertThat(shop.anonymous().get("/api/products/MOUSE")).succeeded());
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no SIGTERM")
  void aStopLetsAPaymentFinishAndEveryLineOfTheLogIsJson() throws IOException {
    Map<String, String> settings = TestDatabase.fresh();
    settings.putAll(Map.of("SHOP_RETRY_PAUSE", "1s", "LOGGING_STRUCTURED_FORMAT_CONSOLE", "ecs"));
    try (JarShop shop = JarShop.start(settings)) {
      Visitor buyer = shop.newBuyer().withHeader("X-Correlation-Id", "slow-payment");
      String order =
          Visitor.pathOf(
              buyer.order(Visitor.terms("CARD"), List.of(Visitor.item("MOUSE", 1))).orElseThrow());
      var payment =
          CompletableFuture.supplyAsync(
              () -> buyer.post(order + "/confirm", Map.of("paymentToken", "tok_flaky")),
              work -> new Thread(work).start());
      await()
          .until(
              () ->
                  TestDatabase.jdbc(settings)
                          .queryForObject("select count(*) from sandbox_payment", Integer.class)
                      == 1);

      shop.stop();

      assertThat(payment.join().map(paid -> paid.get("status").asString()))
          .succeededWith("PROCESSING");
      assertThat(shop.output().lines().map(new JsonMapper()::readTree))
          .allMatch(line -> line.at("/log/level").asString().equals("INFO"))
          .anyMatch(line -> line.path("correlationId").asString("").equals("slow-payment"));
    }
  }

  @Test
  void whileTheDatabaseIsAwayEverythingIsUnavailableAndThenTheShopRecovers() {
    Map<String, String> settings = TestDatabase.fresh();
    try (LocalShop shop = LocalShop.start(settings)) {
      Visitor buyer = shop.newBuyer();
      String sku = shop.newProduct(100_000);
      var outage =
          CompletableFuture.runAsync(
              () -> TestDatabase.admitConnections(settings, false),
              CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS));
      List<Result<JsonNode>> firstRefusals =
          Race.of(
              8,
              n ->
                  Stream.generate(() -> buyer.order(Visitor.item(sku, 1)))
                      .limit(5000)
                      .filter(Result::isFailure)
                      .findFirst()
                      .orElseThrow());
      outage.join();

      assertThat(firstRefusals).allSatisfy(refusal -> assertThat(refusal).failedAs(UNAVAILABLE));
      assertThat(shop.anonymous().get("/api/products")).failedWith("shop.unavailable");
      assertThat(shop.tokens(Shop.ADMIN_EMAIL, Shop.PASSWORD)).failedWith("shop.unavailable");
      assertThat(new FormClient(shop).open("/").statusCode()).isEqualTo(503);
      assertThat(get(shop, "/actuator/health/readiness", "None").statusCode()).isEqualTo(503);
      assertThat(get(shop, "/actuator/health/liveness", "None").statusCode()).isEqualTo(200);

      TestDatabase.admitConnections(settings, true);
      await()
          .atMost(Duration.ofSeconds(30))
          .untilAsserted(() -> assertThat(buyer.order(Visitor.item(sku, 1))).succeeded());
      assertThat(shop.stockOf(sku) + buyer.allOrders().size()).isEqualTo(100_000);
    }
  }
}
