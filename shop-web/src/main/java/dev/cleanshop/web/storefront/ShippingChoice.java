package dev.cleanshop.web.storefront;

import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.validation.Parse;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The shipping option that the buyer has chosen. It travels in the addresses of the cart and the
 * checkout.
 */
record ShippingChoice(@Nullable ShippingOption shippingOption) {

  static ShippingOption in(Map<String, String> typed) {
    return Parse.oneOf(typed.getOrDefault("shippingOption", ""), ShippingOption.class)
        .orElse(ShippingOption.STANDARD);
  }

  String at(String page) {
    return shippingOption == null ? page : page + "?shippingOption=" + shippingOption;
  }
}
