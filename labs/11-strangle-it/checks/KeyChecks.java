package dev.cleanshop.labs.checks;

import static dev.cleanshop.labs.checks.Shops.shops;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.labs.checks.Buyer.Page;
import dev.cleanshop.labs.checks.Gateway.Call;
import dev.cleanshop.labs.compare.shops.Books;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The key of the form, on the page and in the call. */
class KeyChecks extends OpenCheckout {
  /** During this check, at most the last 11 digits of a time in nanoseconds change. */
  private static final int MOST_DIGITS_OF_A_TIME = 11;

  @Check(step = 3, rule = "The page keeps its key after a refusal by either shop.")
  void theKeyStays() throws IOException {
    Page form = page;
    var keys = new HashSet<String>();
    for (int status : List.of(409, 422, 400)) {
      gateway.refuse(Call.PLACE, status, NEW_RULE);
      page = buyer.pays(page);
      keys.addAll(gateway.keys());
    }
    assertThat(keys).as("The keys of three refused tries").doesNotContain("no key").hasSize(1);

    for (Call call : List.of(Call.SIGN_IN, Call.FIND_CUSTOMER, Call.SEND_EARLIER_ORDERS)) {
      gateway.refuse(call, 403, NEW_RULE);
      page = buyer.pays(page);
      // A sound answer can do without these calls, for example if it keeps a token.
      if (!gateway.calls().contains(call)) form = page = buyer.checksOut(product);
      assertKeepsTheKey("The clean shop refused " + call.inWords(), form);
    }
    for (String field : List.of("quantity", "price", "street", "country", "delivery")) {
      page = buyer.pays(form, Map.of(field, ""));
      assertKeepsTheKey("The field " + field + " was blank", form);
    }
    for (String field : List.of("sku", "quantity")) {
      page = buyer.pays(form.without(List.of(field)));
      assertKeepsTheKey("The field " + field + " was missing", form);
    }
  }

  private void assertKeepsTheKey(String event, Page form) {
    assertPage(event, "have the same key", page.key().equals(form.key()));
  }

  @Check(step = 3, rule = "Each new key is random, so that no two buyers get the same one.")
  @Look("Each place that makes a new key, in `ShoppingCartController` or `CleanCheckout`.")
  void keysAreRandom() throws IOException {
    Page withoutAKey = page.without(page.newFields());
    String link =
        "/checkout?" + String.join("", page.newFields()) + "=" + String.join("", page.key());
    assertRandom("a new page", () -> buyer.opens("/checkout"));
    assertRandom("a link that has a key", () -> buyer.opens(link));
    gateway.refuse(Call.PLACE, 409, NEW_RULE);
    assertRandom("a form without a key", () -> buyer.pays(withoutAKey));
    Page form = page;
    gateway.refuse(Call.PLACE, 422, "idempotency.key_reused", "We know this key.");
    assertRandom("a changed order", () -> buyer.pays(form));
  }

  private interface Visit {
    Page page() throws IOException;
  }

  /** Keys that are made from the time or from a counter differ only in their last few digits. */
  private static void assertRandom(String occasion, Visit visit) throws IOException {
    var keys = new ArrayList<String>();
    for (int time = 0; time < 3; time++) keys.add(String.join("", visit.page().key()));
    int length = keys.stream().mapToInt(String::length).min().orElseThrow();
    long differences =
        IntStream.range(0, length)
            .filter(at -> keys.stream().anyMatch(key -> key.charAt(at) != keys.get(0).charAt(at)))
            .count();

    assertThat(differences)
        .withFailMessage("The keys for %s were %s. They are too much alike.", occasion, keys)
        .isGreaterThan(MOST_DIGITS_OF_A_TIME);
  }

  @Check(step = 3, rule = "A form that is sent again after its confirmation shows the same order.")
  void theBackButton() throws IOException {
    Page form = page;
    String first = buyer.pays(form).says();

    page = buyer.pays(form);

    assertPage(
        "The same form was sent again",
        "be: " + first,
        page.confirms() && page.says().equals(first));
  }

  @Check(
      step = 3,
      rule = "A buyer who has changed the order is asked to check it, and pays with a new key.")
  @Look("What `CleanCheckout` puts in the model if the fault's code says that the key was reused.")
  void aChangedOrder() throws IOException {
    Map<String, String> change = Map.of("street", "2 Other Street");
    page = buyer.pays(page, Map.of("card", "tok_declined"));

    page = buyer.pays(page, change);
    assertAsksToCheck("The buyer changed the street after a declined card");
    gateway.refuse(Call.PLACE, 422, "idempotency.key_reused", "We know this key.");
    page = buyer.pays(page, change);
    assertAsksToCheck("The fault idempotency.key_reused came with another message");
    List<String> refusedKeys = gateway.keys();
    gateway.reset();

    page = buyer.pays(page, change);
    assertPage("The buyer checked the order and paid", "confirm it", page.confirms());
    assertThat(gateway.keys()).as("The new key").noneMatch(refusedKeys::contains);
  }

  private void assertAsksToCheck(String event) throws IOException {
    assertPage(
        event,
        "be the checkout with its cart, and a problem that does not speak of keys",
        hasAProblemWithout("\\bkeys?\\b|idempoten") && buyer.opens("/checkout").hasForm());
  }

  @Check(step = 3, rule = "A form whose key is missing or damaged gets one new key.")
  @Look(
      "Each place that makes a new key, in `ShoppingCartController` or `CleanCheckout`. The call and the page must get the same one.")
  void aFormWithoutAGoodKey() throws IOException {
    Page form = page;
    List<String> fields = form.newFields();
    String good = String.join("", form.key());
    var used = new HashSet<String>();

    for (int time = 0; time < 2; time++) {
      assertGetsOneNewKey("no key", form.without(fields), Map.of(), used);
    }
    for (String key : damagedFormsOf(good)) {
      used.add(key);
      Map<String, String> typed = fields.stream().collect(toMap(identity(), name -> key));
      assertGetsOneNewKey("the key \"" + key + "\"", form, typed, used);
    }
  }

  /** The short key comes twice, because the same damage must not lead to the same new key. */
  private static List<String> damagedFormsOf(String good) {
    String tooShort = good.substring(0, Math.min(7, good.length()));
    String tooLong = (good + "a".repeat(256)).substring(0, 256);
    return List.of(
        "",
        " ".repeat(8),
        good.replaceFirst(".$", "\""),
        tooLong,
        good + "\nx",
        good + "\tx",
        good + Character.toString(' ' - 1) + "x",
        good + Character.toString('~' + 1) + "x",
        good.replaceFirst(".$", "é"),
        good.replaceFirst(".$", "€"),
        tooShort,
        tooShort);
  }

  /** The shop may call at once, or show the form again first. So the buyer pays twice. */
  private void assertGetsOneNewKey(
      String damage, Page form, Map<String, String> typed, Set<String> used) throws IOException {
    gateway.refuse(Call.PLACE, 409, NEW_RULE);
    page = buyer.pays(form, typed);
    assertPage("A form had " + damage, "be the checkout", page.hasForm());
    page = buyer.pays(page);

    assertThat(Set.copyOf(gateway.keys()))
        .as("The keys that were sent for a form with %s, and for its next page", damage)
        .hasSize(1)
        .doesNotContain("no key")
        .withFailMessage(
            "A form had %s. Your code should make a new key, but the clean shop received the key \"%s\".",
            damage, String.join("", Set.copyOf(gateway.keys())))
        .noneMatch(used::contains);
    used.addAll(gateway.keys());
  }

  @Check(
      step = 3,
      rule = "A form without a key gets one, also if the legacy controller refuses it.")
  void aRefusedFormWithoutAKey() throws IOException {
    Page refused = buyer.pays(page.without(page.newFields()), Map.of("quantity", "0"));
    Books before = shops().switchedOn.books(product);

    buyer.pays(refused);
    page = buyer.pays(refused);

    assertThat(shops().switchedOn.books(product).since(before).orders())
        .as("The orders after the corrected form was sent twice")
        .hasSize(1);
  }
}
