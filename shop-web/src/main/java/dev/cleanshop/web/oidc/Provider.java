package dev.cleanshop.web.oidc;

import static java.util.stream.Collectors.joining;
import static org.springframework.core.NestedExceptionUtils.getMostSpecificCause;

import dev.cleanshop.core.account.AccountFault.TokenInvalid;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.result.Attempts;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.core.validation.Parse;
import dev.cleanshop.usecases.account.AccessTokens.CannotVerify;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.JwtValidationException;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;

/**
 * Checks tokens against a provider's public keys. The keys are downloaded when the first token
 * arrives, so the shop can start while the provider is down.
 */
final class Provider {

  private static final Logger LOG = LoggerFactory.getLogger(Provider.class);
  private static final Duration CLOCK_SKEW = Duration.ofSeconds(5);
  private static final int MAX_SUBJECT = 255;

  private final NimbusJwtDecoder decoder;

  Provider(String issuer, String address, String audience, Clock clock) {
    var times = new JwtTimestampValidator(CLOCK_SKEW);
    times.setClock(clock);
    times.setAllowEmptyExpiryClaim(false);
    this.decoder =
        NimbusJwtDecoder.withJwkSource(ProviderKeys.cached(issuer, address))
            .jwsAlgorithms(accepted -> accepted.addAll(List.of(SignatureAlgorithm.values())))
            .build();
    decoder.setJwtValidator(
        new DelegatingOAuth2TokenValidator<>(
            new BearerTokenValidator(),
            times,
            new JwtIssuerValidator(issuer),
            new JwtAudienceValidator(audience),
            new JwtClaimValidator<String>(
                "sub", subject -> !Parse.text(subject, MAX_SUBJECT).isFailure())));
  }

  Result<Jwt> verify(Secret token) {
    return Attempts.attempt(
        () -> decoder.decode(token.reveal()), RuntimeException.class, Provider::faultOf);
  }

  /** Says what is wrong with a token, because the cause is usually a setting at the provider. */
  private static Fault faultOf(RuntimeException thrown) {
    if (thrown instanceof JwtValidationException invalid) {
      String reason = invalid.getErrors().iterator().next().getDescription();
      return new TokenInvalid()
          .reworded(
              Text.of("provider.token_refused", "The provider's token was refused: {reason}")
                  .with("reason", String.valueOf(reason)));
    }
    if (thrown instanceof BadJwtException) {
      return new TokenInvalid()
          .reworded(
              Text.of(
                      "provider.bad_signature",
                      "The token's signature cannot be verified. The provider must sign with a published key, and with one of these algorithms: {algorithms}.")
                  .with(
                      "algorithms",
                      Stream.of(SignatureAlgorithm.values())
                          .map(Enum::name)
                          .collect(joining(", "))));
    }
    LOG.warn("An outside token cannot be checked: {}", getMostSpecificCause(thrown).toString());
    return new CannotVerify();
  }
}
