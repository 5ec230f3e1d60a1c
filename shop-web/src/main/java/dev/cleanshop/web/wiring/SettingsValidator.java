package dev.cleanshop.web.wiring;

import static java.util.Objects.requireNonNull;

import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Results;
import dev.cleanshop.infrastructure.validation.BeanValidation;
import dev.cleanshop.infrastructure.validation.BeanValidation.Violation;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.util.ArrayList;
import java.util.regex.Pattern;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * Validates all {@code @ConfigurationProperties} records before Spring creates any bean. An
 * operator then sees every wrong setting at once. Spring's {@code @Validated} would stop at the
 * first record, and would print the wrong value, which may be a secret.
 */
@Component
class SettingsValidator implements BeanFactoryPostProcessor {

  private static final Pattern VARIABLE = Pattern.compile("[A-Z]+_[A-Z]+");

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
    Binder binder = Binder.get(beans.getBean(Environment.class));
    var results = new ArrayList<Result<Object>>();
    try (ValidatorFactory validators = Validation.buildDefaultValidatorFactory()) {
      var validation = new BeanValidation(validators.getValidator());
      for (String name : beans.getBeanNamesForType(Record.class, true, false)) {
        Class<?> type = requireNonNull(beans.getType(name, false));
        ConfigurationProperties settings = type.getAnnotation(ConfigurationProperties.class);
        if (settings != null) {
          results.add(validation.check(binder.bindOrCreate(settings.value(), type)));
        }
      }
    }
    Results.all(results)
        .mapFaults(SettingsValidator::forAnOperator)
        .orElseThrow("The settings are wrong");
  }

  /** If the message names the environment variable, the name of the Java field only confuses. */
  private static Fault forAnOperator(Fault fault) {
    return VARIABLE.matcher(fault.message()).find() ? new Violation(fault.message()) : fault;
  }
}
