package dev.cleanshop.usecases.delivery;

import static dev.cleanshop.core.result.Results.combine;
import static dev.cleanshop.core.validation.Fields.required;
import static java.util.Comparator.comparing;

import dev.cleanshop.core.customer.Country;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.validation.InputFault.Malformed;
import dev.cleanshop.core.validation.Parse;
import dev.cleanshop.usecases.delivery.DeliveryFault.NoDeliveryInTime;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Query;
import dev.cleanshop.usecases.pipeline.Request;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Tells what the delivery of a parcel costs, and how long it takes. */
public final class QuoteDelivery
    implements Query<QuoteDelivery.Input, QuoteDelivery.Command, QuoteDelivery.DeliveryView> {

  private static final int MAX_GRAMS = 100_000;
  private static final int MAX_DAYS = 5;
  private static final Money HANDLING_FEE = Money.of("1.50");

  public record Input(String country, Long grams) implements Request<DeliveryView> {}

  public record Command(Country country, int grams) {}

  public record DeliveryView(BigDecimal price, int days) {}

  private final Carrier carrier;
  private final DeliveryDemand demand;

  QuoteDelivery(Carrier carrier, DeliveryDemand demand) {
    this.carrier = carrier;
    this.demand = demand;
  }

  @Override
  public Access access() {
    return Access.ANYONE;
  }

  @Override
  public Result<Command> validate(Input input) {
    return combine(
        required("country", input.country(), QuoteDelivery::parseCountry),
        required("grams", input.grams(), grams -> Parse.inRange(grams, 1, MAX_GRAMS)),
        Command::new);
  }

  private static Result<Country> parseCountry(String text) {
    return Result.from(Country.named(text), () -> new Malformed("a country such as DE"));
  }

  @Override
  public Result<DeliveryView> handle(Command command, Caller caller) {
    String countryCode = command.country().code();
    return carrier
        .optionsFor(countryCode, command.grams())
        .flatMap(options -> Result.from(cheapestInTime(options), NoDeliveryInTime::new))
        .onSuccess(best -> demand.met(countryCode, best.description(), best.price()))
        .onFailure(faults -> demand.unmet(countryCode))
        .map(best -> new DeliveryView(best.price().plus(HANDLING_FEE).amount(), best.days()));
  }

  private static Optional<Carrier.Option> cheapestInTime(List<Carrier.Option> options) {
    Comparator<Carrier.Option> byPrice = comparing(option -> option.price().amount());
    return options.stream()
        .filter(option -> option.days() <= MAX_DAYS)
        .min(byPrice.thenComparing(Carrier.Option::days));
  }
}
