package dev.cleanshop.labs.checks;

import static dev.cleanshop.labs.checks.Shops.shops;

import dev.cleanshop.labs.checks.Buyer.Page;
import dev.cleanshop.labs.compare.shops.Product;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Starts each check with a new buyer, who has opened the checkout for a new product. */
abstract class OpenCheckout {
  static final String NEW_RULE = "The shop is closed for its birthday.";

  final Gateway gateway = shops().gateway;
  final Product product =
      new Product(
          UUID.randomUUID().toString().toUpperCase(Locale.ROOT), new BigDecimal("60.00"), 9);
  Buyer buyer;
  Page page;

  @BeforeEach
  void openTheCheckout() throws IOException {
    shops().switchedOn.putOnSale(product);
    buyer = new Buyer();
    page = buyer.checksOut(product);
    gateway.reset();
  }

  @AfterEach
  void endTheFailures() {
    gateway.reset();
  }

  boolean hasAProblemWithout(String pattern) {
    return page.hasForm()
        && !page.says().isBlank()
        && !Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(page.says()).find();
  }

  void assertPage(String event, String expectation, boolean holds) {
    if (holds) return;
    throw Shops.failure(
        shops().switchedOn,
        "%s. The next page should %s.%nIt says: %s".formatted(event, expectation, page.says()));
  }
}
