package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.result.Result.success;

import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.customer.Customers;
import dev.cleanshop.usecases.job.Durable;
import dev.cleanshop.usecases.job.Job;
import dev.cleanshop.usecases.job.JobHandler;
import dev.cleanshop.usecases.language.UserLanguages;
import dev.cleanshop.usecases.mail.Mailer;
import dev.cleanshop.usecases.pipeline.Caller;
import java.time.ZoneId;
import java.util.Locale;
import java.util.UUID;

/** Tells the customer that their order is confirmed, shipped or cancelled. */
public final class SendOrderMail implements JobHandler<SendOrderMail.Input, SendOrderMail.Input> {

  @Durable(value = "send-order-mail", canWait = true)
  public record Input(UUID orderId, OrderStatus status) implements Job {}

  private final Orders orders;
  private final Customers customers;
  private final UserLanguages languages;
  private final Mailer mailer;
  private final ZoneId zone;

  public SendOrderMail(
      Orders orders, Customers customers, UserLanguages languages, Mailer mailer, ZoneId zone) {
    this.orders = orders;
    this.customers = customers;
    this.languages = languages;
    this.mailer = mailer;
    this.zone = zone;
  }

  @Override
  public Result<Input> validate(Input input) {
    return success(input);
  }

  @Override
  public Result<Unit> handle(Input job, Caller caller) {
    Order order = orders.find(new OrderId(job.orderId())).orElseThrow();
    Customer customer = customers.find(order.placement().customerId()).orElseThrow();
    Locale language = languages.forMailTo(customer.userId());

    return mailer.send(OrderMails.about(order, job.status(), customer, language, zone));
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out the shop's time zone, and writes
   *     times in UTC.
   */
  @Deprecated
  public SendOrderMail(Orders orders, Customers customers, Mailer mailer) {
    this(orders, customers, mailer, ZoneId.of("UTC"));
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out the buyers' languages, and writes
   *     in English.
   */
  @Deprecated
  public SendOrderMail(Orders orders, Customers customers, Mailer mailer, ZoneId zone) {
    this(orders, customers, UserLanguages.NONE, mailer, zone);
  }
}
