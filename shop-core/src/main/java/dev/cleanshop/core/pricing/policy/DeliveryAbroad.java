package dev.cleanshop.core.pricing.policy;

import dev.cleanshop.core.customer.Country;
import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.role.ValueObject;
import java.util.Optional;
import java.util.Set;

/**
 * Delivery to another country costs a fee, even if shipping is otherwise free.
 *
 * @param homeCountry a code or a name of the shop's own country. Add more entries for other
 *     countries that pay no fee.
 */
@ValueObject
public record DeliveryAbroad(Set<String> homeCountry, Money fee) implements PricingPolicy {

  public DeliveryAbroad {
    homeCountry = Set.copyOf(homeCountry);
  }

  @Override
  public Basket apply(Basket basket) {
    if (basket.circumstances().country().filter(this::isAbroad).isEmpty()) return basket;
    return basket.addToShipping("delivery_abroad", "Delivery abroad", fee);
  }

  /** A text that names no known country is abroad, unless the settings have this very text. */
  private boolean isAbroad(String text) {
    Optional<Country> country = Country.named(text);
    return homeCountry.stream()
        .noneMatch(
            home ->
                country.isPresent()
                    ? country.equals(Country.named(home))
                    : text.strip().equalsIgnoreCase(home));
  }
}
