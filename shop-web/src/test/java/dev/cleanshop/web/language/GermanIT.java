package dev.cleanshop.web.language;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Mailbox;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.Visitor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/**
 * The codes from {@code qaa} onward name no real language, so these tests still pass if you add
 * one.
 */
class GermanIT {

  private final LocalShop shop = LocalShop.shared();
  private final String email = Shop.newEmail();

  private static Visitor german(Visitor visitor) {
    return visitor.withHeader("Accept-Language", "qaa, de-AT;q=0.9, en;q=0.5");
  }

  @Test
  void aFaultIsTranslatedWithItsMetadataAndKeepsItsCode() {
    String sku = shop.newProduct(2);

    Fault fault = german(shop.newBuyer()).order(Visitor.item(sku, 3)).faults().get(0);

    assertThat(fault.code()).isEqualTo("stock.insufficient");
    assertThat(fault.message()).isEqualTo("Von " + sku + " sind nur 2 Stück auf Lager.");
    assertThat(fault.details().advice()).contains("Nehmen Sie höchstens 2.");
  }

  @Test
  void faultsAboutInputAreTranslated() {
    Result<JsonNode> refused =
        german(shop.anonymous())
            .post("/api/auth/register", Map.of("email", "pat", "password", "short", "name", "Pat"));

    assertThat(refused.faults())
        .map(Fault::message)
        .containsExactlyInAnyOrder(
            "Muss eine E-Mail-Adresse wie buyer@example.com sein.",
            "Muss mindestens 15 Zeichen haben.");
  }

  @Test
  void aRefusalByAFilterIsTranslatedAndNamesItsLanguage() {
    var language = new AtomicReference<Optional<String>>();

    Result<JsonNode> refused =
        german(
                shop.watchedBy(
                    answer -> language.set(answer.headers().firstValue("Content-Language"))))
            .get("/api/cart");

    assertThat(refused.faults().get(0).message()).isEqualTo("Dafür müssen Sie angemeldet sein.");
    assertThat(language.get()).contains("de");
  }

  @ParameterizedTest
  @ValueSource(strings = {"qaa", "*", "de;q=0", "en, de", ";;;", "-"})
  void everyOtherWishGetsEnglish(String wish) {
    assertThat(
            shop.anonymous()
                .withHeader("Accept-Language", wish)
                .get("/api/cart")
                .faults()
                .get(0)
                .message())
        .isEqualTo("This needs a signed-in user.");
  }

  static Stream<Arguments> longWishes() {
    String tenOthers = "qaa,qab,qac,qad,qae,qaf,qag,qah,qai,qaj,";
    String manySubtags = "aa" + "-b".repeat(3000);
    return Stream.of(
        arguments(tenOthers + "de", "de"),
        arguments(tenOthers + "qak", "en"),
        arguments(manySubtags, "en"),
        arguments(manySubtags + ",de", "de"),
        arguments("de," + "aa,".repeat(2000) + "en", "de"),
        // Only the first 50 are read.
        arguments("aa,".repeat(50) + "de", "en"));
  }

  @ParameterizedTest(name = "header {index}")
  @MethodSource("longWishes")
  void aLongListOfLanguagesGetsAnOrdinaryAnswer(String wish, String expected) {
    var language = new AtomicReference<Optional<String>>();
    Visitor visitor =
        shop.watchedBy(answer -> language.set(answer.headers().firstValue("Content-Language")))
            .withHeader("Accept-Language", wish);

    assertThat(visitor.get("/api/products")).succeeded();
    assertThat(visitor.get("/api/cart")).failedWith("access.sign_in_required");
    assertThat(language.get()).contains(expected);
  }

  @Test
  void eachMailUsesTheLanguageOfItsOwnCause() {
    Visitor buyer = shop.newBuyer(email);
    JsonNode order =
        buyer
            .order(Visitor.terms("INVOICE"), List.of(Visitor.item(shop.newProduct(1), 1)))
            .orElseThrow();
    String number = order.get("number").asString();

    german(buyer).post(Visitor.pathOf(order) + "/confirm", Map.of()).orElseThrow();
    assertThat(MailServer.shared().first(email, "Bestellung " + number + " ist bestätigt").text())
        .contains("Test product: 10,00")
        .doesNotContain("{");

    buyer.post(Visitor.pathOf(order) + "/cancel").orElseThrow();
    assertThat(MailServer.shared().first(email, "Order " + number + " is cancelled").text())
        .contains("Test product: 10.00");
  }

  @Test
  void aGermanResetMailHasALinkThatWorks() {
    shop.newBuyer(email);

    german(shop.anonymous())
        .call("POST", "/api/auth/password-reset", Map.of("email", email))
        .orElseThrow();

    Mailbox.Letter mail = MailServer.shared().first(email, "Setzen Sie Ihr Passwort zurück");
    assertThat(mail.text()).contains("Minuten").doesNotContain("{");
    assertThat(shop.resetPassword(mail.token(), PASSWORD)).succeeded();
  }
}
