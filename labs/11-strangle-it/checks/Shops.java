package dev.cleanshop.labs.checks;

import dev.cleanshop.labs.compare.Builds;
import dev.cleanshop.labs.compare.Comparison;
import dev.cleanshop.labs.compare.scenarios.Outcome;
import dev.cleanshop.labs.compare.scenarios.Scenario;
import dev.cleanshop.labs.compare.servers.MailServer;
import dev.cleanshop.labs.compare.servers.Program;
import dev.cleanshop.labs.compare.shops.CleanShop;
import dev.cleanshop.labs.compare.shops.LegacyShop;
import dev.cleanshop.labs.compare.shops.Shop;
import dev.cleanshop.labs.compare.shops.StrangledShop;
import dev.cleanshop.labs.kit.Kept;
import dev.cleanshop.labs.kit.Places;
import dev.cleanshop.labs.project.Project;
import dev.cleanshop.labs.project.ResultsLibrary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The project's clean shop, and the workspace's legacy shop with its switch on and with it off. */
final class Shops {
  private static @Nullable Shops running;

  /** Has paid three orders in each legacy shop, before the switch was turned on. */
  final String loyalCustomer = UUID.randomUUID() + "@example.com";

  final Comparison comparison =
      (Comparison) Kept.VALUES.computeIfAbsent("the comparison", unused -> new Comparison());
  final CleanShop clean =
      (CleanShop)
          Kept.VALUES.computeIfAbsent(
              "the clean shop", unused -> comparison.startClean(quickCleanShop()));
  final Gateway gateway = new Gateway(clean.server().address());

  /** It gets only the mails of the legacy shops. */
  final MailServer legacyMail = new MailServer();

  /** The calls that the legacy shops made while they started and sold with the switch off. */
  final List<Gateway.Call> callsWhileOff;

  final StrangledShop switchedOn;
  final LegacyShop switchedOff = legacyShopWithALoyalCustomer();

  private Shops() {
    Kept.afterThisRun(legacyMail::close);
    LegacyShop front = legacyShopWithALoyalCustomer();
    callsWhileOff = gateway.calls();
    front.server().restartWith(StrangledShop.settingsFor(clean));
    switchedOn = new StrangledShop(front, clean);
    clean.server().awaitReady();
  }

  private static Program quickCleanShop() {
    var project = new Project(Places.project());
    var classPath = new ArrayList<Path>();
    Stream.of("shop-web", "shop-infrastructure", "shop-usecases", "shop-core", "labs/kit")
        .map(project::classes)
        .forEach(classPath::add);
    // QuickShop uses the fake password hasher.
    classPath.add(project.testClasses("shop-usecases"));
    try {
      classPath.addAll(project.libraries("shop-web"));
    } catch (IOException thrown) {
      throw new UncheckedIOException(thrown);
    }
    // The JVM starts faster if it does not verify the project's own classes again.
    var arguments =
        new ArrayList<>(
            List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote"));
    arguments.addAll(
        Program.classes("clean shop", classPath, "dev.cleanshop.labs.kit.QuickShop").arguments());
    // Each checkout signs in, so several runs in a row would reach the usual rate limit.
    arguments.add("--shop.auth-rate-limit=100000");
    return new Program("clean shop", arguments);
  }

  private LegacyShop legacyShopWithALoyalCustomer() {
    Map<String, String> settings =
        Map.of(
            "LEGACY_CLEAN_URL", gateway.address().toString(),
            "LEGACY_SMTP_PORT", String.valueOf(legacyMail.port()));
    var shop = (LegacyShop) comparison.startLegacy(EmbeddedShop.with(settings));
    Kept.afterThisRun(shop.server()::kill);
    for (int order = 0; order < 3; order++) {
      shop.buy(loyalCustomer, Map.of("MOUSE", 1), Map.of());
    }
    return shop;
  }

  /**
   * They are started once for all checks. The learner cannot change the clean shop, so it also
   * serves later runs.
   */
  static Shops shops() {
    if (running == null) running = new Shops();
    return running;
  }

  /** A legacy shop with its switch on, in a process of its own that a check can kill. */
  StrangledShop inItsOwnProcess() throws IOException {
    var project = new Project(Places.project());
    var classPath = new ArrayList<>(Places.classes());
    classPath.add(project.classes(ResultsLibrary.CORE));
    classPath.addAll(project.libraries("legacy"));
    Program legacy = Builds.legacy(classPath);
    StrangledShop shop = comparison.startStrangled(legacy, clean);
    Kept.afterThisRun(shop.server()::kill);
    shop.server().awaitReady();
    return shop;
  }

  void assertHolds(Scenario scenario) {
    assertHolds(scenario, switchedOn);
  }

  void assertHolds(Scenario scenario, Shop shop) {
    Outcome outcome = comparison.run(scenario, shop);
    if (!outcome.held()) throw failure(shop, scenario.title() + ":\n" + outcome.observed());
  }

  /** Adds the exception behind an error page, which the page itself does not show. */
  static AssertionError failure(Shop shop, String happened) {
    String logged = shop.server().lastWords(1);
    return new AssertionError(
        logged.contains("Exception") ? happened + "\nYour shop logged: " + logged : happened);
  }
}
