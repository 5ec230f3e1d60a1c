package dev.cleanshop.web.rig;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.MediaType;
import org.springframework.util.MultiValueMap;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.JsonNode;

/**
 * A real Keycloak on loopback, which runs until the tests end. It has the realm that Docker Compose
 * uses, and the realm {@code tokens}, whose clients give every kind of token.
 */
public final class Keycloak {

  /** The Maven profile {@code long} unpacks it there. */
  private static final Path HOME = Path.of("target", "keycloak-26.4.0").toAbsolutePath();

  private static Keycloak shared;

  private final int port = OutsideServer.freePort();
  private final int shopPort = OutsideServer.freePort();

  public static synchronized Keycloak shared() throws IOException {
    if (shared == null) shared = new Keycloak();
    return shared;
  }

  private Keycloak() throws IOException {
    Path imports = Files.createDirectories(HOME.resolve("data/import"));
    for (Path realm :
        List.of(
            Path.of("../config/keycloak/shop-realm.json"),
            new ClassPathResource("keycloak/tokens-realm.json").getFilePath())) {
      Files.copy(realm, imports.resolve(realm.getFileName()), REPLACE_EXISTING);
    }
    var command =
        new ProcessBuilder(
            "sh", HOME.resolve("bin/kc.sh").toString(), "start-dev", "--import-realm");
    command
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "JAVA_OPTS_APPEND",
                "-XX:TieredStopAtLevel=1",
                "KC_DB",
                "dev-mem",
                "KC_HOSTNAME",
                "http://localhost:" + port,
                "KC_HOSTNAME_BACKCHANNEL_DYNAMIC",
                "true",
                "KC_HTTP_HOST",
                "127.0.0.1",
                "KC_HTTP_PORT",
                String.valueOf(port)));
    command.environment().putAll(settingsForTheStorefront());
    new OutsideServer("keycloak", command, "Listening on");
  }

  public String issuer() {
    return "http://localhost:" + port + "/realms/tokens";
  }

  /**
   * The settings of a shop that signs people in at the realm of Docker Compose. As there, the shop
   * and the browser know Keycloak under different names.
   */
  public Map<String, String> settingsForTheStorefront() {
    return Map.of(
        "SERVER_PORT",
        String.valueOf(shopPort),
        "SHOP_BASE_URL",
        "http://127.0.0.1:" + shopPort,
        "SHOP_OIDC_ISSUER",
        "http://localhost:" + port + "/realms/shop",
        "SHOP_OIDC_DISCOVERY_URL",
        "http://127.0.0.1:" + port + "/realms/shop",
        "SHOP_OIDC_CLIENT_ID",
        "clean-shop",
        "SHOP_OIDC_CLIENT_SECRET",
        "a secret for this test");
  }

  /** Signs the realm's user in through this client, and returns all the tokens. */
  public JsonNode signIn(String client) {
    return tokenRequest(client).retrieve().body(JsonNode.class);
  }

  /** The same with a DPoP proof, which makes Keycloak bind the tokens to a new key. */
  public JsonNode signInWithDpop(String client) throws JOSEException {
    ECKey key = new ECKeyGenerator(Curve.P_256).generate();
    var proof =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.ES256)
                .type(new JOSEObjectType("dpop+jwt"))
                .jwk(key.toPublicJWK())
                .build(),
            new JWTClaimsSet.Builder()
                .jwtID(UUID.randomUUID().toString())
                .issueTime(new Date())
                .claim("htm", "POST")
                .claim("htu", tokenEndpoint())
                .build());
    proof.sign(new ECDSASigner(key));
    return tokenRequest(client).header("DPoP", proof.serialize()).retrieve().body(JsonNode.class);
  }

  private RestClient.RequestBodySpec tokenRequest(String client) {
    Map<String, String> form =
        Map.of(
            "grant_type",
            "password",
            "client_id",
            client,
            "scope",
            "openid",
            "username",
            "pat",
            "password",
            "pat's password");
    return RestClient.create()
        .post()
        .uri(tokenEndpoint())
        .contentType(MediaType.APPLICATION_FORM_URLENCODED)
        .body(MultiValueMap.fromSingleValue(form));
  }

  private String tokenEndpoint() {
    return issuer() + "/protocol/openid-connect/token";
  }
}
