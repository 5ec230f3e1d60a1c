package dev.cleanshop.labs.kit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.math.BigDecimal;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import tools.jackson.databind.JsonNode;

/** What the shop answered. Fields are named by JSON pointer, such as {@code /items/0/sku}. */
public record Answer(HttpResponse<String> response) {

  public int status() {
    return response.statusCode();
  }

  public String header(String name) {
    return response.headers().firstValue(name).orElse("");
  }

  public JsonNode json() {
    return Visitor.JSON.readTree(response.body());
  }

  public String text(String field) {
    JsonNode value = json().at(field);
    if (!value.isValueNode()) throw differs("It should have the field " + field.substring(1));
    return value.asString();
  }

  @CanIgnoreReturnValue
  public Answer expect(int status) {
    if (status() != status) throw differs("It should answer " + status);
    return this;
  }

  /** A failure with this status and this code. */
  @CanIgnoreReturnValue
  public Answer expect(int status, String code) {
    if (status() != status || !json().path("code").asString("").equals(code)) {
      throw differs("It should answer " + status + " with the code " + code);
    }
    return this;
  }

  /** Numbers are compared by value, so 5.5 is 5.50. */
  @CanIgnoreReturnValue
  public Answer expect(String field, String value) {
    String found = text(field);
    boolean same =
        json().at(field).isNumber()
            ? new BigDecimal(found).compareTo(new BigDecimal(value)) == 0
            : found.equals(value);
    if (!same) {
      throw differs("Its " + field.substring(1) + " should be " + value + ", and is " + found);
    }
    return this;
  }

  private AssertionError differs(String wish) {
    HttpRequest request = response.request();
    String query = request.uri().getQuery();
    String address = request.uri().getPath() + (query == null ? "" : "?" + query);
    return new AssertionError(
        "%s %s answered %s%s.\n%s."
            .formatted(request.method(), address, status(), problem(), wish));
  }

  private String problem() {
    if (status() < 400 || response.body().isEmpty()) return "";
    if (!header("Content-Type").contains("problem+json")) return " with " + response.body();
    return " %s (%s)"
        .formatted(
            json().path("code").asString("without a code"), json().path("detail").asString(""));
  }
}
