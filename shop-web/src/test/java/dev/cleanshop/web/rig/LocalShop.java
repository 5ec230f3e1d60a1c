package dev.cleanshop.web.rig;

import static dev.cleanshop.web.rig.Shop.PASSWORD;

import dev.cleanshop.web.ShopApplication;
import dev.cleanshop.web.http.ShopAddress;
import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** The whole application inside the test's JVM, on a real port and a real database. */
public final class LocalShop extends Shop implements AutoCloseable {

  private static LocalShop shared;

  private final ConfigurableApplicationContext context;

  private LocalShop(ConfigurableApplicationContext context) {
    super(
        context.getEnvironment().getRequiredProperty("local.server.port", Integer.class),
        context.getBean(ShopAddress.class).pathPrefix());
    this.context = context;
  }

  /** The shop that most tests share. Each makes its own buyers and products in it. */
  public static synchronized LocalShop shared() {
    if (shared == null) {
      Map<String, String> settings = TestDatabase.fresh();
      settings.putAll(MailServer.shared().settings());
      settings.put("SHOP_AUTH_RATE_LIMIT", "100000");
      shared = start(settings);
    }
    return shared;
  }

  /** A shop of one's own, with settings given as environment variables. */
  public static LocalShop start(Map<String, String> settings, Class<?>... moreConfiguration) {
    var variables =
        new HashMap<String, Object>(Map.of("SERVER_PORT", "0", "SHOP_ADMIN_PASSWORD", PASSWORD));
    variables.putAll(settings);
    var environment = new StandardEnvironment();
    String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
    environment
        .getPropertySources()
        .replace(name, new SystemEnvironmentPropertySource(name, variables));
    return new LocalShop(
        new SpringApplicationBuilder(ShopApplication.class, RememberingHasher.class)
            .sources(moreConfiguration)
            .environment(environment)
            .run());
  }

  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  public <T> T bean(String name, Class<T> type) {
    return context.getBean(name, type);
  }

  @Override
  public void close() {
    context.close();
  }
}
