package dev.cleanshop.web.oidc;

import static dev.cleanshop.core.result.Result.failure;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.JWTParser;
import dev.cleanshop.core.account.AccountFault.TokenInvalid;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Attempts;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.usecases.account.AccessTokens;
import dev.cleanshop.usecases.account.AccessTokens.CannotVerify;
import dev.cleanshop.usecases.account.LinkOutsideIdentity;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Pipeline;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;

/**
 * A second adapter for the same port. It checks the provider's tokens, and hands everything else to
 * the adapter for the shop's own tokens. This is the decorator pattern.
 */
@Adapter
@Component
@Primary
@ConditionalOnExpression("!environment.getProperty('shop.oidc.issuer', '').isEmpty()")
class OidcAccessTokens implements AccessTokens {

  private static final Text NOT_A_JWT =
      Text.of(
          "provider.not_a_jwt",
          "The token is not a signed JWT with an issuer. Many providers give such a token only if the client asks for this API's audience.");

  private final AccessTokens own;
  private final ProviderAccounts accounts;
  private final String issuer;
  private final Provider provider;

  /** Looked up on first use, because the pipeline's use cases need this adapter. */
  private final ObjectProvider<Pipeline> pipeline;

  /**
   * Two seconds, so that a change of roles applies as soon as it does for the shop's own tokens.
   */
  private final Cache<LinkOutsideIdentity.Input, Result<Caller.SignedIn>> recent =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(2)).maximumSize(10_000).build();

  OidcAccessTokens(
      AccessTokens own, OidcProperties settings, ObjectProvider<Pipeline> pipeline, Clock clock) {
    this.own = own;
    this.accounts = new ProviderAccounts(settings);
    this.issuer = settings.issuer();
    this.provider = new Provider(settings.issuer(), settings.address(), settings.audience(), clock);
    this.pipeline = pipeline;
  }

  @Override
  public Secret issue(Caller.SignedIn caller, long generation) {
    return own.issue(caller, generation);
  }

  @Override
  public Result<Caller.SignedIn> verify(Secret token) {
    Optional<String> tokenIssuer = issuerOf(token);
    if (tokenIssuer.isEmpty()) return failure(new TokenInvalid().reworded(NOT_A_JWT));
    if (!tokenIssuer.get().equals(issuer)) return own.verify(token);
    return provider.verify(token).map(accounts::read).flatMap(this::callerFor);
  }

  @Override
  public void evictFromCache(UserId user) {
    own.evictFromCache(user);
    recent.invalidateAll();
  }

  /** Reads the token's issuer without checking it. This only decides who checks the token. */
  private static Optional<String> issuerOf(Secret token) {
    try {
      return Optional.ofNullable(JWTParser.parse(token.reveal()).getJWTClaimsSet())
          .map(JWTClaimsSet::getIssuer);
    } catch (ParseException | RuntimeException noJwt) {
      return Optional.empty();
    }
  }

  /** A refusal is not kept, so a user who is enabled again does not have to wait. */
  private Result<Caller.SignedIn> callerFor(LinkOutsideIdentity.Input claims) {
    return Attempts.attempt(
            () -> recent.get(claims, same -> accounts.link(claims, pipeline.getObject())),
            RuntimeException.class,
            thrown -> new CannotVerify())
        .flatMap(linked -> linked)
        .onFailure(refused -> recent.invalidate(claims));
  }
}
