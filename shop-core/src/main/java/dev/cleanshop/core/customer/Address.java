package dev.cleanshop.core.customer;

import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.Results.combine;
import static dev.cleanshop.core.validation.Fields.optional;
import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.role.ValueObject;
import dev.cleanshop.core.validation.InputFault.TooLong;
import dev.cleanshop.core.validation.Parse;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A postal address, as people write it. Many places have no region or no postal code. */
@ValueObject
public record Address(
    String street,
    String city,
    Optional<String> region,
    Optional<String> postalCode,
    String country) {

  private static final int MAX_LENGTH = 500;

  public Address {
    Stream.of(street, city, country).forEach(part -> parsePart(part).orElseThrow());
    if (lengthOf(street, city, region.orElse(null), postalCode.orElse(null), country)
        > MAX_LENGTH) {
      throw new IllegalArgumentException("An address has at most " + MAX_LENGTH + " characters.");
    }
  }

  public static Result<Address> parse(
      @Nullable String street,
      @Nullable String city,
      @Nullable String region,
      @Nullable String postalCode,
      @Nullable String country) {
    Result<Supplier<Address>> parts =
        combine(
            required("street", street, Address::parsePart),
            required("city", city, Address::parsePart),
            optional("region", region, Address::parsePart),
            optional("postalCode", postalCode, Address::parsePart),
            required("country", country, Address::parsePart),
            (s, c, r, p, n) -> () -> new Address(s, c, r, p, n));
    Result<Long> length =
        success(lengthOf(street, city, region, postalCode, country))
            .ensure(
                total -> total <= MAX_LENGTH || parts.hasFault(TooLong.class),
                total -> new TooLong(MAX_LENGTH));
    return combine(parts, length, (address, total) -> address.get());
  }

  /** The lines of an address label, in the order that is usual in the address's country. */
  public List<String> lines(Locale language) {
    Optional<Country> known = Country.named(country);
    String state = region.orElse("");
    String code = postalCode.orElse("");
    Stream<String> place =
        switch (known.map(Country::code).orElse("")) {
          case "US" -> Stream.of(joined(joined(city, ", ", state), " ", code));
          case "AU", "CA" -> Stream.of(joined(joined(city, " ", state), " ", code));
          case "GB", "IE", "ZA" -> Stream.of(city, state, code);
          case "IN", "NZ", "SG" -> Stream.of(joined(city, " ", code), state);
          case "BR", "CN", "JP", "KR" -> Stream.of(joined(city, ", ", state), code);
          default -> Stream.of(joined(code, " ", city), state);
        };
    String countryName = known.map(it -> it.nameIn(language)).orElse(country);
    return Stream.of(Stream.of(street), place, Stream.of(countryName))
        .flatMap(lines -> lines)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static String joined(String first, String separator, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + separator + second;
  }

  private static Result<String> parsePart(String input) {
    return Parse.text(input, MAX_LENGTH);
  }

  private static long lengthOf(@Nullable String... parts) {
    return Stream.of(parts)
        .filter(Objects::nonNull)
        .mapToLong(part -> Parse.trim(part).codePoints().count())
        .sum();
  }
}
