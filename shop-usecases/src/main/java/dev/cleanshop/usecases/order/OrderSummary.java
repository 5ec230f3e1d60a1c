package dev.cleanshop.usecases.order;

import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.Placement;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.usecases.mail.Mail;
import dev.cleanshop.usecases.pricing.AdjustmentView;
import dev.cleanshop.usecases.pricing.LineView;
import dev.cleanshop.usecases.pricing.QuoteView;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The lines of a mail that say what was ordered, where it goes, and how it is paid. */
final class OrderSummary {

  private OrderSummary() {}

  static List<Text> billOf(Quote quote) {
    QuoteView bill = QuoteView.of(quote);
    var lines = new ArrayList<Text>();
    for (LineView item : bill.items()) {
      lines.add(line(item.quantity() + " x " + Mail.oneLine(item.name()), item.lineTotal()));
    }
    lines.add(line(Text.of("mail.shipping", "Shipping"), bill.baseShipping()));
    for (AdjustmentView rule : bill.adjustments()) {
      lines.add(
          line(Text.of("adjustment." + rule.code(), Mail.oneLine(rule.label())), rule.amount()));
    }
    BigDecimal percent = quote.tariff().taxRate().movePointRight(2).stripTrailingZeros();
    Text tax =
        Text.of("mail.tax_with_rate", "Tax ({percent}%)")
            .with("percent", new BigDecimal(percent.toPlainString()));
    lines.add(line(tax, bill.tax()));
    lines.add(
        Text.of("mail.total_line", "Total: {amount} {currency}")
            .with("amount", bill.total())
            .with("currency", bill.currency()));
    return lines;
  }

  /** Each line of the address is indented, so that none can pose as a sentence of ours. */
  static Text deliveryOf(Order order, Locale language) {
    Placement placement = order.placement();
    List<String> address =
        Stream.concat(
                Stream.of(placement.recipient()),
                placement.shippingAddress().lines(language).stream())
            .filter(line -> !line.isEmpty())
            .map(line -> "  " + Mail.oneLine(line))
            .toList();
    return Text.of(
            "mail.order.delivery",
            "Payment: {payment}\nShipping option: {shipping}\nShipping address:\n{address}")
        .with("payment", word(placement.paymentMethod()))
        .with("shipping", word(order.quote().shippingOption()))
        .with("address", address);
  }

  private static Text word(Enum<?> choice) {
    String name = choice.name();
    return Text.of("word." + name, name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT));
  }

  private static Text line(Object label, BigDecimal amount) {
    return Text.of("mail.line", "{label}: {amount}").with("label", label).with("amount", amount);
  }
}
