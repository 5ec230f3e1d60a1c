package dev.cleanshop.web.security;

import static dev.cleanshop.web.rig.Shop.newEmail;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.client.Body;
import dev.cleanshop.client.ShopClient;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.web.rig.ContractCheck;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.Race;
import dev.cleanshop.web.rig.Visitor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Every route of the OpenAPI document, as every kind of caller. The buyer and the seller own what
 * the routes name.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WhoMayIT {

  private static final List<String> CALLERS =
      List.of("anonymous", "buyer", "another buyer", "seller", "another seller", "admin");

  /** The columns are in the order of {@link #CALLERS}. */
  private static final String TABLE =
      """
      x x x x x x  POST /api/auth/register
      x x x x x x  POST /api/auth/login
      x x x x x x  POST /api/auth/refresh
      x x x x x x  POST /api/auth/logout
      x x x x x x  POST /api/auth/password-reset
      x x x x x x  POST /api/auth/password-reset/confirm
      x x x x x x  POST /api/auth/verify-email
      . x x x x x  GET /api/me
      . x x x x x  POST /api/me/verify-email
      . x x x x x  POST /api/me/password
      . x x x x x  POST /api/me/email
      . x x x x x  POST /api/me/email/confirm
      . . . . . x  GET /api/users
      . . . . . x  POST /api/users
      . . . . . x  GET /api/users/{id}
      . . . . . x  PUT /api/users/{id}/roles
      . . . . . x  POST /api/users/{id}/disable
      . . . . . x  POST /api/users/{id}/enable
      . . . . . x  POST /api/users/{id}/invitation
      . . . . . x  GET /api/customers
      . . . . . x  POST /api/customers
      . x . . . x  GET /api/customers/{id}
      . x . . . x  PUT /api/customers/{id}
      . . . . . x  PUT /api/customers/{id}/earlier-orders
      x x x x x x  GET /api/categories
      x x x x x x  GET /api/products
      x x x x x x  GET /api/products/{sku}
      x x x x x x  GET /api/products/{sku}/price
      x x x x x x  POST /api/quotes
      . . . x x x  POST /api/products
      . . . x . x  PUT /api/products/{sku}
      . . . x . x  POST /api/products/{sku}/stock
      . . . x . x  DELETE /api/products/{sku}
      . . . x . x  POST /api/catalog/import
      . . . x x x  GET /api/catalog/export
      . x x . . .  GET /api/cart
      . x x . . .  PUT /api/cart/items/{sku}
      . x x . . .  DELETE /api/cart/items/{sku}
      . x x . . .  POST /api/cart/checkout
      . x . . . x  POST /api/orders
      . x x x x x  GET /api/orders
      . x . . . x  GET /api/orders/{id}
      . x . . . x  POST /api/orders/{id}/items
      . x . . . x  DELETE /api/orders/{id}/items/{sku}
      . x . . . x  POST /api/orders/{id}/confirm
      . x . . . x  POST /api/orders/{id}/payment-page
      x x x x x x  POST /api/webhooks/stripe
      . x . . . x  POST /api/orders/{id}/cancel
      . x . . . x  POST /api/orders/{id}/complete
      . . . . . x  POST /api/orders/{id}/ship
      . . . . . x  PUT /api/orders/{id}/tracking-number
      . . . . . x  POST /api/orders/{id}/deliver
      . . . . . x  GET /api/sandbox/payments
      . . . . . x  GET /api/jobs/backlog
      . . . . . x  GET /api/jobs/failing
      . . . . . x  POST /api/jobs/failing/{jobId}/retry
      . . . . . x  DELETE /api/jobs/failing/{jobId}
      . . . . . x  POST /api/jobs/refused-mail/retry
      """;

  private final LocalShop shop = LocalShop.shared();
  private final Visitor buyer = shop.newBuyer();
  private final Visitor seller = shop.newSeller();
  private final List<Visitor> callers =
      List.of(shop.anonymous(), buyer, shop.newBuyer(), seller, shop.newSeller(), shop.admin());
  private final JsonNode account = buyer.get("/api/me").orElseThrow();
  private final JsonNode document =
      ShopClient.at(shop.address()).get("/v3/api-docs", JsonNode.class).orElseThrow();

  static Stream<Arguments> rows() {
    return TABLE.lines().map(row -> row.split("  ")).map(row -> Arguments.of(row[1], row[0]));
  }

  @Test
  void theTableHasEveryRoute() {
    assertThat(rows().map(row -> (String) row.get()[0]))
        .containsExactlyInAnyOrderElementsOf(new ContractCheck(shop.address()).operations());
  }

  @Test
  void everyRouteThatTakesCredentialsIsRateLimited() {
    assertThat(
            document
                .get("paths")
                .propertyStream()
                .filter(route -> route.getKey().startsWith("/api/auth/")))
        .isNotEmpty()
        .allMatch(route -> route.getValue().at("/post/responses").has("429"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void onlyThoseInTheTableMay(String route, String expected) {
    String method = route.split(" ")[0];
    String template = route.split(" ")[1];
    String sku = "W-" + UUID.randomUUID();
    seller
        .post("/api/products", Map.of("sku", sku, "name", "Theirs", "price", 1, "stock", 9))
        .orElseThrow();
    String path =
        template
            .replace("{sku}", sku)
            .replace("{jobId}", "none")
            .replace("{id}", idIn(template, sku));

    String observed =
        callers.stream()
            .map(
                caller ->
                    mark(
                        caller,
                        caller
                            .client()
                            .send(method, path, bodyOf(method, template, sku), Unit.class)
                            .await()))
            .collect(joining(" "));

    assertThat(observed).as("%s", CALLERS).isEqualTo(expected);
  }

  private String idIn(String template, String sku) {
    if (template.startsWith("/api/orders/")) {
      return buyer.order(Visitor.item(sku, 1)).orElseThrow().get("id").asString();
    }
    // The buyer must stay signed in for the other rows.
    if (template.endsWith("/disable")) {
      return shop.newBuyer().get("/api/me").orElseThrow().get("id").asString();
    }
    return account.get(template.startsWith("/api/users/") ? "id" : "customerId").asString();
  }

  /** The document's example, changed where it would do harm or name nothing of an owner's. */
  private Body bodyOf(String method, String template, String sku) {
    if (template.endsWith("/import")) {
      return new Body("text/csv", ("sku,name,price\n" + sku + ",Mine,2\n").getBytes(UTF_8));
    }
    JsonNode example =
        document
            .get("paths")
            .get(template)
            .at(
                "/"
                    + method.toLowerCase(Locale.ROOT)
                    + "/requestBody/content/application~1json/example");
    if (!(example.deepCopy() instanceof ObjectNode body)) return null;
    if (body.has("email")) body.put("email", newEmail());
    if (body.has("stock")) body.put("sku", sku);
    if (body.has("roles")) body.putArray("roles").add("BUYER");
    if (template.equals("/api/orders")) {
      body.set("customerId", account.get("customerId"))
          .putArray("items")
          .addPOJO(Visitor.item(sku, 1));
    }
    return Body.json(body);
  }

  /**
   * Bad input is refused before ownership is looked at, so it would prove nothing, and shows as
   * itself.
   */
  private String mark(Visitor caller, Result<Unit> answer) {
    String outcome = Race.outcomeOf(answer);
    Set<String> refusals =
        caller == shop.anonymous()
            ? Set.of("access.sign_in_required")
            : Set.of("access.forbidden", "access.not_yours");
    if (refusals.contains(outcome)) return ".";
    return outcome.matches("(access|input|request|route|shop)\\..*") ? outcome : "x";
  }
}
