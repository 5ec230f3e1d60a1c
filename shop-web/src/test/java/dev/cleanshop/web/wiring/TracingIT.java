package dev.cleanshop.web.wiring;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.web.rig.JarShop;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.LongRunning;
import dev.cleanshop.web.rig.Once;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import dev.cleanshop.web.rig.TraceCollector;
import dev.cleanshop.web.rig.Visitor;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.proto.trace.v1.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

@Once
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@LongRunning
class TracingIT {
  private static final Map<String, String> SETTINGS = TestDatabase.fresh();

  private static TraceCollector collector;
  private static LocalShop shop;

  private final String email = Shop.newEmail();
  private final Visitor buyer = shop.newBuyer(email);
  private final String sku = shop.newProduct(9);

  @BeforeAll
  static void start() throws IOException {
    collector = new TraceCollector();
    SETTINGS.putAll(collector.settings());
    shop = LocalShop.start(SETTINGS);
  }

  @AfterAll
  static void stop() {
    collector.close();
    shop.close();
  }

  /** Sends the request as part of a new trace, and returns the shop's span for it. */
  private Span traced(Function<Visitor, Result<JsonNode>> request) {
    String trace = UUID.randomUUID().toString().replace("-", "");
    request.apply(buyer.withHeader("traceparent", "00-" + trace + "-00000000000000ab-01"));
    return collector.first(
        span ->
            hex(span.getTraceId()).equals(trace)
                && hex(span.getParentSpanId()).equals("00000000000000ab"));
  }

  private Span confirm(String token) {
    String path = Visitor.pathOf(place(buyer).orElseThrow());
    return traced(visitor -> visitor.post(path + "/confirm", Map.of("paymentToken", token)));
  }

  private Result<JsonNode> place(Visitor visitor) {
    return visitor.order(Visitor.terms("CARD"), List.of(Visitor.item(sku, 1)));
  }

  private static Span jobCausedBy(Span request, String name) {
    return collector.first(
        span ->
            span.getName().equals(name)
                && span.getLinksList().stream()
                    .anyMatch(link -> link.getTraceId().equals(request.getTraceId())));
  }

  private static String hex(ByteString id) {
    return HexFormat.of().formatHex(id.toByteArray());
  }

  @Test
  void theManualShowsTheRealSpansOfAnOrder() throws IOException {
    Span request = confirm("tok_ok");

    // Checking the caller's token adds a SELECT every two seconds.
    String spans = collector.tree(request).replaceAll("(?m)^  SELECT\n", "");

    assertThat(Files.readString(Path.of("../docs/tracing.md")))
        .contains(spans, collector.tree(jobCausedBy(request, "job send-order-mail")));
    assertThat(collector.paths()).containsExactly("/v1/traces");
  }

  @Test
  void aDeclinedCardIsAnOutcomeAndAnOutageIsAnError() {
    assertThat(collector.tree(confirm("tok_declined")))
        .contains("ConfirmOrder BUSINESS_RULE payment.declined")
        .doesNotContain("ERROR");
    assertThat(collector.tree(confirm("tok_down")))
        .contains("PaymentGateway.charge UNAVAILABLE payment.unavailable ERROR");
  }

  @Test
  void anAddressThatIsTakenIsNoError() {
    Span request =
        traced(
            visitor ->
                visitor.post(
                    "/api/auth/register",
                    Map.of("email", email, "password", Shop.PASSWORD, "name", "Twin")));

    assertThat(collector.tree(request)).contains("account.email_taken").doesNotContain("ERROR");
  }

  @Test
  void spansHoldNoPersonalDataTokenOrValue() {
    buyer.get("/api/orders?q=" + email).orElseThrow();
    assertThat(buyer.get("/api/products/private-words").isFailure()).isTrue();
    shop.anonymous().get("/api/no-such-route/private-words");
    shop.askForLink(email).orElseThrow();
    shop.awaitJobs();
    confirm("tok_ok");

    assertThat(collector.spans().toString())
        .contains("insert into", "/api/products/{sku}")
        .doesNotContain(
            "@example.com",
            "private-words",
            "Test Buyer",
            "Main Street",
            "tok_",
            "eyJ",
            Shop.PASSWORD,
            sku);
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void aLogLineHasTheIdOfItsTrace(CapturedOutput output) {
    String trace = hex(traced(this::place).getTraceId());

    assertThat(output.toString().lines())
        .anyMatch(
            line -> line.contains("PlaceOrder CREATED") && line.contains(" trace=" + trace + "] "));
  }

  @Test
  void sqlOutsideARequestOrAJobMakesNoTrace() {
    confirm("tok_ok");

    assertThat(collector.spans())
        .filteredOn(span -> span.getParentSpanId().isEmpty())
        .isNotEmpty()
        .allMatch(span -> TraceCollector.attribute(span, "db.query.text").isEmpty());
  }

  @Test
  void withoutAnEndpointThereIsNothingThatCouldSend() {
    assertThatThrownBy(() -> LocalShop.shared().bean(OpenTelemetry.class))
        .isInstanceOf(NoSuchBeanDefinitionException.class);
    assertThat(shop.bean(OpenTelemetry.class)).isNotNull();
  }

  @Test
  void aJobKeepsItsLinkAcrossARestart() {
    Span request = traced(this::place);
    shop.close();

    shop = LocalShop.start(SETTINGS);
    shop.bean(JdbcClient.class)
        .sql("update job set execution_time = now() where task_name = 'expire-order'")
        .update();

    assertThat(collector.tree(jobCausedBy(request, "job expire-order"))).contains("ExpireOrder OK");
  }

  /** The queue for spans holds 2,048, so this also shows that a full queue blocks nothing. */
  @Test
  @Order(Integer.MAX_VALUE)
  void theShopGoesOnWhileTheCollectorDoesNotAnswer() {
    collector.fallSilent();

    assertThat(
            IntStream.range(0, 1000)
                .mapToObj(
                    n -> buyer.client().get("/api/products/" + sku + "/price", JsonNode.class)))
        .noneMatch(Result::isFailure);
    assertThat(place(buyer)).succeeded();
  }

  @Test
  void theEndpointForTracesAloneTurnsTracingOn() throws IOException {
    try (var own = new TraceCollector()) {
      Map<String, String> settings = TestDatabase.fresh();
      settings.putAll(own.settings());
      settings.put(
          "OTEL_EXPORTER_OTLP_TRACES_ENDPOINT",
          settings.remove("OTEL_EXPORTER_OTLP_ENDPOINT") + "/own");
      try (JarShop jar = JarShop.start(settings)) {
        jar.anonymous().get("/api/products/MOUSE").orElseThrow();
        own.first(span -> span.getName().equals("GetProduct"));
      }
      assertThat(own.paths()).containsExactly("/own");
    }
  }
}
