package dev.cleanshop.web.docs;

import static java.util.Objects.requireNonNullElse;

import dev.cleanshop.web.http.Example;
import dev.cleanshop.web.http.Open;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import java.util.List;
import java.util.Map;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Describes what each operation takes. Controllers take parameters as text, so that the use case
 * can report all bad ones at once. Their real types and their descriptions are in {@link ApiTexts}.
 */
@Component
class RequestCustomizer implements OperationCustomizer {

  private final ObjectProvider<ApiTexts> texts;

  RequestCustomizer(ObjectProvider<ApiTexts> texts) {
    this.texts = texts;
  }

  @Override
  public Operation customize(Operation operation, HandlerMethod handler) {
    if (!handler.hasMethodAnnotation(Open.class)) {
      operation.addSecurityItem(new SecurityRequirement().addList(OpenApiConfiguration.BEARER));
    }
    for (Parameter parameter :
        requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
      if (parameter.getDescription() != null) continue;
      texts.getObject().parameter(parameter.getName()).ifPresent(text -> describe(parameter, text));
    }
    Example example = handler.getMethodAnnotation(Example.class);
    if (example != null) {
      Object body =
          JsonMapper.builder()
              .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
              .build()
              .readValue(example.value(), Map.class);
      operation.getRequestBody().getContent().values().forEach(content -> content.setExample(body));
    }
    return operation;
  }

  /** Swagger UI shows the description of the parameter, and not that of its schema. */
  private static void describe(Parameter parameter, JsonNode text) {
    Schema<?> schema =
        Json31.mapper()
            .convertValue(JsonMapper.shared().convertValue(text, Map.class), Schema.class);
    parameter.description(schema.getDescription()).schema(schema.description(null));
  }
}
