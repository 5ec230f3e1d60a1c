package dev.cleanshop.core.order;

import static dev.cleanshop.core.result.FailureKind.BUSINESS_RULE;
import static dev.cleanshop.core.result.FailureKind.CONFLICT;
import static dev.cleanshop.core.result.FailureKind.NOT_FOUND;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.money.MinorUnit;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.result.Details;
import dev.cleanshop.core.result.Fault;
import java.util.Currency;

/** Why an order cannot be found, placed or changed. */
public sealed interface OrderFault extends Fault {

  record OrderNotFound(OrderId id) implements OrderFault {
    @Override
    public Details details() {
      return Details.of(NOT_FOUND, "order.not_found", "No order has the id " + id.value() + ".");
    }
  }

  record PriceChanged(Money expected, Money total, MinorUnit unit) implements OrderFault {
    @Override
    public Details details() {
      return Details.of(
              CONFLICT,
              "order.price_changed",
              "The total is " + total.in(unit) + ", not " + expected.in(unit) + ".")
          .withField("expectedTotal")
          .withAdvice("Show the new total to the buyer, and send the request again.")
          .withMetadata("total", total.in(unit));
    }

    /**
     * @deprecated Use the longer constructor. This one leaves out the currency, and assumes that it
     *     has cents.
     */
    @Deprecated
    public PriceChanged(Money expected, Money total) {
      this(expected, total, MinorUnit.CENT);
    }
  }

  record CurrencyChanged(Currency ofOrder, Currency ofShop) implements OrderFault {
    @Override
    public Details details() {
      return Details.of(
              CONFLICT,
              "order.currency_changed",
              "The order is in " + ofOrder + ", but the shop's prices are now in " + ofShop + ".")
          .withAdvice("Place a new order for this product.");
    }
  }

  record NotEditable(OrderStatus status) implements OrderFault {
    @Override
    public Details details() {
      return Details.of(
              CONFLICT,
              "order.not_editable",
              "The order is " + status + ", and lines change only while it is PENDING.")
          .withMetadata("status", status.name());
    }
  }

  record DuplicateItem(Sku sku) implements OrderFault {
    @Override
    public Details details() {
      return Details.of(CONFLICT, "order.duplicate_item", sku + " is already in this order.")
          .withField("sku")
          .withAdvice("To change its quantity, remove the line and add it again.");
    }
  }

  record NoSuchItem(Sku sku) implements OrderFault {
    @Override
    public Details details() {
      return Details.of(NOT_FOUND, "order.item_not_found", sku + " is not in this order.");
    }
  }

  record LastItem() implements OrderFault {
    @Override
    public Details details() {
      return Details.of(BUSINESS_RULE, "order.last_item", "An order keeps at least one line.")
          .withAdvice("Cancel the order instead.");
    }
  }

  record InvalidTransition(OrderStatus from, OrderStatus to) implements OrderFault {
    @Override
    public Details details() {
      return Details.of(
              CONFLICT,
              "order.invalid_transition",
              "An order that is " + from + " cannot become " + to + ".")
          .withMetadata("status", from.name());
    }
  }

  record ChangedWhilePaying() implements OrderFault {
    @Override
    public Details details() {
      return Details.of(
              CONFLICT,
              "order.changed_while_paying",
              "The order changed while it was being paid, so the payment goes back.")
          .withAdvice("Check the order, and confirm it again.");
    }
  }

  record NotShipped() implements OrderFault {
    @Override
    public Details details() {
      return Details.of(
          CONFLICT,
          "order.not_shipped",
          "The order was not shipped, so it has no tracking number.");
    }
  }
}
