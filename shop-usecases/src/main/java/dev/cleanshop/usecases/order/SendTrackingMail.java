package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.result.Result.success;

import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.customer.Customers;
import dev.cleanshop.usecases.job.Durable;
import dev.cleanshop.usecases.job.Job;
import dev.cleanshop.usecases.job.JobHandler;
import dev.cleanshop.usecases.language.UserLanguages;
import dev.cleanshop.usecases.mail.Mail;
import dev.cleanshop.usecases.mail.Mailer;
import dev.cleanshop.usecases.pipeline.Caller;
import java.util.UUID;

/** Tells the customer that the tracking number of their order was corrected. */
final class SendTrackingMail implements JobHandler<SendTrackingMail.Input, SendTrackingMail.Input> {

  /** Each correction has a {@code mailId} of its own, so no mail program takes it for a copy. */
  @Durable(value = "send-tracking-mail", canWait = true)
  record Input(UUID orderId, UUID mailId) implements Job {}

  private final Orders orders;
  private final Customers customers;
  private final UserLanguages languages;
  private final Mailer mailer;

  SendTrackingMail(Orders orders, Customers customers, UserLanguages languages, Mailer mailer) {
    this.orders = orders;
    this.customers = customers;
    this.languages = languages;
    this.mailer = mailer;
  }

  @Override
  public Result<Input> validate(Input input) {
    return success(input);
  }

  @Override
  public Result<Unit> handle(Input job, Caller caller) {
    Order order = orders.find(new OrderId(job.orderId())).orElseThrow();
    Customer customer = customers.find(order.placement().customerId()).orElseThrow();
    Mail mail = OrderMails.aboutTrackingNumber(job.mailId(), order, customer);
    return mailer.send(mail.in(languages.forMailTo(customer.userId())));
  }
}
