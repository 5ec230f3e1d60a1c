package dev.cleanshop.web.job;

import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cleanshop.web.rig.FormClient;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.MailServer;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.TestDatabase;
import java.io.InputStream;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.subethamail.smtp.helper.SimpleMessageListener;
import org.subethamail.smtp.server.SMTPServer;
import tools.jackson.databind.JsonNode;

/** A mail to an address that the mail server does not know. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RefusedMailIT implements SimpleMessageListener {

  private final Set<String> mailboxes = ConcurrentHashMap.newKeySet();
  private final List<String> delivered = new CopyOnWriteArrayList<>();
  private final SMTPServer mailServer =
      SMTPServer.port(0)
          .bindAddress(InetAddress.getLoopbackAddress())
          .hostName("localhost")
          .simpleMessageListener(this)
          .build();
  private LocalShop shop;

  @Override
  public boolean accept(String sender, String recipient) {
    return mailboxes.contains(recipient);
  }

  @Override
  public void deliver(String sender, String recipient, InputStream content) {
    delivered.add(recipient);
  }

  @BeforeAll
  void start() {
    mailServer.start();
    Map<String, String> settings = TestDatabase.fresh();
    settings.putAll(MailServer.settingsFor(mailServer.getPortAllocated()));
    shop = LocalShop.start(settings);
  }

  @AfterAll
  void stop() {
    shop.close();
    mailServer.stop();
  }

  private JsonNode failingJobs() {
    return shop.admin().get("/api/jobs/failing").orElseThrow().get("items");
  }

  private JsonNode refusedMailTo(String email) {
    shop.register(email, Shop.PASSWORD).orElseThrow();
    return await().until(this::failingJobs, jobs -> jobs.size() == 1).get(0);
  }

  @Test
  void itIsGivenUpAtOnceAndAnAdminCanSendItLater() {
    String email = Shop.newEmail();
    JsonNode job = refusedMailTo(email);

    assertThat(job.get("givenUp").asBoolean()).isTrue();
    assertThat(job.get("failures").asInt()).isEqualTo(1);
    assertThat(job.get("nextTryAt").asString()).startsWith("9999-");
    assertThat(job.get("lastError").asString())
        .contains("553", "address unknown")
        .doesNotContain("Exception", "exception", "\n");
    assertThat(job.get("lastErrorCode").asString()).isEqualTo("mail.refused");
    assertThat(job.get("about").findValuesAsString("label")).containsExactly(email);
    assertThat(shop.admin().get("/api/jobs/backlog").orElseThrow().get("jobs").asInt()).isZero();

    mailboxes.add(email);
    shop.admin()
        .call("POST", "/api/jobs/failing/" + job.get("id").asString() + "/retry", null)
        .orElseThrow();
    shop.awaitJobs();

    assertThat(delivered).containsExactly(email);
    assertThat(failingJobs()).isEmpty();
  }

  @Test
  void staffSeeItAndCanDiscardIt() {
    String id = refusedMailTo(Shop.newEmail()).get("id").asString();
    var browser = new FormClient(shop);
    browser.submit(
        "/sign-in", "/sign-in", Map.of("email", Shop.ADMIN_EMAIL, "password", Shop.PASSWORD));

    assertThat(browser.open("/staff/jobs").body())
        .contains("Given up on", "address unknown", "Discard");
    assertThat(
            browser.submit("/staff/jobs", "/staff/jobs/" + id + "/discard", Map.of()).statusCode())
        .isEqualTo(303);

    assertThat(failingJobs()).isEmpty();
    assertThat(shop.admin().call("DELETE", "/api/jobs/failing/" + id, null))
        .failedWith("job.not_found");
  }

  @Test
  void staffCanSendAllRefusedMailAgainInOneStep() {
    List<String> addresses = List.of(Shop.newEmail(), Shop.newEmail(), Shop.newEmail());
    addresses.forEach(email -> shop.register(email, Shop.PASSWORD).orElseThrow());
    await().until(this::failingJobs, jobs -> jobs.size() == 3);
    mailboxes.addAll(addresses);
    var browser = new FormClient(shop);
    browser.submit(
        "/sign-in", "/sign-in", Map.of("email", Shop.ADMIN_EMAIL, "password", Shop.PASSWORD));

    browser.submit("/staff/jobs", "/staff/jobs/refused-mail", Map.of());
    shop.awaitJobs();

    assertThat(delivered).containsExactlyInAnyOrderElementsOf(addresses);
    assertThat(failingJobs()).isEmpty();
  }

  @AfterEach
  void forgetTheMail() {
    delivered.clear();
  }
}
