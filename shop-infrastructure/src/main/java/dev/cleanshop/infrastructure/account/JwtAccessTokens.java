package dev.cleanshop.infrastructure.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cleanshop.core.account.AccountFault.TokenInvalid;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Attempts;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.infrastructure.AdapterProperties;
import dev.cleanshop.usecases.account.AccessTokens;
import dev.cleanshop.usecases.account.AccessTokens.CannotVerify;
import dev.cleanshop.usecases.pipeline.Caller.SignedIn;
import io.jsonwebtoken.Claims;
import io.jsonwebtoken.Jws;
import io.jsonwebtoken.JwtException;
import io.jsonwebtoken.JwtParser;
import io.jsonwebtoken.Jwts;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Access tokens as JWTs. Only one issuer, one audience and one algorithm are accepted. */
@Adapter
@DependsOnDatabaseInitialization
class JwtAccessTokens implements AccessTokens {

  private static final String ISSUER = "clean-shop";
  private static final String AUDIENCE = "clean-shop-api";

  private record Proof(SignedIn caller, long generation, Instant expiresAt) {}

  /** A client sends one token many times, and reading it is slow enough to show in a profile. */
  private final Cache<Secret, Proof> alreadyRead =
      Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(LIFETIME).build();

  /**
   * Each user's generation, at most two seconds old. So a revoked token works for two seconds at
   * most on any instance, and almost no request needs a query.
   */
  private final Cache<UserId, Long> generations =
      Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(Duration.ofSeconds(2)).build();

  private final JdbcClient jdbc;
  private final SecretKey key;
  private final Clock clock;
  private final JwtParser parser;

  @SuppressWarnings("JavaUtilDate") // jjwt takes times as Date.
  JwtAccessTokens(AdapterProperties settings, JdbcClient jdbc, Clock clock) {
    this.jdbc = jdbc;
    String secret = settings.jwtSecret().isEmpty() ? storedSecret(jdbc) : settings.jwtSecret();
    this.key = new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256");
    this.clock = clock;
    this.parser =
        Jwts.parser()
            .verifyWith(key)
            .requireIssuer(ISSUER)
            .requireAudience(AUDIENCE)
            .clock(() -> Date.from(clock.instant()))
            .build();
  }

  /** If several instances start together, the first insert wins, and all of them read its value. */
  private static String storedSecret(JdbcClient jdbc) {
    jdbc.sql("insert into shop_secret (name, secret) values ('jwt', ?) on conflict do nothing")
        .param(Secret.random().reveal())
        .update();
    return jdbc.sql("select secret from shop_secret where name = 'jwt'")
        .query(String.class)
        .single();
  }

  @Override
  public Secret issue(SignedIn caller, long generation) {
    Instant now = clock.instant();
    return new Secret(
        Jwts.builder()
            .issuer(ISSUER)
            .audience()
            .add(AUDIENCE)
            .and()
            .issuedAt(Date.from(now))
            .expiration(Date.from(now.plus(LIFETIME)))
            .claim("generation", generation)
            .claims(CallerClaims.of(caller))
            .signWith(key, Jwts.SIG.HS256)
            .compact());
  }

  @Override
  public Result<SignedIn> verify(Secret token) {
    return Attempts.attempt(
            () -> alreadyRead.get(token, this::read),
            RuntimeException.class,
            thrown -> new TokenInvalid())
        .ensure(proof -> clock.instant().isBefore(proof.expiresAt()), expired -> new TokenInvalid())
        .flatMap(this::unlessRevoked);
  }

  @Override
  public void evictFromCache(UserId user) {
    generations.invalidate(user);
  }

  /** A generation above the cached one is newer than the cache, so its token is good. */
  private Result<SignedIn> unlessRevoked(Proof proof) {
    return Attempts.attempt(
            () -> generations.get(proof.caller().userId(), this::generationOf),
            DataAccessException.class,
            thrown -> new CannotVerify())
        .ensure(current -> proof.generation() >= current, newer -> new TokenInvalid())
        .map(current -> proof.caller());
  }

  private long generationOf(UserId user) {
    return jdbc.sql("select generation from shop_user where id = ?")
        .param(user.value())
        .query(Long.class)
        .optional()
        .orElse(Long.MAX_VALUE);
  }

  /** Throws unless the token is signed as we sign, and has every claim that we give. */
  @SuppressWarnings("JavaUtilDate")
  private Proof read(Secret token) {
    Jws<Claims> jws = parser.parseSignedClaims(token.reveal());
    Claims claims = jws.getPayload();
    if (!Jwts.SIG.HS256.getId().equals(jws.getHeader().getAlgorithm())
        || claims.getExpiration() == null) {
      throw new JwtException("The token has another algorithm, or no expiry.");
    }
    long generation = claims.get("generation", Long.class);
    return new Proof(CallerClaims.callerIn(claims), generation, claims.getExpiration().toInstant());
  }
}
