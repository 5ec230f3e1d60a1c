package dev.cleanshop.usecases.delivery;

import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.role.Port;

/** Notes where buyers want their parcels, so that the shop can see where it needs a carrier. */
@Port
public interface DeliveryDemand {

  void met(String countryCode, String description, Money carriersPrice);

  void unmet(String countryCode);
}
