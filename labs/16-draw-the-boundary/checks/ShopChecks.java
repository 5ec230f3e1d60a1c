package dev.cleanshop.labs.checks;

import dev.cleanshop.labs.kit.Answer;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.RunningShop;
import dev.cleanshop.usecases.delivery.DeliveryFault.CarrierUnavailable;
import dev.cleanshop.usecases.delivery.DeliveryFault.CountryNotServed;
import dev.cleanshop.usecases.delivery.DeliveryFault.ParcelTooHeavy;
import java.util.Map;

class ShopChecks {

  private static Answer quote(String country, int grams) {
    return RunningShop.shop()
        .anonymous()
        .post("/api/delivery-quotes", Map.of("country", country, "grams", grams));
  }

  @Check(step = 5, rule = "Spring connects your adapter, and the API answers in the shop's words.")
  void theShopUsesTheAdapter() {
    // Without an adapter, the learner should not have to wait for the shop to start.
    Design.adapters();

    quote("DE", 2000).expect(200).expect("/price", "11.05").expect("/days", "4");
    quote("DE", 40_000).expect(422, new ParcelTooHeavy().code());
    quote("AQ", 2000).expect(422, new CountryNotServed().code());
    quote("NZ", 2000).expect(503, new CarrierUnavailable().code());
  }
}
