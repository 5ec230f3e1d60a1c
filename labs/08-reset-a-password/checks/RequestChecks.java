package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.account.PasswordLink.Purpose.SET_PASSWORD;
import static dev.cleanshop.core.account.Tally.Of.RESET_MAILS;
import static dev.cleanshop.core.account.Tally.Of.WRONG_PASSWORDS;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.core.result.SuccessKind.ACCEPTED;
import static dev.cleanshop.labs.checks.Accounts.ADA;
import static dev.cleanshop.usecases.InMemoryShop.aBuyer;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static dev.cleanshop.usecases.account.Occasion.RESET;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.Tally;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.usecases.account.RequestPasswordReset;
import dev.cleanshop.usecases.account.SendPasswordLink;
import dev.cleanshop.usecases.pipeline.Caller;
import java.time.Duration;
import java.util.List;

class RequestChecks {
  private static final String NOBODY = "nobody@example.com";

  private final Accounts accounts = new Accounts();

  @Check(step = 1, rule = "The answer is the same, whether or not the address has an account.")
  void answersAlike() {
    assertAccepted(NOBODY);
    assertAccepted(Email.undeliverable().value());
    assertAccepted(ADA.value());
  }

  @Check(step = 1, rule = "Asking changes no user, deletes no link and ends no lockout.")
  void changesNothing() {
    accounts.addLink(accounts.ada, SET_PASSWORD);
    Tally lockout = accounts.addFullTally(WRONG_PASSWORDS);
    Stored before = accounts.stored();

    assertAccepted(ADA.value());

    assertThat(accounts.ada)
        .withFailMessage(
            "A stranger's request changed the password, or something else of the user.")
        .isEqualTo(before.ada());
    assertThat(accounts.stored().links()).as("The links").isEqualTo(before.links());
    assertThat(accounts.tallies).as("The tallies").contains(lockout);
    assertThat(accounts.jobs).as("The jobs for a user who is locked out").hasSize(1);
  }

  @Check(step = 1, rule = "Asking only stores a job, so it takes as long for every address.")
  void leavesTheRestToAJob() {
    ask(NOBODY);
    accounts.now = NOW.plusMillis(7500);
    ask(ADA.value());

    assertThat(accounts.calls)
        .as("What the request did")
        .allMatch("lock tally"::equals, "nothing about the user");
    assertThat(accounts.jobs)
        .as("The jobs")
        .containsExactly(
            new SendPasswordLink.Input(NOBODY, RESET, NOW),
            new SendPasswordLink.Input(ADA.value(), RESET, accounts.now));
  }

  @Check(
      step = 1,
      rule = "If a port throws an exception, the request passes it on, and has stored nothing.")
  void doesNotHideAnException() {
    Stored before = accounts.stored();

    accounts.breakEachCall(
        () -> ask(ADA.value()),
        call ->
            accounts
                .stored()
                .assertSameAs(before, "after the call '%s' has failed".formatted(call)));

    assertThat(accounts.jobs).as("The jobs, when nothing fails").hasSize(1);
  }

  @Check(step = 1, rule = "Text that is not an e-mail address is still bad input.", guard = true)
  void refusesBadInput() {
    assertThat(ask("not an address")).failedWith("input.malformed at email");
  }

  @Check(
      step = 2,
      rule = "An address gets five mails in a row at most, and the answer does not show it.")
  void limitsTheMails() {
    for (int request = 1; request <= 7; request++) {
      assertAccepted(ADA.value());
    }

    assertThat(accounts.jobs.size()).as("The jobs after seven requests").isEqualTo(5);
  }

  @Check(step = 2, rule = "After half an hour without a mail, the address can get mail again.")
  void theLimitEnds() {
    for (int request = 1; request <= 7; request++) {
      ask(ADA.value());
    }
    accounts.now = NOW.plus(Duration.ofMinutes(30));

    for (int request = 1; request <= 7; request++) {
      ask(ADA.value());
    }

    assertThat(accounts.jobs.size())
        .as("The jobs after seven requests, a pause and seven more")
        .isEqualTo(10);
  }

  @Check(step = 2, rule = "The limit counts each reset mail once, and locks nobody out.")
  void countsTheRightThing() {
    ask(ADA.value());
    accounts.now = NOW.plus(Duration.ofMinutes(20));
    ask(ADA.value());

    assertThat(accounts.stored().tallies())
        .as("The tallies, after two requests with 20 minutes between them")
        .containsExactly(new Tally(RESET_MAILS, ADA, 2, accounts.now.plus(Duration.ofMinutes(30))));
  }

  @Check(step = 2, rule = "Each address has its own limit, whether or not it has an account.")
  void limitsEachAddress() {
    for (int request = 1; request <= 7; request++) {
      ask(NOBODY);
    }
    ask(ADA.value());

    assertThat(accounts.jobs.size())
        .as("The jobs after seven requests for one address, and one for another")
        .isEqualTo(6);
  }

  @Check(step = 2, rule = "A request over the limit does not make the wait longer.")
  void aRefusedRequestIsNotCounted() {
    for (int request = 1; request <= 5; request++) {
      ask(ADA.value());
    }
    accounts.now = NOW.plus(Duration.ofMinutes(29));
    ask(ADA.value());
    assertThat(accounts.jobs.size()).as("The jobs after 29 minutes").isEqualTo(5);

    accounts.now = NOW.plus(Duration.ofMinutes(31));
    ask(ADA.value());
    assertThat(accounts.jobs.size()).as("The jobs after 31 minutes").isEqualTo(6);
  }

  @Check(step = 2, rule = "The stored tally decides, for every spelling and for every caller.")
  void doesNotSkipTheLimit() {
    accounts.addFullTally(RESET_MAILS);
    Stored before = accounts.stored();

    for (Caller caller : List.of(new Caller.Anonymous(), aBuyer(), anAdmin())) {
      accounts.visitor = caller;
      assertAccepted("Ada@Example.com");
    }

    accounts.stored().assertSameAs(before, "if the tally was full");
  }

  private Result<Unit> ask(String email) {
    return accounts.run(RequestPasswordReset.class, new RequestPasswordReset.Input(email));
  }

  /** A note in the answer could reveal as much as its status. */
  private void assertAccepted(String email) {
    Result<Unit> result = ask(email);

    assertThat(result).succeededAs(ACCEPTED);
    assertThat(result.notes()).as("The notes in the answer").isEmpty();
  }
}
