package dev.cleanshop.web.oidc;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSetCacheRefreshEvaluator;
import com.nimbusds.jose.jwk.source.JWKSetSource;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.SecurityContext;
import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Downloads a provider's public keys. Spring Security can do this too, but it lets a request wait
 * 15 seconds for another request's download, and it has no setting for that time.
 */
final class ProviderKeys implements JWKSetSource<SecurityContext> {

  private static final Duration KEEP_KEYS = Duration.ofMinutes(5);

  private static final Duration WAIT_FOR_OTHER_REQUEST = Duration.ofSeconds(1);

  private final Supplier<Map<String, Object>> description;

  private volatile @Nullable URI keysAddress;

  private ProviderKeys(Supplier<Map<String, Object>> description) {
    this.description = description;
  }

  /**
   * The keys are downloaded when a token needs one that is not cached, by one request at a time.
   */
  static JWKSource<SecurityContext> cached(String issuer, String address) {
    return JWKSourceBuilder.create(new ProviderKeys(() -> Discovery.describe(issuer, address)))
        .cache(KEEP_KEYS.toMillis(), WAIT_FOR_OTHER_REQUEST.toMillis())
        .refreshAheadCache(false)
        .rateLimited(false)
        .build();
  }

  @Override
  public JWKSet getJWKSet(JWKSetCacheRefreshEvaluator cached, long now, SecurityContext context)
      throws KeySourceException {
    try {
      URI address =
          keysAddress != null
              ? keysAddress
              : URI.create(String.valueOf(description.get().get("jwks_uri")));
      keysAddress = address;
      return JWKSet.parse(Discovery.download(address));
    } catch (RuntimeException | ParseException thrown) {
      throw new KeySourceException("The provider's keys cannot be read.", thrown);
    }
  }

  @Override
  public void close() {
    // Nothing stays open between downloads.
  }
}
