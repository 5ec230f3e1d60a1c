package dev.cleanshop.usecases.customer;

import dev.cleanshop.core.customer.Address;
import dev.cleanshop.core.result.Result;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An address as callers write and see it. */
public record PostalAddress(
    String street,
    String city,
    @Nullable String region,
    @Nullable String postalCode,
    String country) {

  public static PostalAddress of(Address address) {
    return new PostalAddress(
        address.street(),
        address.city(),
        address.region().orElse(null),
        address.postalCode().orElse(null),
        address.country());
  }

  /** The lines of an address label. */
  public List<String> lines(Locale language) {
    return parse().orElseThrow().lines(language);
  }

  public Result<Address> parse() {
    return Address.parse(street, city, region, postalCode, country);
  }
}
