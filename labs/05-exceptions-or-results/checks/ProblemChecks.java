package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Endpoint;
import dev.cleanshop.labs.kit.RunningShop;
import dev.cleanshop.usecases.pricing.LookUpPrice;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

class ProblemChecks {

  @Check(step = 5, rule = "The exceptions and their handler are gone.")
  void nothingIsLeftToThrow() {
    Stream<String> left =
        Stream.of("usecases/pricing/PriceException", "web/pricing/PriceExceptionHandler")
            .filter(name -> getClass().getResource("/dev/cleanshop/" + name + ".class") != null);

    assertThat(left).as("The classes that are still there").isEmpty();
  }

  @Check(step = 5, rule = "No other exception handler takes the place of the old one.")
  void noHandlerIsLeft() {
    assertThat(
            Endpoint.classesOf("pricing").stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(
                    method ->
                        method.isAnnotatedWith(
                            "org.springframework.web.bind.annotation.ExceptionHandler"))
                .map(method -> method.getOwner().getSimpleName() + "." + method.getName()))
        .as("The exception handlers in the package pricing")
        .isEmpty();
  }

  @Check(step = 5, rule = "The controller still only sends the request.", guard = true)
  void theControllerOnlySends() {
    Endpoint.sending(LookUpPrice.Input.class).forEach(Endpoint::assertOnlySends);
  }

  @Check(step = 5, rule = "Each failure has its status, and the shape of every other problem.")
  void answersWithProblems() {
    RunningShop shop = RunningShop.shop();
    String withdrawn = shop.newProduct("1.44", 9);
    shop.admin().delete("/api/products/" + withdrawn).expect(204);

    shop.anonymous()
        .get("/api/products/" + shop.newProduct("2.50", 1) + "/price")
        .expect(200)
        .expect("/unitPrice", "2.50");
    shop.anonymous().get("/api/products/TEAPOT/price").expect(404, "product.not_found");
    shop.anonymous()
        .get("/api/products/" + withdrawn + "/price")
        .expect(422, "product.unavailable");
    shop.anonymous().get("/api/products/$$$/price").expect(400, "input.malformed");
  }

  @Check(step = 5, rule = "The OpenAPI document tells clients of both faults, and of no others.")
  void documentsTheFaults() {
    JsonNode paths =
        RunningShop.shop().anonymous().get("/v3/api-docs").expect(200).json().get("paths");
    List<String> listed = codesOf(paths.path("/api/products/{sku}/price").path("get"));

    assertThat(listed)
        .as("The faults that the document lists for the lookup")
        .contains("product.not_found", "product.unavailable");
    // Every route lists some general faults, such as those of bad input.
    List<String> ofAnotherRoute = codesOf(paths.path("/api/quotes").path("post"));
    assertThat(listed.stream().filter(code -> !ofAnotherRoute.contains(code)))
        .as("The faults that it lists for the lookup, and not for a quote")
        .containsOnly("product.not_found");
    assertThat(
            declaredFaults()
                .filter(name -> !List.of("ProductNotFound", "ProductUnavailable").contains(name)))
        .as("The other faults in the @Fails of lookUpPrice")
        .isEmpty();
  }

  private static Stream<String> declaredFaults() {
    return Endpoint.classesOf("pricing").stream()
        .flatMap(type -> type.getMethods().stream())
        .filter(method -> method.getName().equals("lookUpPrice"))
        .flatMap(method -> method.tryGetAnnotationOfType("dev.cleanshop.web.http.Fails").stream())
        .flatMap(fails -> Stream.of((JavaClass[]) fails.get("value").orElseThrow()))
        .map(JavaClass::getSimpleName);
  }

  private static List<String> codesOf(JsonNode operation) {
    return operation.path("responses").findValuesAsString("code").stream().distinct().toList();
  }
}
