package dev.cleanshop.web.oidc;

import dev.cleanshop.core.account.Secret;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** The settings {@code SHOP_OIDC_*}. */
@ConfigurationProperties("shop.oidc")
record OidcProperties(
    @Pattern(
            regexp = "|https?://\\S+",
            message =
                "SHOP_OIDC_ISSUER must be the address that the provider's tokens have as iss.")
        String issuer,
    @Pattern(
            regexp = "|https?://\\S+",
            message = "SHOP_OIDC_DISCOVERY_URL must begin with http:// or https://.")
        String discoveryUrl,
    @NotBlank(message = "SHOP_OIDC_AUDIENCE must not be empty.") String audience,
    @NotBlank(message = "SHOP_OIDC_SUBJECT_CLAIM must not be empty.") String subjectClaim,
    String clientId,
    Secret clientSecret) {

  /** Where the shop reaches the provider. A browser may know it under another name. */
  String address() {
    return discoveryUrl.isEmpty() ? issuer : discoveryUrl;
  }

  @AssertTrue(message = "SHOP_OIDC_CLIENT_ID needs SHOP_OIDC_ISSUER.")
  boolean isWithIssuer() {
    return clientId.isEmpty() || !issuer.isEmpty();
  }

  @AssertTrue(message = "SHOP_OIDC_CLIENT_SECRET needs SHOP_OIDC_CLIENT_ID.")
  boolean isWithClientId() {
    return clientSecret.reveal().isEmpty() || !clientId.isEmpty();
  }
}
