package dev.cleanshop.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.util.stream.Stream;

/** Uses a page by its labels and words, as a person does. */
record Person(Page page) {

  Person go(String address) {
    page.navigate(address);
    return this;
  }

  Person type(String label, String text) {
    page.getByLabel(label, new Page.GetByLabelOptions().setExact(true)).fill(text);
    return this;
  }

  Person choose(String label, String option) {
    page.getByLabel(label).selectOption(option);
    return this;
  }

  Person upload(String csv) {
    page.locator("[type=file]")
        .setInputFiles(new FilePayload("products.csv", "text/csv", csv.getBytes(UTF_8)));
    return this;
  }

  Person press(String words) {
    control(words).click();
    page.waitForLoadState();
    return this;
  }

  Locator control(String words) {
    var named = new Page.GetByRoleOptions().setName(words).setExact(true);
    return page.getByRole(AriaRole.BUTTON, named).or(page.getByRole(AriaRole.LINK, named)).first();
  }

  Person sees(String... texts) {
    Stream.of(texts).forEach(PlaywrightAssertions.assertThat(page.locator("body"))::containsText);
    return this;
  }

  Person signIn(String email, String password) {
    return go("/sign-in").type("E-mail address", email).type("Password", password).pressEnter();
  }

  Person pressEnter() {
    page.locator(":focus").press("Enter");
    page.waitForLoadState();
    return this;
  }

  Person fillInAddress() {
    return type("Street", "1 Main Street")
        .type("City", "Springfield")
        .choose("Country", "United States");
  }
}
