package dev.cleanshop.web;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which feature may use which, in all four layers together. A feature is the packages that have its
 * name, such as {@code core.order} and {@code web.order}. {@link FeaturesTest} enforces this.
 *
 * <p>A new feature needs no entry here. It may use the other features, as long as that makes no
 * cycle. Add it to a row when one of these features must use it.
 */
final class Features {

  static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("account", Set.of()),
          Map.entry("customer", Set.of("account")),
          Map.entry("catalog", Set.of("account")),
          Map.entry("pricing", Set.of("catalog", "customer")),
          Map.entry("payment", Set.of()),
          Map.entry("order", Set.of("account", "catalog", "customer", "payment", "pricing")),
          Map.entry("cart", Set.of("account", "catalog", "customer", "order", "pricing")),
          Map.entry("report", Set.of("order")),
          Map.entry("stripe", Set.of("order", "payment")),
          Map.entry("placeholder", Set.of("account", "customer")),
          Map.entry("oidc", Set.of("account", "placeholder")));

  /** Every feature may use these packages, and they use no feature. */
  static final Set<String> TOOLKIT =
      Set.of(
          "result",
          "validation",
          "page",
          "role",
          "money",
          "pipeline",
          "workflow",
          "job",
          "mail",
          "version",
          "idempotency",
          "form",
          "database",
          "search",
          "tracing",
          "http",
          "docs",
          "language",
          "cors");

  /**
   * These packages put the features together. They may use all features, and no feature uses them.
   */
  static final Set<String> APPLICATION = Set.of("wiring", "storefront", "backoffice");

  /**
   * The classes that all code may use, although they belong to the application or to accounts. They
   * say who is asking, and hold secrets and addresses.
   */
  static final Set<String> SHARED = Set.of("Caller", "Access", "Role", "UserId", "Secret", "Email");

  // A released class keeps its package and its constructor. That forces the next four exceptions.

  /** These classes belong to the toolkit, but were released in {@code usecases.order}. */
  static final Set<String> OF_IDEMPOTENCY =
      Set.of(
          "Idempotency",
          "IdempotencyKey",
          "IdempotencyKeys",
          "Fingerprint",
          "ForgetIdempotencyKeys");

  /** The payment protocol uses these ids, which were released in {@code core.order}. */
  static final Set<String> IDS_THAT_PAYMENT_USES = Set.of("OrderId", "OrderNumber", "PaymentId");

  /** These classes of accounts make or read the customer of a user. */
  static final Set<String> ACCOUNT_CLASSES_THAT_USE_CUSTOMERS =
      Set.of(
          "AccountMails",
          "AccountView",
          "CallerClaims",
          "Callers",
          "CreateCustomer",
          "LinkOutsideIdentity",
          "Register");

  /** This class belongs to the storefront, but was released in {@code web.page}. */
  static final String FORM_OF_THE_STOREFRONT = "ProfileForm";

  private Features() {}

  /** The feature, the toolkit's package or the application's package to which a class belongs. */
  static String of(JavaClass type) {
    List<String> parts = List.of(type.getPackageName().split("\\."));
    if (nameOf(type).equals(FORM_OF_THE_STOREFRONT)) return "storefront";
    if (OF_IDEMPOTENCY.contains(nameOf(type))) return "idempotency";
    if (parts.contains("stripe")) return "stripe";
    // The main class and the settings beside it have no package below their layer.
    if (parts.size() < 4) return "http";
    if (parts.get(2).equals("results")) return "result";
    return parts.get(3).equals("security") ? "account" : parts.get(3);
  }

  static boolean isException(JavaClass user, JavaClass used) {
    return SHARED.contains(nameOf(used))
        || Set.of("Caller", "Access").contains(nameOf(user))
        || (of(user).equals("payment") && IDS_THAT_PAYMENT_USES.contains(nameOf(used)))
        || (ACCOUNT_CLASSES_THAT_USE_CUSTOMERS.contains(nameOf(user))
            && of(used).equals("customer"));
  }

  static boolean allow(String user, String used) {
    if (user.equals(used) || TOOLKIT.contains(used) || APPLICATION.contains(user)) return true;
    if (TOOLKIT.contains(user) || APPLICATION.contains(used)) return false;
    return !MAY_USE.containsKey(user) || MAY_USE.get(user).contains(used);
  }

  /** A nested class counts as the class of its file. */
  private static String nameOf(JavaClass type) {
    return type.getName().replaceAll(".*\\.|\\$.*", "");
  }
}
