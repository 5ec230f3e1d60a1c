package dev.cleanshop.infrastructure.order;

import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.money.MinorUnit;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.pricing.Line;
import dev.cleanshop.core.pricing.Quantity;
import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row of the order_line table. */
@Embeddable
record LineColumns(
    String skuKey,
    int lineNumber,
    String sku,
    String name,
    BigDecimal unitPrice,
    int quantity,
    @Nullable String category) {

  LineColumns {
    // BigDecimal.equals compares the scale too. Use the column's scale, or Hibernate would write
    // unchanged lines again.
    unitPrice = unitPrice.setScale(MinorUnit.FINEST.decimals(), RoundingMode.UNNECESSARY);
  }

  static LineColumns of(int number, Line line) {
    return new LineColumns(
        line.sku().key(),
        number,
        line.sku().value(),
        line.name(),
        line.unitPrice().amount(),
        line.quantity().value(),
        line.category().orElse(null));
  }

  Line toLine() {
    return new Line(
        new Sku(sku),
        name,
        new Money(unitPrice),
        new Quantity(quantity),
        Optional.ofNullable(category));
  }
}
