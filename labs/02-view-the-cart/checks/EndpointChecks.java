package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.core.annotation.AnnotatedElementUtils.findMergedAnnotation;

import dev.cleanshop.labs.kit.Architecture;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Endpoint;
import dev.cleanshop.labs.kit.RunningShop;
import dev.cleanshop.labs.kit.Visitor;
import dev.cleanshop.usecases.cart.CartView;
import dev.cleanshop.usecases.cart.ViewCart;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.web.http.Fails;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import tools.jackson.databind.JsonNode;

class EndpointChecks {
  private static final Set<String> GIVEN_ROUTES =
      Set.of("setCartItem", "removeCartItem", "checkOutCart");

  private final RunningShop shop = RunningShop.shop();

  @Check(step = 4, rule = "GET /api/cart shows a buyer what they put in their cart.")
  void showsTheCart() {
    String sku = shop.newProduct("12.50", 5);
    Visitor buyer = shop.newBuyer();
    buyer.put("/api/cart/items/" + sku, Map.of("quantity", 2)).expect(200);

    buyer.get("/api/cart").expect(200).expect("/items/0/sku", sku).expect("/subtotal", "25.00");
  }

  @Check(
      step = 4,
      rule = "The request goes through the pipeline, so the use case's rule of access holds.")
  void keepsOutOthers() {
    shop.admin().get("/api/cart").expect(403, "access.forbidden");
    shop.anonymous().get("/api/cart").expect(401);
  }

  @Check(step = 4, rule = "The shop's rules of architecture still hold.", guard = true)
  void keepsTheArchitecture() {
    Architecture.assertKept();
  }

  @Check(step = 4, rule = "An empty cart is 200, and the route answers only GET.")
  void showsAnEmptyCart() {
    Visitor buyer = shop.newBuyer();

    buyer.get("/api/cart").expect(200).expect("/subtotal", "0");
    buyer.delete("/api/cart").expect(405);
  }

  @Check(step = 4, rule = "The controller only sends the request, and the route needs a token.")
  void onlySends() {
    for (Endpoint endpoint : Endpoint.sending(ViewCart.Input.class)) {
      endpoint.assertOnlySends();
      endpoint.assertClosed();
    }
  }

  @Check(step = 4, rule = "Swagger UI lists the endpoint, and only faults that refuse it.")
  void isDocumented() {
    JsonNode paths = shop.anonymous().get("/v3/api-docs").expect(200).json().path("paths");
    JsonNode operation = paths.path("/api/cart").path("get");

    assertThat(operation.isMissingNode())
        .withFailMessage("The OpenAPI document lacks /api/cart. Has its method an @Operation?")
        .isFalse();
    assertThat(operation.path("responses").findValuesAsString("code"))
        .withFailMessage("The OpenAPI document lacks the fault Forbidden. Name it in @Fails.")
        .contains("access.forbidden");
    assertThat(operation.path("responses").findValuesAsString("code"))
        .withFailMessage(
            "@Fails names a fault that never refuses this request. Name only Forbidden. An empty"
                + " cart and a line with a problem are both successes.")
        .noneMatch(code -> code.matches("(product|stock|cart|basket)\\..*"));
    assertThat(operation.path("responses").propertyNames())
        .as("The statuses of a success in the OpenAPI document")
        .filteredOn(status -> status.startsWith("2"))
        .containsExactly("200");
  }

  @Check(step = 4, rule = "There is one new route. It takes no parameters, and gives a CartView.")
  void addsNothingElse() throws ClassNotFoundException {
    List<Method> added =
        Stream.of(Class.forName("dev.cleanshop.web.cart.CartController").getDeclaredMethods())
            .filter(method -> !GIVEN_ROUTES.contains(method.getName()))
            .filter(method -> findMergedAnnotation(method, RequestMapping.class) != null)
            .toList();

    assertThat(added.size()).as("The number of new routes in CartController").isOne();
    Method route = added.get(0);
    RequestMapping mapping = findMergedAnnotation(route, RequestMapping.class);
    assertThat(mapping.method()).as("Its HTTP methods").containsExactly(RequestMethod.GET);
    assertThat(mapping.path()).as("Its paths").hasSizeLessThan(2);
    assertThat(route.getParameterTypes()).as("Its parameters").isEmpty();
    assertThat(route.getGenericReturnType().getTypeName())
        .withFailMessage("It should return a Result<CartView>, so that Swagger UI shows the view.")
        .contains(CartView.class.getName());
    Fails fails = route.getAnnotation(Fails.class);
    assertThat(fails == null ? List.<Class<?>>of() : List.<Class<?>>of(fails.value()))
        .as("The faults in its @Fails")
        .containsExactly(Forbidden.class);
  }
}
