package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.account.PasswordLink.Purpose.SET_PASSWORD;
import static dev.cleanshop.core.account.PasswordLink.Purpose.VERIFY_EMAIL;
import static dev.cleanshop.core.account.Tally.Of.RESET_MAILS;
import static dev.cleanshop.core.account.Tally.Of.WRONG_PASSWORDS;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.core.result.SuccessKind.NO_CONTENT;
import static dev.cleanshop.labs.checks.Accounts.ADA;
import static dev.cleanshop.labs.checks.Accounts.LIFETIME;
import static dev.cleanshop.usecases.account.Notice.PASSWORD_CHANGED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.account.AccountFault.ResetTokenInvalid;
import dev.cleanshop.core.account.PasswordHash;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.Tally;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Output;
import dev.cleanshop.usecases.account.PasswordHasher;
import dev.cleanshop.usecases.account.ResetPassword;
import dev.cleanshop.usecases.account.SendAccountNotice;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

class RedeemChecks {
  private static final String FIRST = " The first new password ";
  private static final String SECOND = "the second new password";

  private final Accounts accounts = new Accounts();
  private final Secret token = accounts.addLink(accounts.ada, SET_PASSWORD);

  @Check(step = 4, rule = "The token sets the password, and signs the user out everywhere.")
  void setsThePassword() {
    Stored before = accounts.stored();
    accounts.now = NOW.plusSeconds(7);

    assertThat(redeem(token, FIRST)).succeededAs(NO_CONTENT);

    assertOnlyThePasswordChanged(before.ada(), accounts.ada, FIRST);
    assertThat(accounts.bob).as("Another user").isEqualTo(before.bob());
    assertThat(accounts.calls).as("What the use case did").contains("end sign-ins");
    assertThat(accounts.jobs)
        .as("The job that tells the user, which PasswordChanges.replace stores")
        .containsExactly(
            new SendAccountNotice.Input(accounts.ada.id().value(), PASSWORD_CHANGED, accounts.now));
    assertThat(accounts.mails).as("The mails, before any job has run").isEmpty();
  }

  @Check(step = 4, rule = "A link works for every kind of user, and all their links are deleted.")
  void worksForEveryKindOfUser() {
    for (User user : accounts.kindsOfAda()) {
      accounts.ada = user;
      accounts.addLink(user, VERIFY_EMAIL);

      assertThat(redeem(accounts.addLink(user, SET_PASSWORD), FIRST)).succeededAs(NO_CONTENT);

      assertOnlyThePasswordChanged(user, accounts.ada, FIRST);
      assertThat(accounts.links).as("The links").isEmpty();
    }
  }

  @Check(step = 4, rule = "Two users who set their passwords at the same time each get their own.")
  void keepsRequestsApart() {
    Secret bobsToken = accounts.addLink(accounts.bob, SET_PASSWORD);
    Stored before = accounts.stored();
    accounts.whileHashing = () -> redeem(bobsToken, SECOND).orElseThrow();

    assertThat(redeem(token, FIRST)).succeeded();

    assertOnlyThePasswordChanged(before.ada(), accounts.ada, FIRST);
    assertOnlyThePasswordChanged(before.bob(), accounts.bob, SECOND);
  }

  @Check(step = 4, rule = "A link works once.")
  void worksOnce() {
    assertThat(redeem(token, FIRST)).succeeded();
    accounts.calls.clear();

    assertRefusedBeforeHashing(token);
  }

  @Check(step = 4, rule = "A link that has expired changes nothing.")
  void expires() {
    accounts.now = NOW.plus(LIFETIME);

    assertRefusedBeforeHashing(token);
  }

  @Check(
      step = 4,
      rule = "A guessed token or a stolen digest is refused before anything is hashed.")
  void aGuessCostsLittle() {
    assertRefusedBeforeHashing(Secret.random());
    assertRefusedBeforeHashing(new Secret(token.digest()));
  }

  @Check(
      step = 4,
      rule = "The password is hashed once, outside any transaction, and then the user is locked.")
  void hashesBeforeLocking() {
    redeem(token, FIRST);

    assertThat(accounts.calls)
        .as("What the use case did")
        .containsSubsequence("hash", "lock user")
        .containsOnlyOnce("hash")
        .doesNotContain("hash in a transaction");
  }

  @Check(
      step = 5,
      rule = "Of two requests that race with one token, only the first to get the lock wins.")
  void survivesARace() {
    User before = accounts.ada;
    accounts.whileHashing =
        () -> {
          redeemInAnotherThread().orElseThrow();
          // The user has another link by now, which does not make the used one valid again.
          accounts.addLink(accounts.ada, SET_PASSWORD);
        };

    assertInvalid(redeem(token, SECOND));

    assertOnlyThePasswordChanged(before, accounts.ada, FIRST);
    assertThat(accounts.jobs).as("The jobs that tell the user").hasSize(1);
    assertThat(accounts.links).as("The links, after a new one was mailed").hasSize(1);
  }

  @Check(
      step = 5,
      rule = "The tally is locked, then the user, and only then is the link tested again.")
  void locksInOrder() {
    redeem(token, FIRST);

    assertThat(accounts.calls)
        .withFailMessage(
            "The use case must lock the tally, lock the user, and then find the link again. Until it has the lock, another request can delete the link.%nIt did this: %s",
            accounts.calls)
        .containsSubsequence("lock tally", "lock user", "find link");
    assertThat(accounts.calls.indexOf("lock tally"))
        .withFailMessage("The user was locked before the tally.")
        .isLessThan(accounts.calls.indexOf("lock user"));
  }

  @Check(step = 5, rule = "A new password clears the tally of wrong passwords, and no other tally.")
  @Look("Where `ResetPassword` locks and saves the tally of wrong passwords.")
  void endsALockout() {
    Tally resetMails = accounts.addFullTally(RESET_MAILS);
    for (User user : accounts.kindsOfAda()) {
      for (int wrongPasswords : List.of(5, 2)) {
        accounts.ada = user;
        accounts.tallies.retainAll(List.of(resetMails));
        accounts.tallies.add(new Tally(WRONG_PASSWORDS, ADA, wrongPasswords, NOW.plusSeconds(60)));

        assertThat(redeem(accounts.addLink(user, SET_PASSWORD), FIRST)).succeeded();

        assertThat(accounts.tallyOf(WRONG_PASSWORDS, ADA).count())
            .as("The count of wrong passwords after the reset")
            .isZero();
        assertThat(accounts.stored().tallies())
            .as(
                "The tallies that still count, of a user who had %s wrong passwords",
                wrongPasswords)
            .containsExactly(resetMails);
      }
    }
  }

  @Check(step = 4, rule = "A link that only confirms an e-mail address sets no password.")
  void anotherKindOfLinkIsRefused() {
    assertRefusedBeforeHashing(accounts.addLink(accounts.ada, VERIFY_EMAIL));
  }

  @Check(step = 4, rule = "The password is set on the user as they are under the lock.")
  void keepsAChangeThatCameFirst() {
    User seller = accounts.ada.withRoles(Set.of(Role.SELLER));
    whileWaitingForTheUser(() -> accounts.ada = seller);

    assertThat(redeem(token, FIRST)).succeeded();

    assertThat(accounts.ada.roles())
        .as("The roles, which an admin changed while the request waited for the lock")
        .containsExactly(Role.SELLER);
    assertOnlyThePasswordChanged(seller, accounts.ada, FIRST);
  }

  @Check(step = 4, rule = "A new password does not enable a user whom an admin has disabled.")
  void enablesNobody() {
    accounts.whileHashing = () -> accounts.ada = accounts.ada.disable();

    redeem(token, FIRST);

    assertThat(accounts.ada.disabled()).as("Whether the user is still disabled").isTrue();
  }

  @Check(step = 5, rule = "Using a mailed link confirms the e-mail address.")
  void confirmsTheAddress() {
    for (User user : accounts.kindsOfAda()) {
      accounts.ada = user;

      assertThat(redeem(accounts.addLink(user, SET_PASSWORD), FIRST)).succeeded();

      assertThat(accounts.ada.emailVerified()).as("Whether the address is confirmed").isTrue();
    }
  }

  @Check(step = 4, rule = "A link works until its last moment.")
  void worksUntilItExpires() {
    accounts.now = NOW.plus(LIFETIME).minusMillis(1);

    assertThat(redeem(token, FIRST)).succeeded();
  }

  @Check(
      step = 4,
      rule = "If the hasher is busy, the caller gets that fault, and can use the link later.")
  void passesOnTheFaultOfTheHasher() {
    accounts.addFullTally(WRONG_PASSWORDS);
    Stored before = accounts.stored();
    accounts.hasherIsBusy = true;

    assertThat(redeem(token, FIRST).faults())
        .as("The faults")
        .containsExactly(new PasswordHasher.Busy());
    assertThat(accounts.calls).as("What the use case did").containsOnlyOnce("hash");
    accounts.stored().assertSameAs(before, "after the refused request");

    accounts.hasherIsBusy = false;
    assertThat(redeem(token, FIRST)).succeeded();
  }

  @Check(
      step = 4,
      rule =
          "An exception does not mean that the link is invalid, and the request changes nothing.")
  void doesNotHideAnException() {
    User user = accounts.ada;
    accounts.addFullTally(WRONG_PASSWORDS);
    Stored before = accounts.stored();

    accounts.breakEachCall(
        () -> redeem(token, FIRST),
        call ->
            accounts
                .stored()
                .assertSameAs(before, "after the call '%s' has failed".formatted(call)));

    assertOnlyThePasswordChanged(user, accounts.ada, FIRST);
  }

  @Check(step = 4, rule = "The token and the password are never in a log or in a result.")
  void keepsTheSecrets() throws Exception {
    Secret bobsToken = accounts.addLink(accounts.bob, SET_PASSWORD);
    Runnable request = () -> System.out.println(redeem(token, FIRST));

    String output =
        Output.of(
            () -> {
              accounts.breakEachCall(() -> redeem(bobsToken, FIRST), call -> {});
              accounts.now = NOW.plus(LIFETIME);
              request.run();
              accounts.now = NOW;
              accounts.hasherIsBusy = true;
              request.run();
              accounts.hasherIsBusy = false;
              accounts.whileHashing = request;
              request.run();
              request.run();
            });

    assertThat(List.of(token, bobsToken))
        .withFailMessage("The use case has printed, logged or returned the token, or a part of it.")
        .noneMatch(given -> Output.showsAPartOf(given.reveal(), output));
    assertThat(output)
        .withFailMessage("The use case has printed, logged or returned the password.")
        .doesNotContain(FIRST.strip());
  }

  @Check(
      step = 5,
      rule = "A link that expires before the user is locked is refused, and nothing changes.")
  void aRefusedRequestChangesNothing() {
    accounts.addFullTally(WRONG_PASSWORDS);
    Stored before = accounts.stored();
    whileWaitingForTheUser(() -> accounts.now = NOW.plus(LIFETIME));

    assertInvalid(redeem(token, FIRST));

    accounts.stored().assertSameAs(before, "after the refused request");
  }

  @Check(
      step = 5,
      rule = "A link that was deleted while the request waited for the user's lock is refused.")
  void usesTheAnswerOfTheSecondLookup() {
    whileWaitingForTheUser(accounts.links::clear);

    assertInvalid(redeem(token, FIRST));
  }

  @Check(step = 4, rule = "If Users.lock finds no user any more, the request does not succeed.")
  void doesNotSkipAMissingUser() {
    whileWaitingForTheUser(() -> accounts.ada = accounts.bob);

    Throwable thrown = catchThrowable(() -> redeem(token, FIRST).orElseThrow());

    assertThat(accounts.calls).as("What the use case did").contains("lock user");
    assertThat(thrown)
        .withFailMessage("The request succeeded, although its user is gone.")
        .isNotNull();
  }

  /** In the same thread, a request would pass through a lock in memory. */
  private Result<Unit> redeemInAnotherThread() {
    return CompletableFuture.supplyAsync(
            () -> Optional.of(redeem(token, FIRST)), task -> new Thread(task).start())
        .completeOnTimeout(Optional.empty(), 5, TimeUnit.SECONDS)
        .join()
        .orElseThrow(
            () ->
                new AssertionError(
                    "A second request had to wait for the hashing of the first. Use no lock in memory."));
  }

  private void whileWaitingForTheUser(Runnable otherRequest) {
    accounts.whileWaitingForTheUser(
        trial -> redeem(trial, trial.addLink(trial.ada, SET_PASSWORD), FIRST), otherRequest);
  }

  private void assertRefusedBeforeHashing(Secret given) {
    accounts.addFullTally(WRONG_PASSWORDS);
    Stored before = accounts.stored();

    assertInvalid(redeem(given, FIRST));

    accounts.stored().assertSameAs(before, "after the refused request");
    assertThat(accounts.calls)
        .withFailMessage("The password was hashed, although the link cannot set a password.")
        .noneMatch(call -> call.startsWith("hash"));
  }

  /** The answer is the same for each reason, so it tells nothing about a guessed token. */
  private static void assertInvalid(Result<Unit> result) {
    assertThat(result).failedWith(ResetTokenInvalid.class);
    assertThat(result.faults().get(0).message())
        .as("The message of the fault")
        .isEqualTo(new ResetTokenInvalid().message());
    assertThat(result)
        .as("The answer, compared with the answer to a guessed token")
        .isEqualTo(redeem(new Accounts(), Secret.random(), SECOND));
  }

  private Result<Unit> redeem(Secret given, String password) {
    return redeem(accounts, given, password);
  }

  private static Result<Unit> redeem(Accounts accounts, Secret given, String password) {
    return accounts.run(ResetPassword.class, new ResetPassword.Input(given, new Secret(password)));
  }

  /** Whether the address is confirmed is left to the checks of step 5. */
  private void assertOnlyThePasswordChanged(User before, User after, String password) {
    var hash = new PasswordHash(new Secret("hash of " + password));
    assertThat(after.password())
        .withFailMessage("The user's password is not '%s'.", password)
        .contains(hash);
    assertThat(after.withVerifiedEmail())
        .as("The user")
        .isEqualTo(before.withPassword(hash, accounts.now).withVerifiedEmail());
  }
}
