package dev.cleanshop.web.oidc;

import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.json.JsonMapper;

/**
 * Downloads the document in which a provider describes itself. Spring Security's own discovery has
 * no setting for its timeout.
 */
final class Discovery {

  /** Every call to the provider uses this. */
  static final JdkClientHttpRequestFactory REQUESTS =
      new JdkClientHttpRequestFactory(
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .followRedirects(HttpClient.Redirect.NORMAL)
              .build());

  static {
    REQUESTS.setReadTimeout(Duration.ofSeconds(3));
  }

  private Discovery() {}

  /**
   * OpenID Connect and RFC 8414 allow three places for the document.
   *
   * @param address where this server reaches the provider. That is usually the issuer.
   */
  static Map<String, Object> describe(String issuer, String address) {
    URI base = URI.create(address.replaceAll("/+$", ""));
    for (String path :
        List.of(
            base.getRawPath() + "/.well-known/openid-configuration",
            "/.well-known/openid-configuration" + base.getRawPath(),
            "/.well-known/oauth-authorization-server" + base.getRawPath())) {
      try {
        Map<String, Object> document = download(base.resolve(path));
        if (issuer.equals(document.get("issuer"))) return document;
        throw new IllegalStateException(
            "The provider calls itself " + document.get("issuer") + ". Check SHOP_OIDC_ISSUER.");
      } catch (HttpClientErrorException notThere) {
        // The next place may have it.
      }
    }
    throw new IllegalStateException(
        address + " has no discovery document. Check SHOP_OIDC_ISSUER.");
  }

  /** Reads JSON, whatever media type the provider gives it. */
  static Map<String, Object> download(URI address) {
    RestClient http = RestClient.builder().requestFactory(REQUESTS).build();
    byte[] json = http.get().uri(address).retrieve().requiredBody(byte[].class);
    return JsonMapper.shared().readerForMapOf(Object.class).readValue(json);
  }
}
