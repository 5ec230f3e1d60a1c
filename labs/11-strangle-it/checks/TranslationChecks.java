package dev.cleanshop.labs.checks;

import static dev.cleanshop.labs.checks.Shops.shops;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.result.FailureKind;
import dev.cleanshop.labs.checks.Buyer.Page;
import dev.cleanshop.labs.checks.Gateway.Call;
import dev.cleanshop.labs.compare.shops.Books;
import dev.cleanshop.labs.compare.shops.Product;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Output;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the buyer sees, and what the clean shop gets, when a call or a form goes wrong. */
class TranslationChecks extends OpenCheckout {
  @Check(
      step = 1,
      rule =
          "The buyer sees the old confirmation, has an empty cart, and gets no mail from the legacy shop.")
  @Look("What `CleanCheckout` and `ShoppingCartController` do after the order is confirmed.")
  void theBuyerSeesTheOrder() throws IOException {
    // The form does not have this product, as if the buyer had added it in another tab.
    buyer.checksOut(new Product("MUG", BigDecimal.ZERO, 0));

    page = buyer.pays(page);

    assertPage("The buyer paid", "confirm " + Buyer.ADDRESS, page.says().contains(Buyer.ADDRESS));
    assertThat(buyer.opens("/checkout").hasForm())
        .withFailMessage("The order was confirmed, but the cart is not empty.")
        .isFalse();
    assertThat(shops().legacyMail.hasMailFor(buyer.email))
        .withFailMessage("The legacy shop sent a mail too.")
        .isFalse();
  }

  @Check(
      step = 1,
      rule = "The old checks of the form come before the switch, and the stock's after.")
  void theSwitchIsInItsPlace() throws IOException {
    page = buyer.pays(page, Map.of("delivery", "DRONE"));
    assertPage(
        "The delivery was DRONE",
        "show the old problem",
        page.says().contains("standard or express"));

    shops().switchedOn.front().putOnSale(new Product(product.sku(), product.price(), 0));
    page = buyer.pays(page);
    assertPage("Only the clean shop had stock", "confirm the order", page.confirms());
  }

  @Check(step = 1, rule = "The items come from the form, although the cart has changed since.")
  void theFormDecides() throws IOException {
    buyer.checksOut(product);

    page = buyer.pays(page, Map.of("quantity", "3"));

    assertPage("The buyer paid", "confirm the order", page.confirms());
    assertThat(shops().clean.books(product).unitsTaken())
        .as("The units that were sold, if the form had 3 and the cart had 2")
        .isEqualTo(3);
  }

  @Check(step = 1, rule = "Each checkout sends the earlier orders, because their number can rise.")
  @Look("Where `CleanCheckout` calls `CleanApi.sendEarlierOrders`.")
  void theEarlierOrdersAreSentEachTime() throws IOException {
    for (int order = 1; order <= 3; order++) {
      gateway.reset();

      buyer.pays(buyer.checksOut(product));

      assertThat(gateway.calls())
          .as("The calls of the clean shop for a buyer's order number %s", order)
          .containsSubsequence(Call.SEND_EARLIER_ORDERS, Call.PLACE);
    }
  }

  @Check(step = 1, rule = "No line of the form is lost, even if a product is in it twice.")
  void aRepeatedProduct() throws IOException {
    buyer.pays(page.withItsLinesTwice());

    assertThat(gateway.calls()).as("The calls of the clean shop").contains(Call.PLACE);
    assertThat(shops().clean.books(product).unitsTaken())
        .withFailMessage("The form had two lines with one unit each, but only one unit was sold.")
        .isNotEqualTo(1);
  }

  @Check(step = 1, rule = "A checkout also works after the admin's token has expired.")
  @Look("Where `CleanCheckout` gets its client. `CleanApi.asAdmin` signs in each time.")
  void anExpiredToken() throws IOException {
    gateway.expireTokens();

    page = buyer.pays(page);

    assertPage("The token had expired", "confirm the order", page.confirms());
    assertThat(gateway.calls()).as("The calls of the clean shop").contains(Call.CONFIRM);
  }

  @Check(step = 1, rule = "Two buyers can check out at once, and keep their own orders and carts.")
  @Look(
      "The fields and the locks of `CleanCheckout`, and where it empties the cart. One object serves all buyers.")
  void twoBuyersAtOnce() throws Exception {
    for (Call call : List.of(Call.FIND_CUSTOMER, Call.PLACE, Call.CONFIRM)) {
      assertAnotherBuyerCanPayDuring(call);
      buyer = new Buyer();
      page = buyer.checksOut(product);
    }
  }

  private void assertAnotherBuyerCanPayDuring(Call call) throws Exception {
    Buyer other = new Buyer();
    Page form = other.checksOut(product);
    var othersAnswer =
        new FutureTask<Page>(
            () -> {
              Page answer = other.pays(form, Map.of("street", "2 Other Street"));
              other.checksOut(product);
              return answer;
            });
    var hasWaited = new AtomicBoolean();
    gateway.before(call, () -> hasWaited.set(!endsInTime(othersAnswer)));

    page = buyer.pays(page);

    assertThat(gateway.calls()).as("The calls of the clean shop").contains(call);
    assertThat(hasWaited)
        .withFailMessage("A buyer had to wait while another was in %s.", call.inWords())
        .isFalse();
    String event = "Two buyers paid at once";
    assertPage(event, "confirm " + Buyer.ADDRESS, page.says().contains(Buyer.ADDRESS));
    page = othersAnswer.get();
    assertPage(event, "confirm 2 Other Street", page.says().contains("2 Other Street"));
    assertThat(other.opens("/checkout").hasForm())
        .withFailMessage("One buyer's order emptied the cart of another.")
        .isTrue();
  }

  private static boolean endsInTime(Runnable task) {
    return CompletableFuture.runAsync(task, it -> new Thread(it).start())
        .thenApply(done -> true)
        .completeOnTimeout(false, 10, TimeUnit.SECONDS)
        .join();
  }

  @Check(step = 2, rule = "Any refusal of any call ends the checkout, and the cart stays.")
  void anyRefusalIsPassedOn() throws IOException {
    Map<Call, Integer> statuses =
        Map.of(
            Call.SIGN_IN, 401,
            Call.FIND_CUSTOMER, 400,
            Call.SEND_EARLIER_ORDERS, 403,
            Call.PLACE, 409,
            Call.CONFIRM, 409);

    assertEachFailureEndsTheCheckout(
        "The clean shop refused %s with the new code " + Gateway.CODE,
        call -> gateway.refuse(call, statuses.get(call), NEW_RULE),
        "only the clean shop's message",
        // A buyer can do nothing about the admin's password, so an answer may hide that message.
        (call, form) -> call == Call.SIGN_IN ? hidesTheApi() : showsTheNewRule());
    for (int status : List.of(400, 404, 413, 429)) {
      gateway.refuse(Call.PLACE, status, NEW_RULE);
      page = buyer.pays(page);
      assertPage(
          "The clean shop refused the order with the status " + status,
          "be the checkout with only the clean shop's message",
          showsTheNewRule());
    }
  }

  @Check(step = 2, rule = "After a refusal, the next try makes the refused call again.")
  @Look("The fields of `CleanCheckout`. It must not remember a refused call as done.")
  void aRefusedCallIsRepeated() throws IOException {
    for (Call call : List.of(Call.SIGN_IN, Call.FIND_CUSTOMER, Call.SEND_EARLIER_ORDERS)) {
      buyer = new Buyer();
      page = buyer.checksOut(product);
      gateway.refuse(call, 403, NEW_RULE);
      page = buyer.pays(page);
      // A sound answer can do without the call, for example if it keeps a token.
      if (!gateway.calls().contains(call)) {
        assertThat(gateway.calls()).as("The calls of the clean shop").contains(Call.PLACE);
        continue;
      }
      String event = "The clean shop refused " + call.inWords();
      assertPage(event, "be the checkout", page.hasForm());
      gateway.reset();

      page = buyer.pays(page);

      assertThat(gateway.calls())
          .withFailMessage("%s. The buyer paid again, and that call was left out.", event)
          .contains(call);
      assertPage(event + " once, and the buyer paid again", "confirm the order", page.confirms());
    }
  }

  @Check(step = 2, rule = "The buyer's card is never logged or printed.", guard = true)
  @Look("What `CleanCheckout` and `ShoppingCartController` log or print.")
  void theCardStaysSecret() throws Exception {
    Output.assertHides("tok_declined", () -> buyer.pays(page, Map.of("card", "tok_declined")));
    gateway.loseRequest(Call.CONFIRM);
    Output.assertHides("tok_ok", () -> buyer.pays(buyer.checksOut(product)));
    gateway.reset();
    Output.assertHides("tok_ok", () -> buyer.pays(buyer.checksOut(product)));
  }

  private boolean showsTheNewRule() {
    return page.says().contains(NEW_RULE) && hidesTheApi();
  }

  private boolean hidesTheApi() {
    return hasAProblemWithout(Gateway.CODE + "|" + Gateway.FIELD)
        && Stream.of(FailureKind.values()).map(Enum::name).noneMatch(page.says()::contains);
  }

  @Check(step = 4, rule = "If any call gets no answer, the buyer is asked to try again.")
  void noAnswer() throws IOException {
    assertAsksToTryAgain("There was no answer to %s", gateway::loseRequest);
  }

  @Check(step = 4, rule = "Each fault of the kind UNAVAILABLE is treated like no answer.")
  void unavailable() throws IOException {
    assertAsksToTryAgain(
        "The status was 503 for %s",
        call -> gateway.refuse(call, 503, gateway.address() + " is too busy."));
  }

  @Check(step = 4, rule = "If the answer is lost after the card was charged, the next try is safe.")
  @Look("The key that `CleanCheckout` and `ShoppingCartController` leave on the page.")
  void aLostAnswer() throws IOException {
    assertALostAnswerIsSafe(page);
  }

  @Check(step = 4, rule = "If a form had no key, the next page has the key that was sent for it.")
  @Look("Each place that makes a new key. The call and the page must get the same one.")
  void aLostAnswerToAFormWithoutAKey() throws IOException {
    assertALostAnswerIsSafe(page.without(page.newFields()));
  }

  private void assertALostAnswerIsSafe(Page form) throws IOException {
    Books before = shops().switchedOn.books(product);
    gateway.loseAnswer(Call.CONFIRM);
    page = buyer.pays(form);
    // The shop may first show the form again, with a new key.
    if (page.hasForm() && !gateway.calls().contains(Call.PLACE)) page = buyer.pays(page);
    assertThat(gateway.calls()).as("The calls of the clean shop").contains(Call.CONFIRM);
    gateway.reset();

    assertCanPay("The answer to the confirmation was lost", page);

    Books books = shops().switchedOn.books(product).since(before);
    assertThat(books.showOneSale(product, 1))
        .withFailMessage("The buyer paid again for one unit. The books show %s.", books.inWords())
        .isTrue();
  }

  private void assertAsksToTryAgain(String event, Consumer<Call> failure) throws IOException {
    String server = gateway.address().getHost();
    assertEachFailureEndsTheCheckout(
        event,
        failure,
        "its key, the word \"again\", and no server's name, code, kind or field",
        (call, form) ->
            page.says().toLowerCase(Locale.ROOT).contains("again")
                && !page.says().contains(server)
                && hidesTheApi()
                && page.key().equals(form.key())
                && Set.copyOf(gateway.keys()).size() <= 1);
  }

  private void assertEachFailureEndsTheCheckout(
      String event, Consumer<Call> failure, String message, BiPredicate<Call, Page> showsMessage)
      throws IOException {
    List<BigDecimal> orders = paidOrders();
    for (Call call : Call.values()) {
      Page form = page;
      failure.accept(call);
      page = buyer.pays(form);
      // A sound answer can do without the first three calls, for example if it keeps a token.
      if (call.compareTo(Call.PLACE) < 0 && !gateway.calls().contains(call)) {
        page = buyer.checksOut(product);
        orders = paidOrders();
        continue;
      }
      assertPage(
          event.formatted(call.inWords()),
          "be the checkout with its cart and " + message,
          page.hasForm() && showsMessage.test(call, form));
      assertThat(gateway.calls())
          .withFailMessage("%s, but the checkout went on.", event.formatted(call.inWords()))
          .noneMatch(later -> later.compareTo(call) > 0);
      assertThat(buyer.opens("/checkout").cart())
          .withFailMessage("%s, and the cart has changed.", event.formatted(call.inWords()))
          .isEqualTo(form.cart());
    }
    assertThat(paidOrders())
        .withFailMessage("No order was confirmed, but the legacy shop lists a new paid order.")
        .isEqualTo(orders);
  }

  private List<BigDecimal> paidOrders() {
    return shops().switchedOn.front().books(product).orders();
  }

  /** The shop may confirm at once, or show the form again first. */
  private void assertCanPay(String event, Page answer) throws IOException {
    page = answer.hasForm() ? buyer.pays(answer) : answer;
    assertPage(event, "confirm the order", page.confirms());
  }
}
