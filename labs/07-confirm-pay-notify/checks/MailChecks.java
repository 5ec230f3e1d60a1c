package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.Fixtures.anOrder;
import static dev.cleanshop.core.order.OrderStatus.CANCELLED;
import static dev.cleanshop.core.order.OrderStatus.PROCESSING;
import static dev.cleanshop.core.order.OrderStatus.SHIPPED;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.order.OrderEvent.StatusReached;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.usecases.mail.Mail;
import dev.cleanshop.usecases.mail.Mailer.MailNotSent;
import dev.cleanshop.usecases.order.CancelOrder;
import dev.cleanshop.usecases.order.DeliverOrder;
import dev.cleanshop.usecases.order.SendOrderMail;
import dev.cleanshop.usecases.order.ShipOrder;
import dev.cleanshop.usecases.pipeline.Caller;
import java.util.Locale;
import java.util.Optional;

class MailChecks {
  private final Surroundings invoice = new Surroundings(PaymentMethod.INVOICE);
  private final Caller admin = Surroundings.anAdmin();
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
    invoice.confirm(null).orElseThrow();
    invoice.confirm(null).orElseThrow();

    assertThat(invoice.shop.jobs.queued())
        .as("The jobs, after confirming twice")
        .containsExactly(jobFor(PROCESSING));
    assertThat(invoice.transactionOfJob.get(jobFor(PROCESSING)))
        .withFailMessage("The job was not stored in the transaction that confirmed the order.")
        .isEqualTo(invoice.transactionOfLastSave);
    assertThat(invoice.mails).as("The mails, before any job has run").isEmpty();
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

  @Check(step = 7, rule = "The job mails the customer about the status that it was made for.")
  void sendsTheMail() {
    invoice.run(CancelOrder.class, new CancelOrder.Input(invoice.id()), admin).orElseThrow();

    assertThat(invoice.run(SendOrderMail.class, jobFor(PROCESSING), worker)).succeeded();

    assertThat(invoice.mails).as("The mails").hasSize(1);
    Mail mail = invoice.mails.get(0);
    assertThat(mail.to()).as("The recipient").isEqualTo(invoice.customer.email());
    assertThat(mail.body())
        .as("The text, though the order has been cancelled since")
        .contains("Ada", "confirmed", "10.00");
  }

  @Check(step = 7, rule = "The mail has the language of the customer.")
  void usesTheCustomersLanguage() {
    invoice.shop.languages.save(invoice.customer.userId(), Locale.GERMAN);

    assertThat(invoice.run(SendOrderMail.class, jobFor(PROCESSING), worker)).succeeded();

    assertThat(invoice.mails.get(0).language()).as("The language").contains(Locale.GERMAN);
  }

  @Check(step = 7, rule = "A mail that was not sent fails its job, which is then tried again.")
  void failsWithTheMailer() {
    invoice.mailIsDown = true;

    assertThat(invoice.run(SendOrderMail.class, jobFor(PROCESSING), worker))
        .failedWith(MailNotSent.class);
  }

  private SendOrderMail.Input jobFor(OrderStatus status) {
    return new SendOrderMail.Input(invoice.order.id().value(), status);
  }
}
