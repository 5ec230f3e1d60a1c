package dev.cleanshop.labs.checks;

import static dev.cleanshop.legacy.Shopper.aShopper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mockito.AdditionalAnswers.answerVoid;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mockStatic;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Locks;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Output;
import dev.cleanshop.labs.kit.Places;
import dev.cleanshop.labs.kit.TestRun;
import dev.cleanshop.legacy.Rig;
import dev.cleanshop.legacy.Shopper;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Transport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.BeforeEach;
import org.mockito.MockedStatic;
import org.springframework.test.web.servlet.MockMvc;

/** What no step may change. The starter passes all of these. */
class BehaviourChecks {
  private static final List<String> GIVEN =
      List.of(
          "main/java/dev/cleanshop/legacy/AcmePay.java",
          "test/java/dev/cleanshop/legacy/CheckoutTest.java",
          "test/java/dev/cleanshop/legacy/Rig.java",
          "test/java/dev/cleanshop/legacy/Shopper.java");

  private static final String SUMS =
      "select subtotal, discount, shipping, surcharge, total from orders where id = ?";
  private static final String AMOUNTS =
      "select amount from order_line where order_id = ? order by sku desc";

  @BeforeEach
  void startAfresh() throws Exception {
    Rig.reset();
  }

  @Look("The file that differs. Undo your change there. New tests go in new files.")
  @Check(step = 1, rule = "AcmePay and the given tests stay as they are.", guard = true)
  void theGivenFilesAreUntouched() {
    for (String name : GIVEN) {
      Path file = Path.of("legacy/src", name);
      assertThat(Places.workspace().resolve(file))
          .as("%s differs from the project's", file.getFileName())
          .hasSameTextualContentAs(Places.project().resolve(file));
    }
  }

  @Look(
      "The code that you moved last. The name of the failing test in `CheckoutTest` says what has changed.")
  @Check(step = 1, rule = "The checkout does what it did before: every pin passes.", guard = true)
  void thePinsPass() {
    TestRun.of("dev.cleanshop.legacy").assertPassed();
  }

  @Look(
      "Your pricing, and what `ShoppingCartController` stores. Keep `double`, each condition, each `Math.round`, and the order of the operations.")
  @Check(step = 1, rule = "Each amount stays exactly the same.", guard = true)
  void theCentsStay() throws Exception {
    for (RecordedOrder recorded : RecordedOrder.all()) {
      long order = recorded.place();

      assertThat(Internals.database().queryForList(AMOUNTS, Double.class, order))
          .as("The amounts of the lines %s", recorded)
          .isEqualTo(recorded.amounts());
      assertThat(List.copyOf(Internals.database().queryForMap(SUMS, order).values()))
          .as("Subtotal, discount, shipping, surcharge and total of %s", recorded)
          .isEqualTo(recorded.sums());
      assertThat(Rig.invoiceOf(order))
          .as("The invoice, which lists each line in the order of the form")
          .containsSubsequence(recorded.skus());
      assertThat(Files.readAllLines(Internals.statement()))
          .as("The cents and the reference that AcmePay got for a total of %s", recorded.total())
          .last()
          .isEqualTo((long) (recorded.total() * 100) + ",ORDER-" + order);
    }
  }

  @Look(
      "The two `insert` statements of `ShoppingCartController`, the takings, and the amounts that they get.")
  @Check(step = 1, rule = "The order is stored with the same amounts as before.", guard = true)
  void theStoredOrderStays() throws Exception {
    Shopper shopper = aShopper().withEarlierOrders(3).at("2025-12-06T10:00").express();
    double takings = (double) Internals.field("ShoppingCartController", "takings");
    String country = " usa\u2003"; // strip() removes this wide space, but trim() does not.

    long order = shopper.types("country", country).buys(2, "MUG").buys(1, "MONITOR").pays().order();

    assertThat(Internals.database().queryForMap(SUMS, order).values())
        .as(
            "Subtotal, discount, shipping, surcharge and total, for the country \"%s\". Keep strip()",
            country)
        .containsExactly(347.7, 16.45, 9.99, 6.95, 348.19);
    assertThat(Internals.database().queryForList(AMOUNTS, Double.class, order))
        .as("The amounts of the order's lines")
        .containsExactly(18.7, 329.0);
    assertThat(Internals.field("ShoppingCartController", "takings"))
        .as("The takings, which were %s before a total of 348.19", takings)
        .isEqualTo(takings + 348.19);
  }

  @Look("Your adapters, and the texts that `ShoppingCartController` gives them.")
  @Check(step = 1, rule = "Each buyer gets the same mail as before.", guard = true)
  void theMailStays() throws Exception {
    Shopper first = aShopper().buys(1, "MONITOR");
    Shopper second = aShopper().buys(2, "MUG");

    List<Message> sent = mailsTo(first, second);

    assertMail(sent.get(0), first, 1001);
    assertMail(sent.get(1), second, 1002);
  }

  @Look(
      "The order of the invoice and the mail in `ShoppingCartController`, and the `try` around each.")
  @Check(step = 1, rule = "The mail is sent even if the invoice cannot be written.", guard = true)
  void theMailNeedsNoInvoiceFile() throws Exception {
    Files.createFile(Internals.statement().resolveSibling("invoices"));

    aShopper().buys(1, "MONITOR").pays();

    assertThat(Rig.mails()).as("The mails").singleElement().asString().contains("Total: 329.00");
  }

  @Look("Each `catch` around the mail, in `ShoppingCartController` and in your adapter.")
  @Check(
      step = 1,
      rule = "If the mail server fails, the shop tries once, and the buyer notices nothing.",
      guard = true)
  void aFailedMailIsDropped() throws Exception {
    try (MockedStatic<Transport> transport = mockStatic(Transport.class)) {
      transport
          .when(() -> Transport.send(any()))
          .thenThrow(new MessagingException("The server is down"));

      Shopper shopper = aShopper().buys(1, "MUG");
      assertThat(catchThrowable(() -> assertThat(shopper.pays().total()).isEqualTo("15.95")))
          .withFailMessage("The mail library threw MessagingException, and the buyer saw an error.")
          .isNull();
      assertThat(catchThrowable(() -> transport.verify(() -> Transport.send(any()))))
          .withFailMessage("Your code did not call Transport.send exactly once.")
          .isNull();
    }
  }

  @Look("Each `catch` around the payment, in `ShoppingCartController` and in your adapter.")
  @Check(
      step = 1,
      rule = "Every IOException of AcmePay means that there is no answer.",
      guard = true)
  void anyFailedPaymentHasNoAnswer() throws Exception {
    Files.createDirectory(Internals.statement());

    assertThat(aShopper().buys(1, "MUG").pays().problem())
        .as("The problem after an IOException that is not a timeout")
        .isEqualTo("The payment did not go through. Please try again.");
    assertThat(Rig.orders()).as("The order's status").containsExactly("NEW");
  }

  @Look("What `ShoppingCartController` and your payment adapter log or print.")
  @Check(step = 1, rule = "The buyer's card is never logged or printed.", guard = true)
  void theCardStaysSecret() throws Exception {
    for (String card : List.of("tok_ok", "tok_declined", "tok_lost_reply")) {
      Output.assertHides(card, () -> aShopper().buys(1, "MUG").types("card", card).pays());
    }
  }

  @Look("The `if` around the old mail code.")
  @Check(step = 1, rule = "A shop that has no SMTP host sends no mail.", guard = true)
  void noHostMeansNoMail() throws Exception {
    assertThat(ShopWithoutSmtpHost.sellAMonitor()).as("The order's total").isEqualTo("329.00");

    assertThat(Rig.mails())
        .withFailMessage("Config.SMTP_HOST was empty, but a mail was sent.")
        .isEmpty();
  }

  @Look("The `Properties` of your mail adapter.")
  @Check(step = 1, rule = "The settings for the mail server stay the same.", guard = true)
  void theMailSettingsStay() throws Exception {
    Properties settings = mailsTo(aShopper().buys(1, "MUG")).get(0).getSession().getProperties();

    for (String name : List.of("mail.smtp.connectiontimeout", "mail.smtp.timeout")) {
      assertThat(String.valueOf(settings.get(name))).as(name).isEqualTo("5000");
    }
    assertThat(settings.keySet().stream().map(String::valueOf))
        .filteredOn(name -> !name.matches("mail.(from|smtp.(host|port|(connection)?timeout))"))
        .as("The settings that the old code does not have")
        .isEmpty();
  }

  @Look(
      "Each `catch` around the mail, in `ShoppingCartController` and in your adapter. The old code catches only `MessagingException`.")
  @Check(step = 1, rule = "A bug in the mail code is not hidden.", guard = true)
  void aBugInTheMailIsThrown() throws Exception {
    try (MockedStatic<Transport> transport = mockStatic(Transport.class)) {
      transport.when(() -> Transport.send(any())).thenThrow(new IllegalStateException("A bug"));

      assertThat(catchThrowable(aShopper().buys(1, "MUG")::pays))
          .withFailMessage("The mail library threw IllegalStateException, and your code hid it.")
          .isNotNull();
    }
    assertThat(Internals.statement().resolveSibling("invoices/order-1001.txt"))
        .withFailMessage("After that bug, the invoice was missing. The mail must come last.")
        .exists();
  }

  @Look(
      "Each `catch` around the payment, in `ShoppingCartController` and in your adapter. The old code catches only `IOException`.")
  @Check(step = 1, rule = "A bug in the payment code is not hidden.", guard = true)
  void aBugInThePaymentIsThrown() throws Exception {
    Files.writeString(Internals.statement(), "not a number,ORDER-1\n");

    assertThat(catchThrowable(aShopper().buys(1, "MUG")::pays))
        .withFailMessage("AcmePay threw NumberFormatException, and your code hid it.")
        .isNotNull();
  }

  @Look("Each `catch` in `ShoppingCartController` and in your new classes.")
  @Check(step = 1, rule = "No catch is wider than those of the old code.", guard = true)
  void noCatchIsWider() {
    for (JavaClass type : Code.ofTheCheckout()) {
      assertThat(
              type.getCodeUnits().stream()
                  .flatMap(method -> method.getTryCatchBlocks().stream())
                  .flatMap(block -> block.getCaughtThrowables().stream())
                  .map(JavaClass::getName))
          .withFailMessage("%s catches Exception or RuntimeException.", type.getSimpleName())
          .doesNotContain("java.lang.Exception", "java.lang.RuntimeException");
    }
  }

  /** The first checkout may still set something up, such as a mail session. */
  @Look("The field that the message names. Use a local variable, a parameter or a return value.")
  @Check(
      step = 1,
      rule =
          "All buyers share the controller and its beans, so no field keeps data of one checkout.",
      guard = true)
  void noFieldKeepsACheckout() throws Exception {
    var controllers = new ArrayList<Object>();
    MockMvc checkout =
        Checkouts.where(
            bean -> {
              if (Code.controller().isEquivalentTo(bean.getClass())) controllers.add(bean);
              return bean;
            });
    checkout.perform(aShopper().buys(1, "MONITOR").request());
    Map<String, String> before = SharedState.of(controllers.get(0));

    for (String card : List.of("tok_declined", "tok_ok")) {
      Shopper shopper = aShopper().withEarlierOrders(10).express().types("country", "France");
      checkout.perform(shopper.buys(2, "MUG").buys(10, "MOUSE").types("card", card).request());

      SharedState.of(controllers.get(0))
          .forEach(
              (field, content) ->
                  assertThat(content)
                      .withFailMessage("A checkout changed %s.", field)
                      .isEqualTo(before.get(field)));
    }
  }

  @Check(step = 1, rule = "One buyer does not wait for another, so no lock is added.", guard = true)
  @Look("The methods that are named here.")
  void addsNoLock() {
    Code.ofTheCheckout().forEach(Locks::assertNoneIn);
  }

  /** Each shopper pays. The mails are caught before they leave. */
  private static List<Message> mailsTo(Shopper... shoppers) throws Exception {
    var sent = new ArrayList<Message>();
    try (MockedStatic<Transport> transport = mockStatic(Transport.class)) {
      transport
          .when(() -> Transport.send(any()))
          .then(answerVoid((Message mail) -> sent.add(mail)));
      for (Shopper shopper : shoppers) shopper.pays();
    }
    assertThat(sent).as("The mails that were given to Transport.send").hasSize(shoppers.length);
    return sent;
  }

  private static void assertMail(Message mail, Shopper buyer, long order) throws Exception {
    assertThat(mail.getAllRecipients())
        .as("The recipients of the mail for order %s", order)
        .extracting(Object::toString)
        .containsExactly(buyer.user().email());
    assertThat(mail.getSubject()).as("The subject").isEqualTo("Order " + order + " is confirmed");
    assertThat(mail.getContent())
        .as("The text of the mail")
        .isEqualTo("Thank you for your order.\n\n" + Rig.invoiceOf(order));
    assertThat(mail.getDataHandler().getContentType())
        .as("The type of the mail")
        .isEqualToIgnoringCase("text/plain; charset=UTF-8");
  }
}
