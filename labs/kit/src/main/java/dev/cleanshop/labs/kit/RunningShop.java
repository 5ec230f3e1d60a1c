package dev.cleanshop.labs.kit;

import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.AbstractEnvironment;

/**
 * The workspace's clean shop, on a free port and an empty database. All checks of a run share it.
 */
public final class RunningShop {
  public static final String PASSWORD = "a long enough pass phrase";

  private static @Nullable RunningShop shared;

  private final ConfigurableApplicationContext context;
  private final Visitor anonymous;
  private @Nullable Visitor admin;

  private RunningShop(ConfigurableApplicationContext context) {
    this.context = context;
    Kept.afterThisRun(context::close);
    String port = context.getEnvironment().getProperty("local.server.port");
    this.anonymous =
        new Visitor(URI.create("http://127.0.0.1:" + port), LoggedExceptions.listen(), Map.of());
  }

  /** The shop, which is started on first use. It charges 10% tax. */
  public static synchronized RunningShop shop() {
    if (shared == null) shared = new RunningShop(start());
    return shared;
  }

  private static ConfigurableApplicationContext start() {
    SpringApplication application = QuickShop.application();
    // Without the learner's environment variables, which might name a real database or mail server.
    application.setEnvironment(new AbstractEnvironment() {});
    application.addInitializers(
        context -> context.getBeanFactory().registerSingleton("commitPause", new CommitPause()));
    try {
      return application.run(
          "--server.port=0",
          "--shop.data-dir=" + dataFolder(),
          "--shop.admin-password=" + PASSWORD,
          "--shop.tax-rate=0.10");
    } catch (RuntimeException thrown) {
      throw new AssertionError("Your shop does not start.", thrown);
    }
  }

  /** Where the shop keeps its database and its mail. */
  public static Path dataFolder() {
    return Places.scratch().resolve("data");
  }

  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  public Visitor anonymous() {
    return anonymous;
  }

  public synchronized Visitor admin() {
    if (admin == null) admin = logIn("admin@example.com");
    return admin;
  }

  public Visitor newBuyer() {
    return newBuyer(UUID.randomUUID() + "@example.com");
  }

  public Visitor newBuyer(String email) {
    anonymous
        .post(
            "/api/auth/register",
            Map.of("email", email, "password", PASSWORD, "name", "Test Buyer"))
        .expect(201);
    return logIn(email);
  }

  /** Puts a product on sale, and returns its SKU. */
  public String newProduct(String price, int stock) {
    String sku = "P-" + UUID.randomUUID().toString().substring(0, 8);
    admin()
        .post(
            "/api/products",
            Map.of(
                "sku",
                sku,
                "name",
                "Product " + sku,
                "price",
                new BigDecimal(price),
                "stock",
                stock))
        .expect(201);
    return sku;
  }

  private Visitor logIn(String email) {
    Answer tokens =
        anonymous.post("/api/auth/login", Map.of("email", email, "password", PASSWORD)).expect(200);
    return anonymous.withHeader("Authorization", "Bearer " + tokens.text("/accessToken"));
  }
}
