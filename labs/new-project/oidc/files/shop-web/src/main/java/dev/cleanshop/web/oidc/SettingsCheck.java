package dev.cleanshop.web.oidc;

import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.util.Assert;
import org.springframework.web.client.RestClientException;

/**
 * Stops the start if the settings of the provider are wrong. A provider that is only down does not
 * stop it.
 */
@Component
record SettingsCheck(OidcProperties settings, Environment environment) implements InitializingBean {

  @Override
  public void afterPropertiesSet() {
    Assert.state(
        !Binder.get(environment)
            .bind(
                "spring.security.oauth2.resourceserver", Bindable.mapOf(String.class, Object.class))
            .isBound(),
        "The settings spring.security.oauth2.resourceserver have no effect here. Set SHOP_OIDC_ISSUER and SHOP_OIDC_AUDIENCE instead.");
    if (settings.issuer().isEmpty()) return;

    try {
      Assert.state(
          Discovery.describe(settings.issuer(), settings.issuer()).containsKey("jwks_uri"),
          "The provider publishes no keys. Check SHOP_OIDC_ISSUER.");
    } catch (RestClientException down) {
      LoggerFactory.getLogger(SettingsCheck.class)
          .warn(
              "Nobody can sign in until the provider answers. Check SHOP_OIDC_ISSUER. {}",
              down.getMessage());
    }
  }
}
