package dev.cleanshop.infrastructure.delivery;

import dev.cleanshop.core.customer.Country;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.pakvolt.LaneQuery;
import dev.cleanshop.pakvolt.LaneReply;
import dev.cleanshop.pakvolt.PakvoltClient;
import dev.cleanshop.pakvolt.PakvoltException;
import dev.cleanshop.usecases.delivery.DeliveryFault;
import dev.cleanshop.usecases.delivery.DeliveryFault.CarrierUnavailable;
import dev.cleanshop.usecases.delivery.DeliveryFault.CountryNotServed;
import dev.cleanshop.usecases.delivery.DeliveryFault.ParcelTooHeavy;
import dev.cleanshop.usecases.delivery.DeliveryOption;
import dev.cleanshop.usecases.delivery.ShippingRates;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Gets the prices from Pakvolt. */
@Adapter
class PakvoltRates implements ShippingRates {
  private final PakvoltClient client;

  PakvoltRates(PakvoltClient client) {
    this.client = client;
  }

  @Override
  public List<DeliveryOption> to(Country country, long grams) throws NoRates {
    LaneReply reply;
    try (var session = new PakvoltSession(client)) {
      int ounces = (int) Math.ceil(grams / LaneQuery.GRAMS_PER_OUNCE);
      reply = session.price(new LaneQuery(country.code(), ounces));
    } catch (PakvoltException thrown) {
      throw new NoRates(new CarrierUnavailable(), thrown);
    }
    if (reply.status() != LaneReply.OK) throw new NoRates(faultOf(reply.status()), null);

    var options = new ArrayList<DeliveryOption>();
    for (Map<String, String> service : reply.services()) {
      var cost = new Money(BigDecimal.valueOf(Long.parseLong(service.get("amt")), 2));
      options.add(new DeliveryOption(cost, (Long.parseLong(service.get("hrs")) + 23) / 24));
    }
    return options;
  }

  private static DeliveryFault faultOf(int status) {
    return switch (status) {
      case LaneReply.NO_LANE -> new CountryNotServed();
      case LaneReply.OVERWEIGHT -> new ParcelTooHeavy();
      case LaneReply.BUSY -> new CarrierUnavailable();
      default -> throw new IllegalStateException("Unknown status " + status);
    };
  }
}
