package dev.cleanshop.web.docs;

import dev.cleanshop.web.http.Example;
import dev.cleanshop.web.http.Open;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Shows in OpenAPI whether a route needs a token, and its {@link Example}. */
@Component
class RouteCustomizer implements OperationCustomizer {

  @Override
  public Operation customize(Operation operation, HandlerMethod handler) {
    if (!handler.hasMethodAnnotation(Open.class)) {
      operation.addSecurityItem(new SecurityRequirement().addList(OpenApiConfiguration.BEARER));
    }
    Example example = handler.getMethodAnnotation(Example.class);
    if (example != null) {
      var json = JsonMapper.builder().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
      Object body = json.build().readValue(example.value(), Object.class);
      operation.getRequestBody().getContent().values().forEach(content -> content.setExample(body));
    }
    return operation;
  }
}
