package dev.cleanshop.usecases.delivery;

import dev.cleanshop.core.money.Money;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.role.Port;
import dev.cleanshop.core.role.Remote;
import java.util.List;

/** Who takes the shop's parcels to its buyers. */
@Port
@Remote
public interface Carrier {

  /** One way to deliver a parcel, at the carrier's price. A part of a day counts as a day. */
  record Option(String description, Money price, int days) {}

  /**
   * Every way to deliver this parcel, in any order. Fails with {@link
   * DeliveryFault.CountryNotServed}, {@link DeliveryFault.ParcelTooHeavy} or {@link
   * DeliveryFault.CarrierUnavailable}.
   */
  Result<List<Option>> optionsFor(String countryCode, int grams);
}
