package dev.cleanshop.core;

import dev.cleanshop.core.catalog.Listing;
import dev.cleanshop.core.catalog.Product;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.catalog.StockLevel;
import dev.cleanshop.core.customer.Address;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.OrderNumber;
import dev.cleanshop.core.order.PaymentId;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.order.Placement;
import dev.cleanshop.core.pricing.Line;
import dev.cleanshop.core.pricing.Quantity;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.pricing.Tariff;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Optional;

/** Small, valid things for tests to start from. */
public final class Fixtures {

  public static final Instant NOW = Instant.parse("2026-03-02T09:00:00Z");
  public static final Tariff NO_TAX = new Tariff(Currency.getInstance("USD"), BigDecimal.ZERO);

  private Fixtures() {}

  public static Line aLine(String sku) {
    return aLine(sku, "10.00", 1);
  }

  public static Line aLine(String sku, String price, int quantity) {
    return new Line(
        new Sku(sku), "A " + sku, Money.of(price), new Quantity(quantity), Optional.empty());
  }

  public static Quote aQuote(Line... lines) {
    return NO_TAX.quote(List.of(lines), ShippingOption.STANDARD, Money.ZERO);
  }

  public static Address anAddress() {
    return new Address(
        "1 Main Street", "Springfield", Optional.empty(), Optional.of("12345"), "USA");
  }

  public static Product aProduct(String sku, String price, long stock) {
    var listing =
        new Listing(
            "A " + sku,
            Optional.empty(),
            Optional.empty(),
            Money.of(price),
            Optional.empty(),
            Optional.empty());
    return new Product(new Sku(sku), listing, new StockLevel(stock), true, Optional.empty());
  }

  /** A pending order for a laptop, on invoice. */
  public static Order anOrder() {
    return anOrder(PaymentMethod.INVOICE, aLine("LAPTOP"));
  }

  /** A pending order as it is loaded, with no events. */
  public static Order anOrder(PaymentMethod method, Line... lines) {
    var placement =
        new Placement(
            OrderId.random(),
            new OrderNumber(1),
            CustomerId.random(),
            anAddress(),
            method,
            "Pat",
            Optional.empty());
    return reloaded(Order.place(placement, aQuote(lines), NOW));
  }

  public static Order reloaded(Order order) {
    return reloadedWith(order, order.payment(), order.trackingNumber());
  }

  /** The order as it would be loaded if somebody had changed these two columns. */
  public static Order reloadedWith(
      Order order, Optional<PaymentId> payment, Optional<String> trackingNumber) {
    return new Order(
        order.placement(), order.quote(), order.history(), payment, trackingNumber, List.of());
  }

  public static Product aProduct(String sku, String price, long stock, String category) {
    var listing =
        new Listing(
            "A " + sku,
            Optional.empty(),
            Optional.of(category),
            Money.of(price),
            Optional.empty(),
            Optional.empty());
    return new Product(new Sku(sku), listing, new StockLevel(stock), true, Optional.empty());
  }
}
