package dev.cleanshop.web.oidc;

import static dev.cleanshop.web.oidc.Discovery.REQUESTS;
import static java.util.Objects.requireNonNull;
import static org.springframework.security.oauth2.core.OAuth2ErrorCodes.TEMPORARILY_UNAVAILABLE;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.cleanshop.core.result.Attempts;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.account.AccessTokens.CannotVerify;
import dev.cleanshop.web.http.ShopAddress;
import java.time.Duration;
import java.util.List;
import org.springframework.http.converter.FormHttpMessageConverter;
import org.springframework.security.oauth2.client.endpoint.RestClientAuthorizationCodeTokenResponseClient;
import org.springframework.security.oauth2.client.http.OAuth2ErrorResponseErrorHandler;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenDecoderFactory;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenValidator;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserService;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistration.ClientSettings;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.userinfo.DefaultOAuth2UserService;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2Error;
import org.springframework.security.oauth2.core.http.converter.OAuth2AccessTokenResponseHttpMessageConverter;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;

/**
 * Every call from the shop to the provider. These are Spring Security's own clients, with a
 * timeout, which most of them lack by default.
 */
@SuppressWarnings("removal") // Spring Security still takes only RestTemplate and its error handler.
final class ProviderClient implements ClientRegistrationRepository {

  static final String REGISTRATION = "provider";
  static final String START = "/oauth2/authorization/" + REGISTRATION;
  static final String CALLBACK = "/login/oauth2/code/" + REGISTRATION;

  private final OidcProperties settings;
  private final ShopAddress address;

  /**
   * The provider's description is kept for only a moment. So the shop notices an outage before it
   * sends the browser there, and many visitors at once still cause only one download.
   */
  private final LoadingCache<String, Result<ClientRegistration>> discovered =
      Caffeine.newBuilder()
          .expireAfterWrite(Duration.ofSeconds(1))
          .build(
              id ->
                  Attempts.attempt(
                      this::discover, RuntimeException.class, thrown -> new CannotVerify()));

  ProviderClient(OidcProperties settings, ShopAddress address) {
    this.settings = settings;
    this.address = address;
  }

  @Override
  public ClientRegistration findByRegistrationId(String id) {
    return discovered
        .get(id)
        .orElseGet(
            faults -> {
              throw new OAuth2AuthenticationException(
                  new OAuth2Error(TEMPORARILY_UNAVAILABLE),
                  faults.get(0).details().exception().orElseThrow());
            });
  }

  private ClientRegistration discover() {

    ClientRegistration.Builder client =
        ClientRegistrations.fromOidcConfiguration(
                Discovery.describe(settings.issuer(), settings.address()))
            .registrationId(REGISTRATION)
            .clientId(settings.clientId())
            .clientSecret(settings.clientSecret().reveal())
            .scope("openid", "email", "profile")
            // The browser must come back to the host that has its cookie. The provider checks this
            // address.
            .redirectUri(address.isConfigured() ? address.of(CALLBACK) : "{baseUrl}" + CALLBACK)
            .clientSettings(ClientSettings.builder().requireProofKey(true).build());
    if (settings.clientSecret().reveal().isEmpty()) {
      client.clientAuthenticationMethod(ClientAuthenticationMethod.NONE);
    }
    return client.build();
  }

  RestClientAuthorizationCodeTokenResponseClient tokens() {
    var tokens = new RestClientAuthorizationCodeTokenResponseClient();
    tokens.setRestClient(
        RestClient.builder()
            .requestFactory(REQUESTS)
            .configureMessageConverters(
                converters ->
                    converters
                        .addCustomConverter(new FormHttpMessageConverter())
                        .addCustomConverter(new OAuth2AccessTokenResponseHttpMessageConverter()))
            .defaultStatusHandler(new OAuth2ErrorResponseErrorHandler())
            .build());
    return tokens;
  }

  /** Spring's default accepts only RS256. This accepts the same algorithms as the API. */
  JwtDecoder idTokens(ClientRegistration client) {
    NimbusJwtDecoder decoder =
        NimbusJwtDecoder.withJwkSetUri(requireNonNull(client.getProviderDetails().getJwkSetUri()))
            .restOperations(new RestTemplate(REQUESTS))
            .jwsAlgorithms(accepted -> accepted.addAll(List.of(SignatureAlgorithm.values())))
            .build();
    decoder.setJwtValidator(
        JwtValidators.createDefaultWithValidators(List.of(new OidcIdTokenValidator(client))));
    decoder.setClaimSetConverter(OidcIdTokenDecoderFactory.createDefaultClaimTypeConverter());
    return decoder;
  }

  /** Some providers give the e-mail address only at their UserInfo endpoint. */
  OidcUserService users() {
    var userInfo = new DefaultOAuth2UserService();
    userInfo.setRestOperations(new RestTemplate(REQUESTS));
    var users = new OidcUserService();
    users.setOauth2UserService(userInfo);
    return users;
  }
}
