package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Fakes;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Places;
import dev.cleanshop.usecases.form.SentForms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.beans.BeansException;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Spring scans only the package of the two adapters, which is much faster than the whole shop. */
class SettingChecks {

  @Check(step = 3, rule = "With shop.sent-forms=memory, the shop uses your adapter.")
  void memoryOnRequest() {
    assertThat(adapterWith(Map.of("shop.sent-forms", "memory")))
        .as("The adapter that Spring chooses")
        .isEqualTo("MemorySentForms");
  }

  @Check(
      step = 3,
      rule = "With shop.sent-forms=database, or without it, the shop uses SQL.",
      guard = true)
  void theDatabaseOtherwise() {
    assertThat(adapterWith(Map.of()))
        .as("The adapter without the setting")
        .isEqualTo("JdbcSentForms");
    assertThat(adapterWith(Map.of("shop.sent-forms", "database")))
        .as("The adapter with shop.sent-forms=database")
        .isEqualTo("JdbcSentForms");
  }

  @Check(step = 3, rule = "The shop's own settings do not choose memory.", guard = true)
  @Look("The file that is named here. Use the environment variable to try your adapter.")
  void theDefaultStays() throws IOException {
    try (Stream<Path> files =
        Files.list(Places.workspace().resolve("shop-web/src/main/resources"))) {
      for (Path file :
          files.filter(it -> it.getFileName().toString().startsWith("application.")).toList()) {
        assertThat(Files.readAllLines(file))
            .withFailMessage(
                "%s makes memory the default, also for a shop with two instances.",
                file.getFileName())
            .noneMatch(line -> line.matches("(?i)[^#]*sent-?forms\\s*[:=][^#]*memory.*"));
      }
    }
  }

  private static String adapterWith(Map<String, Object> settings) {
    try (var spring = new AnnotationConfigApplicationContext()) {
      spring.setClassLoader(ContractChecks.adapterClass().getClassLoader());
      spring.setEnvironment(new AbstractEnvironment() {});
      spring.getEnvironment().getPropertySources().addFirst(new MapPropertySource("lab", settings));
      spring.registerBean(JdbcClient.class, () -> Fakes.partial(JdbcClient.class, new Object()));
      var scanner = new ClassPathBeanDefinitionScanner(spring);
      scanner.addIncludeFilter(new AnnotationTypeFilter(Adapter.class));
      scanner.scan(ContractChecks.adapterClass().getPackageName());
      spring.refresh();

      SentForms adapter = spring.getBean(SentForms.class);
      assertThat(spring.getBean(SentForms.class))
          .withFailMessage("Each use case gets its own adapter, but they must share one.")
          .isSameAs(adapter);
      return adapter.getClass().getSimpleName();
    } catch (BeansException thrown) {
      throw new AssertionError("Spring cannot choose an adapter with " + settings + ".", thrown);
    }
  }
}
