package dev.cleanshop.infrastructure.delivery;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.pakvolt.LaneQuery;
import dev.cleanshop.pakvolt.LaneReply;
import dev.cleanshop.pakvolt.PakvoltClient;
import dev.cleanshop.pakvolt.PakvoltException;
import dev.cleanshop.usecases.delivery.Couriers;
import dev.cleanshop.usecases.delivery.Parcel;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;

/** Asks Pakvolt about a parcel. */
@Adapter
record PakvoltCouriers(PakvoltClient client) implements Couriers {

  private static final Map<Integer, Reason> REASONS =
      Map.of(
          LaneReply.NO_LANE, Reason.OUTSIDE_OF_AREA,
          LaneReply.OVERWEIGHT, Reason.TOO_HEAVY,
          LaneReply.BUSY, Reason.TRY_LATER);

  @Override
  public Reply enquire(Parcel parcel) {
    int ounces = (int) Math.ceil(parcel.grams() / LaneQuery.GRAMS_PER_OUNCE);
    String session = null;
    try {
      session = client.openSession();
      return translate(client.priceLane(session, new LaneQuery(parcel.to().code(), ounces)));
    } catch (PakvoltException thrown) {
      System.getLogger("Pakvolt").log(System.Logger.Level.WARNING, "No answer", thrown);
      return new Declined(Reason.TRY_LATER);
    } finally {
      if (session != null) client.closeSession(session);
    }
  }

  private static Reply translate(LaneReply reply) {
    if (reply.status() != LaneReply.OK) {
      return new Declined(requireNonNull(REASONS.get(reply.status()), "Status " + reply.status()));
    }
    return new Accepted(reply.services().stream().map(PakvoltCouriers::trip).collect(toSet()));
  }

  private static Trip trip(Map<String, String> service) {
    return new Trip(
        Duration.ofHours(Long.parseLong(service.get("hrs"))),
        new Money(BigDecimal.valueOf(Long.parseLong(service.get("amt")), 2)));
  }
}
