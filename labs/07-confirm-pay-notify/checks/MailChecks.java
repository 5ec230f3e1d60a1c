package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.Fixtures.aLine;
import static dev.cleanshop.core.Fixtures.anOrder;
import static dev.cleanshop.core.order.OrderStatus.CANCELLED;
import static dev.cleanshop.core.order.OrderStatus.COMPLETED;
import static dev.cleanshop.core.order.OrderStatus.DELIVERED;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderEvent;
import dev.cleanshop.core.order.OrderEvent.StatusReached;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentId;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.labs.checks.Mishaps.Broken;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.usecases.mail.Mail;
import dev.cleanshop.usecases.mail.Mailer.MailNotSent;
import dev.cleanshop.usecases.mail.Mailer.MailRefused;
import dev.cleanshop.usecases.order.CancelOrder;
import dev.cleanshop.usecases.order.DeliverOrder;
import dev.cleanshop.usecases.order.ExpireOrder;
import dev.cleanshop.usecases.order.OrderEvents;
import dev.cleanshop.usecases.order.SendOrderMail;
import dev.cleanshop.usecases.order.ShipOrder;
import dev.cleanshop.usecases.pipeline.Caller;
import java.lang.reflect.Method;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

class MailChecks {
  private final Surroundings invoice = new Surroundings(PaymentMethod.INVOICE);
  private final Caller admin = anAdmin();
  private final Caller worker = new Caller.Shop();

  @Check(step = 6, rule = "An order that is confirmed records that as an event.")
  void raisesTheEvent() {
    assertThat(anOrder().confirm(Optional.empty(), NOW).orElseThrow().events())
        .as("The order's events")
        .containsExactly(new StatusReached(PROCESSING));
  }

  @Look("The switch in `OrderEvents.onReaching`, and the last transaction of `ConfirmOrder`.")
  @Check(
      step = 6,
      rule =
          "Confirming stores one job for the mail, in the order's transaction, and sends nothing itself.")
  void queuesTheMail() {
    var card = new Surroundings(PaymentMethod.CARD);
    card.shop.gateway.afterTheNextCharge(() -> card.confirm("tok_ok").orElseThrow());

    for (Surroundings around :
        List.of(
            invoice,
            card,
            new Surroundings(PaymentMethod.CARD),
            new Surroundings(PaymentMethod.CARD, "0.00"))) {
      around.confirm("tok_ok").orElseThrow();
      around.confirm("tok_ok").orElseThrow();

      assertThat(around.shop.jobs.queued())
          .as("The jobs, after confirming more than once")
          .containsExactly(jobFor(around, PROCESSING));
      assertThat(around.transactionOfJob.get(jobFor(around, PROCESSING)))
          .withFailMessage("The job was not stored in the transaction that confirmed the order.")
          .isEqualTo(around.transactionOfLastSave);
      assertThat(around.mails).as("The mails, before any job has run").isEmpty();
    }
  }

  @Check(step = 6, rule = "Shipping and cancelling are mailed too, and delivery is not.")
  void queuesTheOtherMails() {
    invoice.confirm(null).orElseThrow();
    invoice
        .run(
            ShipOrder.class,
            new ShipOrder.Input(invoice.id(), new ShipOrder.Body("TRACK-1")),
            admin)
        .orElseThrow();
    invoice.run(DeliverOrder.class, new DeliverOrder.Input(invoice.id()), admin).orElseThrow();
    var other = new Surroundings(PaymentMethod.INVOICE);
    other.run(CancelOrder.class, new CancelOrder.Input(other.id()), admin).orElseThrow();

    assertThat(invoice.shop.jobs.queued())
        .as("The jobs of a delivered order")
        .containsExactly(jobFor(PROCESSING), jobFor(SHIPPED));
    assertThat(other.shop.jobs.queued())
        .as("The jobs of a cancelled order")
        .containsExactly(new SendOrderMail.Input(other.order.id().value(), CANCELLED));
  }

  @Check(step = 6, rule = "Every cancellation is mailed once, whoever or whatever caused it.")
  void queuesAMailForEachCancellation() {
    var paid = new Surroundings(PaymentMethod.CARD);
    paid.moveTo(PROCESSING);
    paid.cancel();
    paid.cancel();
    invoice
        .run(ExpireOrder.class, new ExpireOrder.Input(invoice.order.id().value()), worker)
        .orElseThrow();

    for (Surroundings around : List.of(paid, invoice)) {
      assertThat(around.shop.jobs.queued())
          .as("The mail jobs of an order that its buyer has cancelled, or that has expired")
          .filteredOn(SendOrderMail.Input.class::isInstance)
          .containsExactly(jobFor(around, CANCELLED));
    }
  }

  @Check(step = 6, rule = "Each status raises one event, and the earlier events are kept.")
  void raisesAnEventForEachStatus() {
    for (PaymentMethod method : PaymentMethod.values()) {
      Order edited =
          anOrder(method, aLine("LAPTOP"), aLine("MOUSE"))
              .remove(new Sku("MOUSE"))
              .flatMap(order -> order.add(aLine("MOUSE")))
              .flatMap(order -> order.remove(new Sku("MOUSE")))
              .orElseThrow();
      assertThat(edited.events())
          .as("The events of an order that lost the same line twice")
          .filteredOn(OrderEvent.ItemsReleased.class::isInstance)
          .hasSize(2);
      Order completed =
          edited
              .openPayment(PaymentId.random())
              .flatMap(order -> order.confirm(order.payment(), NOW))
              .flatMap(order -> order.ship("TRACK-1", NOW))
              .flatMap(order -> order.deliver(NOW))
              .flatMap(order -> order.complete(NOW))
              .orElseThrow();

      var expected = new ArrayList<>(edited.events());
      expected.addAll(eventsFor(PROCESSING, SHIPPED, DELIVERED, COMPLETED));
      assertThat(completed.events())
          .as("The events of an order that lost lines, and then went through all these statuses")
          .containsExactlyElementsOf(expected);
    }
  }

  @Check(
      step = 6,
      rule = "OrderEvents stores a job for three statuses, with the status of the event.")
  void reactsToEachEvent() throws ReflectiveOperationException {
    Order order = invoice.order;
    var withEveryEvent =
        new Order(
            order.placement(),
            order.quote(),
            order.history(),
            order.payment(),
            order.trackingNumber(),
            eventsFor(OrderStatus.values()));

    Method publish = OrderEvents.class.getDeclaredMethod("publish", Order.class);
    publish.setAccessible(true);
    publish.invoke(invoice.shop.events, withEveryEvent);

    assertThat(invoice.shop.jobs.queued())
        .as("The jobs after one event for each status")
        .containsExactlyInAnyOrder(jobFor(PROCESSING), jobFor(SHIPPED), jobFor(CANCELLED));
    assertThat(invoice.shop.jobs.scheduled().keySet())
        .as("The jobs that are scheduled for later")
        .containsExactly(new ExpireOrder.Input(order.id().value()));
  }

  @Look("The switch in `OrderEvents.onReaching`, and the last transaction of `ConfirmOrder`.")
  @Check(
      step = 6,
      rule = "Whatever fails, the confirmation and its job are stored both or neither.")
  void storesBothOrNeither() {
    for (PaymentMethod method : PaymentMethod.values()) {
      List<Broken> runs = Mishaps.breakEachCall(method, around -> around.confirm("tok_ok"));

      assertThat(runs).as("The calls of the ports").extracting(Broken::call).contains("store job");
      for (Broken run : runs) {
        Surroundings after = run.after();
        assertThat(after.shop.jobs.queued().contains(jobFor(after, PROCESSING)))
            .withFailMessage(
                "The call '%s' failed, and only one of the order and its job was stored.",
                run.call())
            .isEqualTo(after.stored().status() == PROCESSING);
      }
    }
  }

  @Check(step = 7, rule = "The job mails the customer about the status that it was made for.")
  void sendsTheMail() {
    invoice.run(CancelOrder.class, new CancelOrder.Input(invoice.id()), admin).orElseThrow();

    assertThat(invoice.run(SendOrderMail.class, jobFor(PROCESSING), worker)).succeeded();

    assertThat(invoice.mails)
        .as("The mails of a job for PROCESSING, whose order is now CANCELLED")
        .hasSize(1);
    Mail mail = invoice.mails.get(0);
    assertThat(mail.to()).as("The recipient").isEqualTo(invoice.customer.email());
    assertThat(mail.body())
        .as("The text, though the order has been cancelled since")
        .contains("Ada", "confirmed", "10.00");

    assertThat(invoice.run(SendOrderMail.class, jobFor(CANCELLED), worker)).succeeded();
    assertThat(invoice.mails).as("The mails of two jobs").hasSize(2);
    assertThat(invoice.mails.get(1).subject())
        .as("The subject of the second mail")
        .contains("cancelled");
  }

  @Check(
      step = 7,
      rule = "Each job sends the mail that OrderMails.about writes, and changes nothing.")
  void sendsEveryMail() throws ReflectiveOperationException {
    for (PaymentMethod method : PaymentMethod.values()) {
      var around = new Surroundings(method);
      around.shop.languages.save(around.customer.userId(), Locale.GERMAN);
      for (OrderStatus present : OrderStatus.values()) {
        around.moveTo(present);
        Order order = around.stored();
        for (OrderStatus status : List.of(PROCESSING, SHIPPED, CANCELLED)) {
          if (order.history().reached(status).isEmpty()) continue;
          around.mails.clear();

          assertThat(around.run(SendOrderMail.class, jobFor(around, status), worker)).succeeded();

          assertThat(around.mails)
              .withFailMessage(
                  "The order is %s, and the job for %s did not send exactly its one mail.",
                  present, status)
              .containsExactly(germanMailAbout(order, status, around.customer));
        }
        assertThat(around.stored()).as("The stored order").isEqualTo(order);
      }
      assertThat(around.shop.jobs.queued()).as("The jobs that the job has stored").isEmpty();
    }
  }

  @Check(step = 7, rule = "The mail has the language and the address that the customer has now.")
  void usesTheCustomersLanguage() {
    for (Locale language : List.of(Locale.GERMAN, Locale.FRENCH)) {
      invoice.mails.clear();
      invoice.shop.languages.save(invoice.customer.userId(), language);
      invoice.customer = invoice.customer.withEmail(new Email("ada@example." + language));

      assertThat(invoice.run(SendOrderMail.class, jobFor(PROCESSING), worker)).succeeded();

      assertThat(invoice.mails)
          .as("The language and the recipient")
          .extracting(Mail::language, Mail::to)
          .containsExactly(tuple(Optional.of(language), invoice.customer.email()));
    }
  }

  @Check(
      step = 7,
      rule =
          "A mail that was not sent fails its job with the mailer's fault. The worker decides about another try.")
  void failsWithTheMailer() {
    for (Fault fault : List.of(new MailNotSent(), new MailRefused())) {
      invoice.mails.clear();
      invoice.mailersAnswer = () -> failure(fault);

      assertThat(invoice.run(SendOrderMail.class, jobFor(PROCESSING), worker).faults())
          .as("The faults of the job")
          .containsExactly(fault);
      assertThat(invoice.shop.jobs.queued()).as("The jobs that the job has stored").isEmpty();
      assertThat(invoice.mails).as("The tries in one run of the job").hasSize(1);
    }
  }

  @Check(step = 7, rule = "The mail shows times in the time zone of the shop.")
  void usesTheShopsTimeZone() {
    assertThat(invoice.run(SendOrderMail.class, jobFor(PROCESSING), worker)).succeeded();

    assertThat(invoice.mails.get(0).bodyText().arguments().get("placedAt"))
        .as("When the order was placed, as OrderMails.about writes it")
        .isEqualTo(NOW.atZone(Surroundings.ZONE));
  }

  @Check(step = 7, rule = "A customer who has not chosen a language gets the mail in English.")
  void fallsBackToEnglish() {
    Locale languageOfTheMachine = Locale.getDefault();
    Locale.setDefault(Locale.ITALIAN);
    try {
      assertThat(invoice.run(SendOrderMail.class, jobFor(PROCESSING), worker)).succeeded();
    } finally {
      Locale.setDefault(languageOfTheMachine);
    }

    assertThat(invoice.mails.get(0).language()).as("The language").contains(Locale.ENGLISH);
  }

  @Check(step = 7, rule = "An exception from the mailer or from any other port is passed on.")
  void doesNotHideAnException() {
    Mishaps.breakEachCall(
        PaymentMethod.INVOICE,
        around -> around.run(SendOrderMail.class, jobFor(around, PROCESSING), worker));
  }

  @Check(
      step = 7,
      rule = "A missing order or customer is a bug, so the job must not succeed.",
      guard = true)
  void doesNotHideAMissingOrder() {
    Order withoutCustomer = anOrder();
    invoice.shop.orders.add(withoutCustomer);

    for (UUID id : List.of(UUID.randomUUID(), withoutCustomer.id().value())) {
      var job = new SendOrderMail.Input(id, PROCESSING);
      assertThat(catchThrowable(() -> invoice.run(SendOrderMail.class, job, worker).orElseThrow()))
          .withFailMessage("The job succeeded, although it had nobody to write to.")
          .isNotNull();
    }
    assertThat(invoice.mails).as("The mails").isEmpty();
  }

  @Check(
      step = 6,
      rule = "No outside code can set a status, or raise or publish an event.",
      guard = true)
  void keepsTheHelpersHidden() {
    assertThat(
            Stream.of(Order.class, OrderEvents.class)
                .flatMap(type -> Stream.of(type.getMethods()))
                .map(Method::getName)
                .filter(List.of("reaching", "raising", "publish", "onReaching")::contains))
        .as("The helpers of Order and OrderEvents that have become public")
        .isEmpty();
  }

  private static List<OrderEvent> eventsFor(OrderStatus... statuses) {
    return Stream.of(statuses).<OrderEvent>map(StatusReached::new).toList();
  }

  private SendOrderMail.Input jobFor(OrderStatus status) {
    return jobFor(invoice, status);
  }

  private static SendOrderMail.Input jobFor(Surroundings around, OrderStatus status) {
    return new SendOrderMail.Input(around.order.id().value(), status);
  }

  private static Mail germanMailAbout(Order order, OrderStatus status, Customer customer)
      throws ReflectiveOperationException {
    Method about =
        Class.forName(SendOrderMail.class.getPackageName() + ".OrderMails")
            .getDeclaredMethod(
                "about",
                Order.class,
                OrderStatus.class,
                Customer.class,
                Locale.class,
                ZoneId.class);
    about.setAccessible(true);
    return (Mail) about.invoke(null, order, status, customer, Locale.GERMAN, Surroundings.ZONE);
  }
}
