package dev.cleanshop.infrastructure.order;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import com.google.errorprone.annotations.Keep;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.money.MinorUnit;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.order.Order;
import dev.cleanshop.core.order.OrderId;
import dev.cleanshop.core.order.OrderNumber;
import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.order.PaymentId;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.order.Placement;
import dev.cleanshop.core.pricing.Adjustment;
import dev.cleanshop.core.pricing.Line;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.pricing.Tariff;
import dev.cleanshop.infrastructure.customer.AddressColumns;
import dev.cleanshop.infrastructure.search.SearchText;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row of the order table, with its lines. It holds data and no rules: those are {@link Order}'s.
 */
@Entity
@Table(name = "shop_order")
class OrderEntity {

  @Id private UUID id;
  private long number;
  private UUID customerId;
  private String currency;
  private int decimals;
  private BigDecimal taxRate;

  @Enumerated(EnumType.STRING)
  private ShippingOption shippingOption;

  private BigDecimal shipping;

  @Enumerated(EnumType.STRING)
  private PaymentMethod paymentMethod;

  private String recipient;
  private @Nullable Instant payBy;
  private AddressColumns address;

  /** Only searches read this. */
  @Keep private String searchRecipient;

  @Keep
  @Enumerated(EnumType.STRING)
  private OrderStatus status;

  @Convert(converter = AdjustmentsColumn.class)
  private List<Adjustment> adjustments;

  /** Only reports read this. An order calculates its total from its lines. */
  @Keep private BigDecimal total;

  private HistoryColumns history;
  private @Nullable UUID paymentId;
  private @Nullable String trackingNumber;

  @ElementCollection
  @CollectionTable(name = "order_line", joinColumns = @JoinColumn(name = "order_id"))
  private Set<LineColumns> lines = new HashSet<>();

  /** It is null until the row is stored. That tells Spring Data to insert the row. */
  @Keep @Version private @Nullable Long version;

  OrderEntity() {}

  OrderEntity(Order order) {
    Placement placement = order.placement();
    id = placement.id().value();
    number = placement.number().value();
    customerId = placement.customerId().value();
    paymentMethod = placement.paymentMethod();
    recipient = placement.recipient();
    payBy = placement.payBy().orElse(null);
    address = AddressColumns.of(placement.shippingAddress());
    currency = order.quote().tariff().currency().getCurrencyCode();
    decimals = order.quote().tariff().minorUnit().decimals();
    taxRate = order.quote().tariff().taxRate();
    shippingOption = order.quote().shippingOption();
    shipping = order.quote().shipping().amount();
    update(order);
  }

  final void update(Order order) {
    status = order.status();
    total = order.quote().total().amount();
    adjustments = order.quote().adjustments();
    history = HistoryColumns.of(order.history());
    paymentId = order.payment().map(PaymentId::value).orElse(null);
    trackingNumber = order.trackingNumber().orElse(null);
    searchRecipient = SearchText.words(order.placement().recipient());

    List<Line> now = order.quote().lines();
    Set<LineColumns> rows =
        IntStream.range(0, now.size())
            .mapToObj(i -> LineColumns.of(i, now.get(i)))
            .collect(toSet());
    lines.retainAll(rows);
    lines.addAll(rows);
  }

  UUID id() {
    return id;
  }

  /** Without a getter, Spring Data throws and catches an exception each time it saves an order. */
  public @Nullable Long getVersion() {
    return version;
  }

  Order toOrder() {
    var placement =
        new Placement(
            new OrderId(id),
            new OrderNumber(number),
            new CustomerId(customerId),
            address.toAddress(),
            paymentMethod,
            recipient,
            Optional.ofNullable(payBy));
    var quote =
        new Quote(
            lines.stream()
                .sorted(comparing(LineColumns::lineNumber))
                .map(LineColumns::toLine)
                .toList(),
            shippingOption,
            new Money(shipping),
            new Tariff(Currency.getInstance(currency), taxRate, new MinorUnit(decimals)),
            adjustments);
    return new Order(
        placement,
        quote,
        history.toHistory(),
        Optional.ofNullable(paymentId).map(PaymentId::new),
        Optional.ofNullable(trackingNumber),
        List.of());
  }
}
