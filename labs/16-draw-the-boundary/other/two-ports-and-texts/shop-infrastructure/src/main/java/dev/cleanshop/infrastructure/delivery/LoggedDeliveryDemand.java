package dev.cleanshop.infrastructure.delivery;

import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.usecases.delivery.DeliveryDemand;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes the demand for deliveries to the log. */
@Adapter
class LoggedDeliveryDemand implements DeliveryDemand {
  private static final Logger LOG = LoggerFactory.getLogger(LoggedDeliveryDemand.class);

  @Override
  public void met(String countryCode, String description, Money carriersPrice) {
    LOG.info("{} to {} costs the shop {}.", description, countryCode, carriersPrice);
  }

  @Override
  public void unmet(String countryCode) {
    LOG.info("The shop could offer no delivery to {}.", countryCode);
  }
}
