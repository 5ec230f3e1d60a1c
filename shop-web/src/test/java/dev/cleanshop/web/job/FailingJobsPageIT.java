package dev.cleanshop.web.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.web.rig.FormClient;
import dev.cleanshop.web.rig.LocalShop;
import dev.cleanshop.web.rig.Shop;
import dev.cleanshop.web.rig.Visitor;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The jobs are stored as given up, so no worker runs them. */
class FailingJobsPageIT {

  private final LocalShop shop = LocalShop.shared();
  private final String email = Shop.newEmail();
  private final String instance = UUID.randomUUID().toString();

  /** Without a code, the job has the form in which earlier releases stored it. */
  private String pageWith(String job, Map<String, ?> input, String error, String code) {
    var data =
        new HashMap<String, Object>(
            Map.of("input", input, "correlationId", "test", "lastError", error));
    if (code != null) data.put("lastErrorCode", code);
    shop.bean(JdbcClient.class)
        .sql(
            """
            insert into job (task_name, task_instance, task_data, execution_time, last_failure, consecutive_failures, picked, version)
            values (?, ?, ?, ?, now(), 1, false, 1)
            """)
        .params(
            job,
            instance,
            new JsonMapper().writeValueAsBytes(data),
            OffsetDateTime.parse("9999-01-01T00:00:00Z"))
        .update();
    var browser = new FormClient(shop);
    browser.submit(
        "/sign-in", "/sign-in", Map.of("email", Shop.ADMIN_EMAIL, "password", Shop.PASSWORD));
    return browser.open("/staff/jobs").body();
  }

  @AfterEach
  void removeTheJob() {
    shop.bean(JdbcClient.class)
        .sql("delete from job where task_instance = ?")
        .param(instance)
        .update();
  }

  @Test
  void aRefundLinksToItsOrderAndItsCustomerWhoseNameStaysText() {
    Visitor buyer = shop.newBuyer(email);
    JsonNode order = buyer.order(Visitor.item(shop.newProduct(1), 1)).orElseThrow();
    String customer = order.get("customerId").asString();
    buyer.put("/api/customers/" + customer, Map.of("name", "<b>Kim")).orElseThrow();

    String page =
        pageWith(
            "refund-payment",
            Map.of("orderId", order.get("id")),
            "No answer.",
            "payment.unavailable");

    assertThat(page)
        .contains("Refund of a payment", "cannot reach the payment provider", "No answer.")
        .contains(
            "\"/orders/" + order.get("id").asString() + "\">" + order.get("number").asString())
        .contains("\"/staff/customers/" + customer + "\">&lt;b&gt;Kim (" + email + ")")
        .doesNotContain("orderId");
  }

  @Test
  void aMailFromAnEarlierReleaseLinksToItsUserAndNamesNoException() {
    shop.newBuyer(email);
    String error =
        """
        The mail could not be handed over. Failed messages: org.eclipse.angus.mail.util.MailConnectException: No answer from smtp.example.com;
          nested exception is:
        \tjava.net.ConnectException: Connection refused""";

    assertThat(pageWith("send-password-link", Map.of("email", email), error, null))
        .contains("/staff/users?email=" + email)
        .contains(
            ">The mail could not be handed over. No answer from smtp.example.com; Connection refused<");
  }

  @Test
  void aCodeForANewAddressNamesTheUserAndThatAddress() {
    JsonNode user = shop.register(email, Shop.PASSWORD).orElseThrow();

    assertThat(
            pageWith(
                "send-email-code",
                Map.of("userId", user.get("id"), "email", "new" + email),
                "No.",
                null))
        .contains(">" + email + "</a>", ">new" + email + "</span>");
  }

  @Test
  void aJobWithoutTextsShowsItsNameAndItsErrorWhateverItsFieldsAre() {
    Map<String, ?> input = Map.of("orderId", 7, "userId", UUID.randomUUID(), "email", List.of("a"));

    assertThat(pageWith("print-gift-card", input, "Out of <paper>.", "printer.empty"))
        .contains(">Print gift card<", ">Out of &lt;paper&gt;.<");
  }
}
