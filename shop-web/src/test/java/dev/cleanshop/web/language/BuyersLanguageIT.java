package dev.cleanshop.web.language;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.web.rig.Shop.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Mailbox;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.Visitor;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A mail that somebody else causes has the language of its reader. */
class BuyersLanguageIT {
  private final LocalShop shop = LocalShop.shared();
  private final String email = Shop.newEmail();

  private static Visitor speaking(String language, Visitor visitor) {
    return visitor.withHeader("Accept-Language", language);
  }

  private Mailbox.Letter mail(String subject, JsonNode order) {
    return MailServer.shared().first(email, subject.formatted(order.get("number").asString()));
  }

  @Test
  void anEnglishClerkShipsToAGermanBuyer() {
    Visitor buyer = speaking("de", shop.newBuyer(email));
    JsonNode order = buyer.order(Visitor.item(shop.newProduct(1), 1)).orElseThrow();
    String path = Visitor.pathOf(order);
    Visitor clerk = speaking("en", shop.admin());

    clerk.post(path + "/confirm").orElseThrow();
    assertThat(clerk.put(path + "/tracking-number", Map.of("trackingNumber", "T-2")))
        .failedWith("order.not_shipped");
    clerk.post(path + "/ship", Map.of("trackingNumber", "T-1")).orElseThrow();
    clerk.put(path + "/tracking-number", Map.of("trackingNumber", "T-2")).orElseThrow();

    assertThat(mail("Bestellung %s ist bestätigt", order).text())
        .contains(
            "Steuer (0 %)", "Zahlung: Rechnung", "Versandart: Standard", "Vereinigte Staaten");
    assertThat(mail("Bestellung %s ist versandt", order).text())
        .contains("Die Sendungsnummer ist T-");
    assertThat(mail("Bestellung %s hat eine neue Sendungsnummer", order).text()).contains("T-2");
  }

  @Test
  void aGermanClerkCancelsForABuyerWhoNamedNoLanguage() {
    JsonNode order = shop.newBuyer(email).order(Visitor.item(shop.newProduct(1), 1)).orElseThrow();

    speaking("de", shop.newUser(Shop.newEmail(), "ADMIN"))
        .post(Visitor.pathOf(order) + "/cancel")
        .orElseThrow();

    assertThat(mail("Order %s is cancelled", order).text()).contains("Our staff cancelled it.");
  }

  @Test
  void registeringSetsTheLanguageAndAnUnpaidOrderPromisesNoRefund() {
    speaking("de", shop.anonymous())
        .post("/api/auth/register", Map.of("email", email, "password", PASSWORD, "name", "Jana"))
        .orElseThrow();
    Visitor buyer = shop.logIn(email, PASSWORD).orElseThrow();
    JsonNode order =
        buyer
            .order(Visitor.terms("CARD"), List.of(Visitor.item(shop.newProduct(1), 1)))
            .orElseThrow();

    shop.admin().post(Visitor.pathOf(order) + "/cancel").orElseThrow();

    assertThat(mail("Bestellung %s ist storniert", order).text())
        .contains("Unser Team hat sie storniert", "nicht bezahlt")
        .doesNotContain("erstatte");
    assertThat(buyer.get(Visitor.pathOf(order)).orElseThrow().get("cancelReason").asString())
        .isEqualTo("BY_SHOP");
  }
}
