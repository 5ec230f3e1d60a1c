package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.account.Role.SELLER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.core.result.SuccessKind.ACCEPTED;
import static dev.cleanshop.core.result.SuccessKind.NO_CONTENT;
import static dev.cleanshop.usecases.InMemoryShop.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.AccountFault.EmailUnverified;
import dev.cleanshop.core.account.AccountFault.ResetTokenInvalid;
import dev.cleanshop.core.account.AccountFault.VerifyTokenInvalid;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Note;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.mail.Mail;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Context;
import dev.cleanshop.usecases.pipeline.Pipeline;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConfirmingAnAddressTest {

  private static final String ADA = "ada@example.com";

  private final InMemoryShop shop = new InMemoryShop();
  private final Caller visitor = new Caller.Anonymous();
  private Caller ada;

  @BeforeEach
  void adaRegisters() {
    var register =
        new Register(shop.users, shop.customers, shop.tallies, shop.hasher, shop, shop.jobs);
    AccountView account =
        shop.run(register, new Register.Input(ADA, PASSWORD, "Visit spam.example"), visitor)
            .orElseThrow();
    ada = shop.callers.of(shop.users.find(new UserId(account.id())).orElseThrow());
  }

  private Secret newestToken() {
    shop.runJobs();
    return shop.mailer.tokens().get(shop.mailer.tokens().size() - 1);
  }

  private Result<Unit> confirm(Secret token) {
    return shop.run(
        new VerifyEmail(shop.links, shop.users, shop.clock), new VerifyEmail.Input(token), visitor);
  }

  private Result<Unit> askAgain() {
    return shop.run(
        new RequestVerificationLink(shop.users, shop.tallies, shop.jobs, shop.clock),
        new RequestVerificationLink.Input(),
        ada);
  }

  private Result<UserView> giveRoles(Role... roles) {
    var input =
        new SetRoles.Input(ada.userId().value().toString(), new SetRoles.Body(List.of(roles)));
    return shop.run(new SetRoles(shop.users), input, InMemoryShop.anAdmin());
  }

  private boolean isConfirmed() {
    return shop.run(new WhoAmI(shop.users), new WhoAmI.Input(), ada).orElseThrow().emailVerified();
  }

  @Test
  void theMailedLinkConfirmsTheAddressOnce() {
    Secret token = newestToken();
    assertThat(isConfirmed()).isFalse();

    assertThat(confirm(token)).succeededAs(NO_CONTENT);

    assertThat(isConfirmed()).isTrue();
    assertThat(confirm(token)).failedWith(VerifyTokenInvalid.class);
  }

  @Test
  void theMailHasNoTextThatAStrangerChose() {
    shop.runJobs();

    assertThat(shop.mailer.sent())
        .singleElement()
        .extracting(Mail::body)
        .asString()
        .doesNotContain("spam");
  }

  @Test
  void aLinkExpiresAfterThreeDaysAndANewOneWorks() {
    Secret token = newestToken();
    shop.clock.moveOn(Duration.ofDays(3));

    assertThat(confirm(token)).failedWith(VerifyTokenInvalid.class);
    assertThat(askAgain()).succeededAs(ACCEPTED);
    assertThat(confirm(newestToken())).succeeded();
  }

  @Test
  void onlyFiveMoreLinksAreMailed() {
    for (int i = 0; i < 7; i++) assertThat(askAgain()).succeededAs(ACCEPTED);
    shop.runJobs();

    assertThat(shop.mailer.sent()).hasSize(1 + 5);
  }

  @Test
  void aConfirmedAddressGetsNoMoreLinks() {
    confirm(newestToken()).orElseThrow();

    assertThat(askAgain()).succeededAs(ACCEPTED);
    shop.runJobs();

    assertThat(shop.mailer.sent()).hasSize(1);
  }

  @Test
  void theLinkCannotSetAPassword() {
    assertThat(shop.resetPassword(newestToken(), PASSWORD)).failedWith(ResetTokenInvalid.class);
  }

  @Test
  void aResetLinkConfirmsTheAddressWhenItSetsThePassword() {
    shop.runJobs();
    shop.jobs.enqueue(new SendPasswordLink.Input(ADA, Occasion.RESET, shop.clock.instant()));
    Secret token = newestToken();

    assertThat(confirm(token)).failedWith(VerifyTokenInvalid.class);
    assertThat(shop.resetPassword(token, PASSWORD)).succeeded();
    assertThat(isConfirmed()).isTrue();
  }

  @Test
  void anAdminIsWarnedOnlyWhenAnUnconfirmedUserGainsARole() {
    assertThat(giveRoles(BUYER, SELLER).notes())
        .extracting(Note::code)
        .containsExactly("account.email_unverified");
    assertThat(giveRoles(BUYER).notes()).isEmpty();

    confirm(newestToken()).orElseThrow();

    assertThat(giveRoles(BUYER, SELLER).notes()).isEmpty();
  }

  @Test
  void aListedUseCaseWaitsForTheConfirmationAndOthersDoNot() {
    var pipeline =
        new Pipeline(
            List.of(new RequireVerifiedEmail(shop.users, Set.of(WhoAmI.class))),
            List.of(new WhoAmI(shop.users), new VerifyEmail(shop.links, shop.users, shop.clock)),
            Set.of());
    var asAda = new Context(ada, "test", List.of());
    var asAdmin = new Context(shop.signUp("admin@example.com", ADMIN), "test", List.of());

    assertThat(pipeline.send(new WhoAmI.Input(), asAda)).failedWith(EmailUnverified.class);
    assertThat(pipeline.send(new WhoAmI.Input(), asAdmin)).succeeded();
    assertThat(pipeline.send(new VerifyEmail.Input(newestToken()), asAda)).succeeded();
    assertThat(pipeline.send(new WhoAmI.Input(), asAda)).succeeded();
  }
}
