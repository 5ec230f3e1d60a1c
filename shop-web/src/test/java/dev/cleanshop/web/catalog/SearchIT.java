package dev.cleanshop.web.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.result.ResultAssert;
import dev.cleanshop.web.rig.AlwaysOnH2;
import dev.cleanshop.web.rig.FormClient;
import dev.cleanshop.web.rig.LocalShop;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** This runs on H2 and on PostgreSQL, which must find the same products in the same order. */
@AlwaysOnH2
class SearchIT {

  private final LocalShop shop = LocalShop.shared();

  /** Digits only, so that no search below finds a product by its category. */
  private final String category = String.valueOf(System.nanoTime());

  private int count;

  private String given(String name, String description) {
    String sku = category + "." + count++;
    shop.admin()
        .post(
            "/api/products",
            Map.of(
                "sku",
                sku,
                "name",
                name,
                "description",
                description,
                "category",
                category,
                "price",
                1,
                "stock",
                1))
        .orElseThrow();
    return sku;
  }

  private List<String> search(String words) {
    String query = "?sort=relevance&category=" + category + "&q=" + URLEncoder.encode(words, UTF_8);
    return shop.anonymous()
        .get("/api/products" + query)
        .orElseThrow()
        .get("items")
        .findValuesAsString("name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          mugs          | Mug, large
          boxes         | Gift box
          batteries     | Battery
          battery       | AA batteries
          knives        | Chef’s knife
          men's         | Men’s shirt
          mens shirts   | Men's shirt
          lodz          | Łódź poster
          ŁÓDŹ          | Lodz poster
          strasse       | Straße
          straße        | STRASSE
          mueller       | Müller
          smorrebrod    | Smørrebrød
          eyboar        | Keyboard
          usb-c         | USB–C dock
          ｕｓｂ         | USB stick
          чай           | Зелёный ЧАЙ
          緑茶           | 静岡の緑茶
          """)
  void aProductIsFoundAsPeopleTypeIt(String typed, String name) {
    given(name, "");
    given("Other", "");

    assertThat(search(typed)).containsExactly(name);
  }

  @Test
  void theSingularOfAWordDoesNotFindLongerWords() {
    given("Cap", "");
    given("High capacity", "");

    assertThat(search("caps")).containsExactly("Cap");
  }

  @Test
  void anExactNameOrSkuComesFirstThenNamesWithTheWordThenTheRest() {
    given("A coaster", "Fits every mug.");
    given("A smuggler's map", "");
    given("Blue mug", "");
    String sku = given("Mug", "");
    given("A lid", "For " + sku);

    assertThat(search("mug")).containsExactly("Mug", "Blue mug", "A smuggler's map", "A coaster");
    assertThat(search("mugs")).containsExactly("Mug", "Blue mug", "A coaster");
    assertThat(search(sku)).containsExactly("Mug", "A lid");
  }

  @Test
  void theCountsOfACategoryFollowEveryChangeAtOnce() {
    String sku = given("Tea", "");
    assertThat(countsOfTheCategory()).containsExactly(1, 1);
    given("Coffee", "");
    assertThat(countsOfTheCategory()).containsExactly(2, 2);
    shop.admin().call("DELETE", "/api/products/" + sku, null).orElseThrow();
    assertThat(countsOfTheCategory()).containsExactly(1, 1);
  }

  private List<Integer> countsOfTheCategory() {
    JsonNode listed =
        shop.anonymous()
            .get("/api/categories")
            .orElseThrow()
            .get("items")
            .valueStream()
            .filter(item -> item.get("name").asString().equals(category))
            .findFirst()
            .orElseThrow();
    return List.of(
        listed.get("products").asInt(),
        shop.anonymous()
            .get("/api/products?category=" + category)
            .orElseThrow()
            .get("totalItems")
            .asInt());
  }

  @Test
  void aSmallCategoryIsReachableFromTheFrontPage() {
    given("Tea", "");
    var browser = new FormClient(shop);

    assertThat(browser.open("/").body()).contains("href=\"/categories\"");
    assertThat(browser.open("/categories").body()).contains("href=\"/?category=" + category + "\"");
  }

  @Test
  void theLongestNameAndCategoryFitInTheIndexes() {
    var random = new Random(15);
    String text = random.ints(200, 0x3300, 0x3358).mapToObj(Character::toString).collect(joining());

    ResultAssert.assertThat(
            shop.admin()
                .post(
                    "/api/products",
                    Map.of(
                        "sku",
                        category,
                        "name",
                        text,
                        "category",
                        new StringBuilder(text).reverse().toString(),
                        "price",
                        1,
                        "stock",
                        1)))
        .succeeded();
  }
}
