package dev.cleanshop.web.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.usecases.account.AccessTokens;
import dev.cleanshop.usecases.pipeline.Caller;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.stereotype.Component;

/** Turns a token of the provider into a caller. Nothing about a user is stored. */
@Adapter
@Component
@ConditionalOnExpression("!'${shop.oidc.issuer}'.isEmpty()")
class OidcAccessTokens implements AccessTokens {

  private final Provider provider;
  private final List<String> rolesClaims;
  private final AtomicBoolean warned = new AtomicBoolean();

  OidcAccessTokens(OidcProperties settings, Clock clock) {
    this.provider = new Provider(settings.issuer(), settings.issuer(), settings.audience(), clock);
    this.rolesClaims = settings.rolesClaims();
  }

  @Override
  public Result<Caller.SignedIn> verify(Secret token) {
    return provider
        .verify(token)
        .map(jwt -> new Caller.SignedIn(idIn(jwt), emailIn(jwt), rolesIn(jwt)));
  }

  /** A subject can be any text. One that is not a UUID always gives the same UUID. */
  private static UserId idIn(Jwt token) {
    String subject = requireNonNull(token.getSubject());
    return UserId.parse(subject)
        .toOptional()
        .orElseGet(() -> new UserId(UUID.nameUUIDFromBytes(subject.getBytes(UTF_8))));
  }

  /**
   * No mail is sent to a user without an address, or with one that the provider calls unconfirmed.
   */
  private static Email emailIn(Jwt token) {
    return Optional.ofNullable(token.getClaimAsString("email"))
        .filter(address -> !"false".equals(token.getClaimAsString("email_verified")))
        .flatMap(address -> Email.parse(address).toOptional())
        .orElseGet(Email::undeliverable);
  }

  /** Letter case does not matter. Names that are not in {@link Role} are ignored. */
  private Set<Role> rolesIn(Jwt token) {
    Set<String> names =
        rolesClaims.stream()
            .flatMap(claim -> valuesAt(claim, token.getClaims()))
            .map(name -> name.toString().toLowerCase(Locale.ROOT))
            .collect(toSet());
    Set<Role> roles =
        Stream.of(Role.values())
            .filter(role -> names.contains(role.name().toLowerCase(Locale.ROOT)))
            .collect(toSet());
    if (roles.isEmpty() && !warned.getAndSet(true)) {
      LoggerFactory.getLogger(OidcAccessTokens.class)
          .warn("A token has no known role in {}. Check SHOP_OIDC_ROLES_CLAIMS.", rolesClaims);
    }
    return roles;
  }

  /** The name of a claim may itself have dots, so the whole name is tried first. */
  private static Stream<?> valuesAt(String path, Map<?, ?> claims) {
    if (claims.get(path) instanceof List<?> values) return values.stream().filter(Objects::nonNull);
    if (claims.get(path) instanceof String value) return Stream.of(value);
    String[] steps = path.split("\\.", 2);
    return steps.length == 2 && claims.get(steps[0]) instanceof Map<?, ?> nested
        ? valuesAt(steps[1], nested)
        : Stream.empty();
  }
}
