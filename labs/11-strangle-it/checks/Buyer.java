package dev.cleanshop.labs.checks;

import static dev.cleanshop.labs.checks.Shops.shops;

import dev.cleanshop.labs.compare.shops.Product;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** A new customer of the shop whose switch is on, for checks that must look at whole pages. */
final class Buyer {
  static final String ADDRESS = "1 Main Street, Springfield, USA";

  /** A page that the buyer got. */
  record Page(Document html) {

    boolean confirms() {
      return html.getElementById("confirmation") != null;
    }

    /** The page has the form only while the cart has something in it. */
    boolean hasForm() {
      return html.getElementById("checkout") != null;
    }

    String says() {
      return html.select(".problem, main > p").text();
    }

    /** The hidden fields that the learner has added to the form. */
    List<String> newFields() {
      return html.select("#checkout input[type=hidden]").eachAttr("name").stream()
          .filter(name -> !name.matches("sku|price|quantity"))
          .toList();
    }

    /** The values of those fields. */
    List<String> key() {
      return newFields().stream()
          .map(name -> html.getElementsByAttributeValue("name", name).val())
          .toList();
    }

    /** The products in the form, and then their quantities. */
    List<String> cart() {
      return Stream.of("sku", "quantity")
          .flatMap(name -> html.select("#checkout [name=" + name + "]").eachAttr("value").stream())
          .toList();
    }

    Page withItsLinesTwice() {
      String lines = html.select("#checkout [name~=^(sku|price|quantity)$]").outerHtml();
      String doubled =
          html.outerHtml()
              .replaceFirst(
                  "(<form[^>]* id=\"checkout\"[^>]*>)", "$1" + Matcher.quoteReplacement(lines));
      return new Page(Jsoup.parse(doubled, html.baseUri()));
    }

    Page without(List<String> fields) {
      Document copy = Jsoup.parse(html.outerHtml(), html.baseUri());
      fields.forEach(name -> copy.getElementsByAttributeValue("name", name).attr("disabled", ""));
      return new Page(copy);
    }
  }

  final String email = UUID.randomUUID() + "@example.com";

  private final Connection session =
      Jsoup.newSession().header("Accept", "text/html").ignoreHttpErrors(true).timeout(60_000);

  Buyer() throws IOException {
    String password = UUID.randomUUID().toString();
    request("/register").data("name", "A Buyer", "email", email, "password", password).post();
  }

  /** Adds one unit to the cart, and opens the checkout. */
  Page checksOut(Product product) throws IOException {
    request("/cart/add").data("sku", product.sku(), "quantity", "1").post();
    return opens("/checkout");
  }

  Page opens(String path) throws IOException {
    return new Page(request(path).get());
  }

  Page pays(Page page) throws IOException {
    return pays(page, Map.of());
  }

  /** Sends the page's form with an address and a good card, and with these fields changed. */
  Page pays(Page page, Map<String, String> changes) throws IOException {
    if (!(page.html().getElementById("checkout") instanceof FormElement form)) {
      throw Shops.failure(
          shops().switchedOn, "The buyer cannot pay, because the page has no form: " + page.says());
    }
    var typed =
        new HashMap<>(Map.of("street", "1 Main Street", "city", "Springfield", "card", "tok_ok"));
    typed.putAll(changes);
    Connection post = request(form.attr("action"));
    form.formData().forEach(it -> post.data(it.key(), typed.getOrDefault(it.key(), it.value())));
    return new Page(post.post());
  }

  private Connection request(String path) {
    return session.newRequest(shops().switchedOn.server().address().resolve(path).toString());
  }
}
