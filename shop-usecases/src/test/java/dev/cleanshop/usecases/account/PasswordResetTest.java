package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.core.result.SuccessKind.ACCEPTED;
import static dev.cleanshop.core.result.SuccessKind.NO_CONTENT;
import static dev.cleanshop.usecases.InMemoryShop.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.AccountFault.BadCredentials;
import dev.cleanshop.core.account.AccountFault.ResetTokenInvalid;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.pipeline.Caller;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PasswordResetTest {

  private final InMemoryShop shop = new InMemoryShop();
  private static final String ADA = "ada@example.com";
  private static final Secret NEW_PASSWORD = new Secret("another long pass phrase");

  private final Caller visitor = new Caller.Anonymous();

  @BeforeEach
  void adaHasAnAccount() {
    shop.signUp(ADA, BUYER);
  }

  private Result<Unit> askForLink(String email) {
    return shop.run(
        new RequestPasswordReset(shop.tallies, shop.jobs, shop.clock),
        new RequestPasswordReset.Input(email),
        visitor);
  }

  private Secret mailedToken() {
    askForLink(ADA).orElseThrow();
    shop.runJobs();
    return shop.mailer.tokens().get(shop.mailer.tokens().size() - 1);
  }

  @Test
  void theMailedLinkSetsANewPasswordOnce() {
    Secret token = mailedToken();

    assertThat(shop.resetPassword(token, NEW_PASSWORD)).succeededAs(NO_CONTENT);

    assertThat(shop.logIn(ADA, NEW_PASSWORD)).succeeded();
    assertThat(shop.logIn(ADA, PASSWORD)).failedWith(BadCredentials.class);
    assertThat(shop.resetPassword(token, PASSWORD)).failedWith(ResetTokenInvalid.class);
  }

  @Test
  void anAddressWithoutAnAccountGetsTheSameAnswerAndNoMail() {
    assertThat(askForLink("nobody@example.com")).succeededAs(ACCEPTED).isEqualTo(askForLink(ADA));

    shop.runJobs();
    assertThat(shop.mailer.sent()).extracting(mail -> mail.to().value()).containsExactly(ADA);
  }

  @Test
  void askingChangesNothing() {
    Secret refreshToken = shop.logIn(ADA, PASSWORD).orElseThrow().refreshToken();

    mailedToken();

    assertThat(shop.logIn(ADA, PASSWORD)).succeeded();
    assertThat(shop.signIns.findByToken(refreshToken)).isPresent();
  }

  @Test
  void aLinkExpires() {
    Secret token = mailedToken();

    shop.clock.moveOn(Duration.ofMinutes(30));

    assertThat(shop.resetPassword(token, NEW_PASSWORD)).failedWith(ResetTokenInvalid.class);
  }

  @Test
  void aRefusedPasswordOrAnAlteredTokenDoesNotUseUpTheLink() {
    Secret token = mailedToken();

    assertThat(shop.resetPassword(token, new Secret("short")))
        .failedWith("input.too_short at newPassword");
    assertThat(shop.resetPassword(new Secret(token.reveal() + "x"), NEW_PASSWORD))
        .failedWith(ResetTokenInvalid.class);
    assertThat(shop.resetPassword(token, NEW_PASSWORD)).succeeded();
  }

  @Test
  void aResetEndsEverySignInLiftsALockoutAndSendsANotice() {
    Secret refreshToken = shop.logIn(ADA, PASSWORD).orElseThrow().refreshToken();
    IntStream.range(0, 5)
        .forEach(
            guess -> assertThat(shop.logIn(ADA, NEW_PASSWORD)).failedWith(BadCredentials.class));

    shop.resetPassword(mailedToken(), NEW_PASSWORD).orElseThrow();
    shop.runJobs();

    assertThat(shop.signIns.findByToken(refreshToken)).isEmpty();
    assertThat(shop.logIn(ADA, NEW_PASSWORD)).succeeded();
    assertThat(shop.mailer.subjects()).endsWith("Your password was changed");
  }

  @Test
  void aResetVoidsTheOtherLinksAlsoOneThatIsStillQueued() {
    Secret first = mailedToken();
    Secret second = mailedToken();
    askForLink(ADA).orElseThrow();
    shop.clock.moveOn(Duration.ofSeconds(1));

    shop.resetPassword(second, NEW_PASSWORD).orElseThrow();
    shop.runJobs();

    assertThat(shop.resetPassword(first, NEW_PASSWORD)).failedWith(ResetTokenInvalid.class);
    assertThat(shop.mailer.tokens()).containsExactly(first, second);
  }

  @Test
  void anAddressGetsAtMostFiveLinksInHalfAnHour() {
    IntStream.range(0, 7).forEach(request -> assertThat(askForLink(ADA)).succeededAs(ACCEPTED));
    shop.runJobs();
    assertThat(shop.mailer.tokens()).hasSize(5);

    shop.clock.moveOn(Duration.ofMinutes(30));
    mailedToken();
    assertThat(shop.mailer.tokens()).hasSize(6);
  }
}
