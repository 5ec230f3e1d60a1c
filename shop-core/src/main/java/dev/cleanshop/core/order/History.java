package dev.cleanshop.core.order;

import static dev.cleanshop.core.order.OrderStatus.CANCELLED;
import static dev.cleanshop.core.order.OrderStatus.PENDING;

import dev.cleanshop.core.role.ValueObject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The statuses that an order has had, oldest first. The first is always pending, and each one must
 * be allowed to follow the one before it.
 *
 * @param cancelReason why the order was cancelled, if that is known
 */
@ValueObject
public record History(List<Entry> entries, Optional<CancelReason> cancelReason) {

  public record Entry(OrderStatus status, Instant at) {}

  public History {
    entries = List.copyOf(entries);
    if (entries.isEmpty() || entries.get(0).status() != PENDING) {
      throw new IllegalArgumentException("An order starts as pending.");
    }
    for (int i = 1; i < entries.size(); i++) {
      if (!entries.get(i - 1).status().leadsTo(entries.get(i).status())) {
        throw new IllegalArgumentException("No order takes these steps: " + entries);
      }
    }
    if (cancelReason.isPresent() && entries.get(entries.size() - 1).status() != CANCELLED) {
      throw new IllegalArgumentException("Only a cancelled order has a reason for that.");
    }
  }

  public History(List<Entry> entries) {
    this(entries, Optional.empty());
  }

  static History startingAt(Instant now) {
    return new History(List.of(new Entry(PENDING, now)));
  }

  public OrderStatus status() {
    return entries.get(entries.size() - 1).status();
  }

  public Instant placedAt() {
    return entries.get(0).at();
  }

  /** When the order got this status, if it ever did. */
  public Optional<Instant> reached(OrderStatus status) {
    return entries.stream().filter(entry -> entry.status() == status).map(Entry::at).findFirst();
  }

  History then(OrderStatus next, Instant now) {
    return new History(Stream.concat(entries.stream(), Stream.of(new Entry(next, now))).toList());
  }

  History because(CancelReason reason) {
    return new History(entries, Optional.of(reason));
  }
}
