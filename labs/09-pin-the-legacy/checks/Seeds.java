package dev.cleanshop.labs.checks;

import static dev.cleanshop.labs.checks.Seed.adding;
import static dev.cleanshop.labs.checks.Seed.replacing;

import java.util.List;
import java.util.stream.Stream;

/** The changes that each step must catch. The lab's text asks for a test that catches each one. */
final class Seeds {
  private static final String DECLINED = "model.addAttribute(\"problem\", \"Your card was";
  private static final String NO_REPLY = "model.addAttribute(\"problem\", \"The payment did";
  private static final String AUDIO = "categories[i].equals(\"Audio\")";
  private static final String SATURDAY = "day == DayOfWeek.SATURDAY";
  private static final String SUNDAY = "day == DayOfWeek.SUNDAY";
  private static final String EVENING = "now.getHour() >= 18";
  private static final String MINUTE = "now.getHour() * 60 + now.getMinute()";
  private static final String TOO_FEW = "product.getInt(\"stock\") < quantities[i]";

  private static final String COMPLAINT =
      "model.addAttribute(\"problem\", \"Something failed.\"); return \"checkout\";";

  private static final String CHARGE =
      """
      try {
        new AcmePay().charge("EXTRA-" + orderId, "tok_ok", (long) (total * 100));
      } catch (IOException failed) {
        throw new IllegalStateException(failed);
      }
      """;

  private static final String MAIL =
      """
      try {
        Properties server = new Properties();
        server.setProperty("mail.smtp.host", Config.SMTP_HOST);
        server.setProperty("mail.smtp.port", String.valueOf(Config.SMTP_PORT));
        MimeMessage extra = new MimeMessage(Session.getInstance(server));
        extra.setFrom("orders@example.com");
        extra.setRecipients(Message.RecipientType.TO, user.email());
        extra.setSubject("Order " + orderId + " is confirmed");
        extra.setText("Thank you for your order.");
        Transport.send(extra);
      } catch (MessagingException failed) {
        throw new IllegalStateException(failed);
      }
      """;

  static final List<Seed> EFFECTS =
      List.of(
          new Seed("the status of a paid order", "paid ? \"PAID\"", "\"PAID\"", "\"NEW\""),
          charging("what the card is charged", "subtotal"),
          adding("how often the card is charged", "takings += total", CHARGE),
          new Seed(
              "the takings of an order that pays for shipping",
              "takings += total",
              "total",
              "total - shipping"),
          new Seed("the takings, by half a cent", "takings += total", "total", "total + 0.005"),
          takingOneUnit("the stock of the first product, if several units are bought", "i == 0"),
          takingOneUnit("the stock of the second product, if several units are bought", "i > 0"),
          new Seed("whether the cart is emptied", "remove(user.id())", "user.id()", "-1L"),
          extendingTheInvoice("the length of the invoice's text", "true"),
          new Seed(
              "the empty line of the invoice",
              "\"), invoice)",
              "invoice",
              "invoice.toString().replace(\"\\n\\n\", \"\\n\")"),
          replacing(
              "the date on the invoice", "now.toLocalDate()", "now.toLocalDate().plusDays(1)"),
          replacing("the name on the invoice", "user.name()", "\"Customer\""),
          new Seed("the address on the invoice", "+ address +", "address", "city"),
          new Seed("the lines of the invoice", "names[i], amounts[i]", "amounts[i]", "prices[i]"),
          new Seed("the shipping on the invoice", "shipping, total)", "shipping", "shipping + 1"),
          new Seed("the total on the invoice", "shipping, total)", "total", "subtotal"),
          adding("how many mails are sent", "Transport.send(mail)", "Transport.send(mail);"),
          replacing("who gets the mail", "user.email()", "\"orders@example.com\""),
          replacing("the words of the mail's subject", "\" is confirmed\"", "\" is complete\""),
          new Seed("the number in the mail's subject", "orderId + \" is confirmed", "orderId", "0"),
          new Seed(
              "the total in the mail",
              "+ invoice, ",
              "invoice",
              "invoice.toString().replaceAll(\"Total: [0-9.]+\", \"Total: 0.00\")"));

  static final List<Seed> PRICES =
      List.of(
          new Seed("the last quantity without a bulk discount", "[i] >= 10", "10", "9"),
          new Seed("the first quantity with a bulk discount", "[i] >= 10", "10", "11"),
          replacing("the size of the bulk discount", "0.95", "0.94"),
          new Seed("the last order without a loyalty discount", "Orders >= 3", "3", "2"),
          new Seed("the first order with a loyalty discount", "Orders >= 3", "3", "4"),
          replacing("the size of the loyalty discount", "0.05", "0.06"),
          new Seed("the last order before gold", "Orders >= 10", "10", "9"),
          new Seed("the first order as gold", "Orders >= 10", "10", "11"),
          replacing("the size of the gold discount", "0.10", "0.11"),
          replacing("the limit of the gold discount", "discount > 50", "!gold && discount > 50"),
          replacing(
              "the limit of the lower loyalty discount", "discount > 50", "gold && discount > 50"),
          new Seed("the last amount that pays for shipping", "discount >= 50", "50", "49.985"),
          new Seed("the first amount with free shipping", "discount >= 50", "50", "50.005"),
          replacing("express delivery for a large order", "9.99", "subtotal >= 50 ? 0 : 9.99"),
          abroad("the cost of shipping abroad", "12.01"));

  static final List<Seed> DATES =
      List.of(
          adding(
              "the day before the sale",
              "if (onSale)",
              "onSale |= now.getMonth() == Month.NOVEMBER && now.getDayOfMonth() == 30"
                  + " && categories[i].matches(\"Gifts|Audio\");"),
          new Seed("the sale's first day", "<= 24", "24", "now.getDayOfMonth() == 1 ? 0 : 24"),
          new Seed("the sale's last day", "<= 24", "24", "23"),
          new Seed("the day after the sale", "<= 24", "24", "25"),
          replacing("the size of the sale's discount", "0.85", "0.84"),
          replacing("whether gifts are on sale", "categories[i].equals(\"Gifts\")", "false"),
          replacing("whether audio is on sale", AUDIO, "false"),
          replacing("whether other categories are on sale", AUDIO, "true"),
          replacing("the last minute before the weekend", EVENING, MINUTE + " >= 18 * 60 - 1"),
          replacing("the weekend's first minute", EVENING, MINUTE + " > 18 * 60"),
          replacing("Saturday before the evening", SATURDAY, SATURDAY + " && " + EVENING),
          replacing("Sunday before the evening", SUNDAY, SUNDAY + " && " + EVENING),
          replacing("the day after the weekend", SUNDAY, SUNDAY + " || day == DayOfWeek.MONDAY"),
          new Seed("the weekend surcharge of a small order", "max(3,", "3", "0"),
          replacing("the weekend surcharge of a large order", "0.02", "0.01"),
          adding(
              "standard delivery at the weekend",
              "shipping = 4.95",
              "if (now.getDayOfWeek().getValue() >= 6"
                  + " || now.getDayOfWeek() == DayOfWeek.FRIDAY && now.getHour() >= 18) surcharge = 3;"));

  static final List<Seed> COMBINATIONS =
      List.of(
          replacing(
              "the sale's rounding together with a quantity",
              "Math.round(prices[i] * 0.85 * 100) / 100.0 * quantities[i]",
              "Math.round(prices[i] * 0.85 * quantities[i] * 100) / 100.0"),
          adding(
              "the sale together with the bulk discount",
              "subtotal += amounts[i]",
              "if (onSale && quantities[i] >= 10) amounts[i] *= 0.95;"),
          new Seed(
              "the sale together with loyalty",
              "fullPriceGoods * 0.",
              "fullPriceGoods",
              "subtotal"),
          new Seed(
              "the sale together with free shipping",
              "subtotal - discount >=",
              "subtotal",
              "fullPriceGoods + (subtotal - fullPriceGoods) / 0.85"),
          new Seed(
              "the lower loyalty discount together with the bulk discount",
              "fullPriceGoods * 0.05",
              "fullPriceGoods",
              "fullPriceGoods / (java.util.Arrays.stream(quantities).anyMatch(units -> units >= 10) ? 0.95 : 1)"),
          new Seed("loyalty together with free shipping", "- discount >=", "discount", "0"),
          new Seed(
              "the last amount at which gold pays for shipping", "subtotal >= 50", "50", "49.985"),
          new Seed(
              "the first amount at which gold has free shipping", "subtotal >= 50", "50", "50.005"),
          new Seed(
              "loyalty together with the weekend",
              "subtotal * 0.02",
              "subtotal",
              "subtotal - discount"),
          replacing("gold together with the weekend", "!gold", "true"),
          abroad("delivery abroad together with free shipping", "shipping == 0 ? 0 : 12"),
          abroad("delivery abroad together with paid shipping", "12 - shipping"),
          new Seed("the discount on an invoice", ", discount))", "discount", "discount + 0.01"),
          new Seed("the surcharge on an invoice", ", surcharge))", "surcharge", "surcharge + 0.01"),
          extendingTheInvoice(
              "the text of an invoice with a discount and a surcharge",
              "discount > 0 && surcharge > 0"),
          extendingTheInvoice(
              "the text of an invoice without a discount or a surcharge",
              "discount + surcharge == 0"));

  static final List<Seed> REFUSALS =
      List.of(
          rewording("the problem after a declined card", "\"Your card was declined.\""),
          replacing("the order's status after a declined card", "\"DECLINED\"", "\"NEW\""),
          adding("the charges after a declined card", DECLINED, CHARGE),
          adding("the mails after a declined card", DECLINED, MAIL),
          adding(
              "the stock after a declined card",
              DECLINED,
              "for (String sku : skus) Db.JDBC.update(\"update product set stock = stock - 1 where sku = ?\", sku);"),
          adding(
              "the cart after a declined card",
              DECLINED,
              "StoreController.CARTS.remove(user.id());"),
          adding(
              "the quantities in the cart after a declined card",
              DECLINED,
              "StoreController.cartOf(user).replaceAll((sku, units) -> units + 1);"),
          replacing(
              "whether a declined order counts for loyalty",
              "\"select count(*) from orders where customer_id = ? and status = 'PAID'\"",
              "\"select count(*) from orders where customer_id = ?\""),
          replacing("whether the last units can be bought", TOO_FEW, TOO_FEW + " + 1"),
          replacing("whether one more than the stock can be bought", TOO_FEW, TOO_FEW + " - 1"),
          rewording(
              "the problem when the stock is too low",
              "\"Sorry, we do not have enough of \" + names[i] + \".\""),
          rewording("the problem for an unknown product", "\"We do not sell \" + skus[i] + \".\""),
          rewording(
              "the problem for a wrong quantity", "\"You can order from 1 to 99 of a product.\""),
          rewording(
              "the problem for a wrong price",
              "\"The price of \" + skus[i] + \" is not an amount.\""),
          rewording(
              "the problem for a blank address",
              "\"Please give a full address, of up to 500 characters.\""),
          replacing("whether a blank street is refused", "street.isBlank()", "false"),
          rewording(
              "the problem for an unknown delivery",
              "\"Please choose standard or express delivery.\""));

  static final List<Seed> BUGS =
      List.of(
          replacing(
              "where the price comes from",
              "Double.parseDouble(priceFields[i])",
              "Db.JDBC.queryForObject(\"select coalesce(max(price), 0) from product where sku = ?\", double.class, skus[i])"),
          new Seed(
              "how often a form that is sent twice is charged",
              "\"ORDER-\" + orderId",
              "orderId",
              "user.id()"),
          charging(
              "the amount of the second charge for a form that is sent twice",
              "StoreController.cartOf(user).isEmpty() ? total + 1 : total"),
          new Seed("how a total becomes cents", "(total * 100)", "100", "100.000001"),
          charging(
              "how much is missing from a charge that is too low",
              "(long) (total * 100) < Math.round(total * 100) ? total - 0.015 : total"),
          rewording(
              "the problem after a lost reply",
              "\"The payment did not go through. Please try again.\""),
          adding(
              "the order's status after a lost reply",
              NO_REPLY,
              "Db.JDBC.update(\"update orders set status = 'DECLINED' where id = ?\", orderId);"),
          adding(
              "the charges after a lost reply",
              NO_REPLY,
              "Config.DATA_DIR.resolve(\"acmepay-statement.csv\").toFile().delete();"),
          charging(
              "the amount of the charge after a lost reply",
              "card.equals(\"tok_lost_reply\") ? total + 1 : total"),
          adding(
              "what the buyer sees if the mail cannot be sent",
              "// A mail server that was down",
              COMPLAINT),
          adding(
              "what the buyer sees if the invoice cannot be written",
              "// They have paid",
              COMPLAINT));

  static final List<Seed> ALL =
      Stream.of(EFFECTS, PRICES, DATES, COMBINATIONS, REFUSALS, BUGS)
          .flatMap(List::stream)
          .toList();

  private Seeds() {}

  private static Seed charging(String kind, String amount) {
    return new Seed(kind, "(total * 100)", "total", amount);
  }

  private static Seed extendingTheInvoice(String kind, String when) {
    return new Seed(
        kind, "\"), invoice)", "invoice", when + " ? " + twice("invoice") + " : invoice");
  }

  private static Seed takingOneUnit(String kind, String line) {
    String units = "skus.length > 1 && " + line + " ? 1 : quantities[i]";
    return new Seed(kind, "setInt(1, quantities[i])", "quantities[i]", units);
  }

  private static Seed abroad(String kind, String fee) {
    return new Seed(kind, "shipping += 12", "12", fee);
  }

  private static Seed rewording(String kind, String text) {
    return replacing(kind, text, twice(text));
  }

  /**
   * Repeats the text. A test with startsWith, contains or endsWith still passes, so only a test of
   * the whole text notices the change.
   */
  private static String twice(String text) {
    return "String.join(\" \", %s, %s)".formatted(text, text);
  }
}
