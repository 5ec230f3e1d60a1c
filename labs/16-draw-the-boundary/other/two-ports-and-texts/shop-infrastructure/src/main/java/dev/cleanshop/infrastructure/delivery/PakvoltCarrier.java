package dev.cleanshop.infrastructure.delivery;

import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static java.util.Objects.requireNonNull;

import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.result.Attempts;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.pakvolt.LaneQuery;
import dev.cleanshop.pakvolt.LaneReply;
import dev.cleanshop.pakvolt.PakvoltClient;
import dev.cleanshop.pakvolt.PakvoltException;
import dev.cleanshop.usecases.delivery.Carrier;
import dev.cleanshop.usecases.delivery.DeliveryFault.CarrierUnavailable;
import dev.cleanshop.usecases.delivery.DeliveryFault.CountryNotServed;
import dev.cleanshop.usecases.delivery.DeliveryFault.ParcelTooHeavy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** Translates between the shop and Pakvolt. */
@Adapter
class PakvoltCarrier implements Carrier {

  private final PakvoltClient pakvolt;

  PakvoltCarrier(PakvoltClient pakvolt) {
    this.pakvolt = pakvolt;
  }

  @Override
  public Result<List<Option>> optionsFor(String countryCode, int grams) {
    int ounces = (int) Math.ceil(grams / LaneQuery.GRAMS_PER_OUNCE);
    var query = new LaneQuery(countryCode, ounces);
    return Attempts.attempt(
            () -> ask(query), PakvoltException.class, thrown -> new CarrierUnavailable())
        .flatMap(PakvoltCarrier::optionsIn);
  }

  private LaneReply ask(LaneQuery query) {
    String session = pakvolt.openSession();
    try {
      return pakvolt.priceLane(session, query);
    } finally {
      pakvolt.closeSession(session);
    }
  }

  private static Result<List<Option>> optionsIn(LaneReply reply) {
    return switch (reply.status()) {
      case LaneReply.OK -> success(reply.services().stream().map(PakvoltCarrier::option).toList());
      case LaneReply.NO_LANE -> failure(new CountryNotServed());
      case LaneReply.OVERWEIGHT -> failure(new ParcelTooHeavy());
      case LaneReply.BUSY -> failure(new CarrierUnavailable());
      default -> throw new IllegalStateException("Pakvolt answered with status " + reply.status());
    };
  }

  private static Option option(Map<String, String> service) {
    long cents = Long.parseLong(requireNonNull(service.get("amt")));
    int hours = Integer.parseInt(requireNonNull(service.get("hrs")));
    String description = "PV_AIR".equals(service.get("svc")) ? "Air mail" : "Surface mail";
    return new Option(description, new Money(BigDecimal.valueOf(cents, 2)), (hours + 23) / 24);
  }
}
