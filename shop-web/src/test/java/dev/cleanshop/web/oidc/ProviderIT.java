package dev.cleanshop.web.oidc;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.OctetSequenceKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.result.Result;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.security.oauth2.jwt.Jwt;

/** Tokens of every kind, and a provider on loopback. */
class ProviderIT {

  private static final String DISCOVERY = "/realm/.well-known/openid-configuration";

  private static JWK rsa;
  private static JWK ellipticCurve;

  private final Map<String, String> documents = new ConcurrentHashMap<>();
  private final AtomicInteger unanswered = new AtomicInteger();
  private volatile boolean silent;
  private HttpServer server;
  private String issuer;
  private Provider provider;

  @BeforeAll
  static void makeKeys() throws JOSEException {
    rsa = new RSAKeyGenerator(2048).keyID("rsa").generate();
    ellipticCurve = new ECKeyGenerator(Curve.P_256).keyID("ec").generate();
  }

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", this::answer);
    server.start();
    issuer = "http://127.0.0.1:" + server.getAddress().getPort() + "/realm";
    documents.put(
        DISCOVERY, "{\"issuer\": \"%s\", \"jwks_uri\": \"%s/keys\"}".formatted(issuer, issuer));
    documents.put("/realm/keys", new JWKSet(rsa).toString());
    provider = new Provider(issuer, issuer, "shop", Clock.systemUTC());
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    if (silent) {
      unanswered.incrementAndGet();
      return;
    }
    String document = documents.get(exchange.getRequestURI().getPath());
    exchange.sendResponseHeaders(document == null ? 404 : 200, 0);
    exchange.getResponseBody().write(String.valueOf(document).getBytes(UTF_8));
    exchange.close();
  }

  private Secret token(JWK key, String algorithm, String type, Map<String, ?> moreClaims)
      throws JOSEException {
    var claims =
        new JWTClaimsSet.Builder()
            .issuer(issuer)
            .subject("pat")
            .audience("shop")
            .expirationTime(Date.from(Instant.now().plusSeconds(300)));
    moreClaims.forEach(claims::claim);
    var header =
        new JWSHeader.Builder(JWSAlgorithm.parse(algorithm))
            .keyID(key.getKeyID())
            .type(new JOSEObjectType(type))
            .build();
    var token = new SignedJWT(header, claims.build());
    token.sign(new DefaultJWSSignerFactory().createJWSSigner(key, header.getAlgorithm()));
    return new Secret(token.serialize());
  }

  private Result<Jwt> verify(String type, Map<String, ?> claims) throws JOSEException {
    return provider.verify(token(rsa, "RS256", type, claims));
  }

  private static void assertRefused(Result<?> result, String reason) {
    assertThat(result).failedWith("account.token_invalid");
    assertThat(result.faults().get(0).message()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "at+jwt, nonce, 1",
    "application/AT+JWT, scope, a",
    "JWT, typ, Bearer",
    "JWT, token_use, access",
    "JWT, scope, a"
  })
  void anAccessTokenIsAcceptedHoweverItIsMarked(String type, String claim, String value)
      throws JOSEException {
    assertThat(verify(type, Map.of(claim, value))).succeeded();
  }

  @ParameterizedTest
  @CsvSource({
    "JWT, typ, ID",
    "JWT, typ, Refresh",
    "JWT, token_use, id",
    "JWT, at_hash, 1",
    "JWT, nonce, 1",
    "logout+jwt, sid, 1"
  })
  void noOtherKindOfTokenIs(String type, String claim, String value) throws JOSEException {
    assertRefused(verify(type, Map.of(claim, value)), "Send the access token.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jkt", "x5t#S256"})
  void aTokenThatIsBoundToAKeyIsNoBearerToken(String binding) throws JOSEException {
    assertRefused(verify("at+jwt", Map.of("cnf", Map.of(binding, "a key"))), "DPoP or mutual TLS");
  }

  @Test
  void theProviderMayChangeItsAlgorithmWhileTheShopRuns() throws JOSEException {
    assertThat(verify("JWT", Map.of())).succeeded();

    documents.put("/realm/keys", new JWKSet(List.of(rsa, ellipticCurve)).toString());

    assertThat(provider.verify(token(rsa, "PS256", "JWT", Map.of()))).succeeded();
    assertThat(provider.verify(token(ellipticCurve, "ES256", "JWT", Map.of()))).succeeded();
  }

  @Test
  void aRefusalNamesItsCause() throws JOSEException {
    JWK sharedSecret = new OctetSequenceKeyGenerator(256).keyID("rsa").generate();

    assertRefused(provider.verify(token(sharedSecret, "HS256", "JWT", Map.of())), "RS256, RS384");
    assertRefused(verify("JWT", Map.of("aud", "another-api")), "The aud claim is not valid");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/.well-known/openid-configuration/realm",
        "/.well-known/oauth-authorization-server/realm"
      })
  void theDiscoveryDocumentMayBeInAnyStandardPlace(String place) throws JOSEException {
    documents.put(place, documents.remove(DISCOVERY));

    assertThat(verify("JWT", Map.of())).succeeded();
  }

  @Test
  void theDocumentOfAnotherIssuerIsNotTrusted() throws JOSEException {
    documents.put(DISCOVERY, documents.get(DISCOVERY).replaceFirst("/realm", "/another"));

    assertThat(verify("JWT", Map.of())).failedWith("account.cannot_verify");
  }

  @Test
  void requestsDoNotQueueBehindASilentProvider() throws JOSEException {
    assertThat(verify("JWT", Map.of())).succeeded();
    Secret needsNewKeys = token(ellipticCurve, "ES256", "JWT", Map.of());
    silent = true;

    var first = inBackground(needsNewKeys);
    await().until(() -> unanswered.get() == 1);
    var others = Stream.generate(() -> inBackground(needsNewKeys)).limit(8).toList();

    assertThat(verify("JWT", Map.of())).as("A token whose key is known").succeeded();
    others.forEach(other -> assertThat(other.join()).failedWith("account.cannot_verify"));
    assertThat(first.join()).failedWith("account.cannot_verify");
    assertThat(unanswered).as("The others gave up, and did not each wait for a turn").hasValue(1);
  }

  private CompletableFuture<Result<Jwt>> inBackground(Secret token) {
    return CompletableFuture.supplyAsync(
        () -> provider.verify(token), work -> new Thread(work).start());
  }
}
