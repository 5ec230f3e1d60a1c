package dev.cleanshop.labs.checks;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.labs.checks.Accounts.ADA;
import static dev.cleanshop.labs.checks.Accounts.LIFETIME;
import static dev.cleanshop.usecases.account.Occasion.RESET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.PasswordHash;
import dev.cleanshop.core.account.PasswordLink;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.Tally;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.Look;
import dev.cleanshop.labs.kit.Output;
import dev.cleanshop.usecases.account.Occasion;
import dev.cleanshop.usecases.account.SendPasswordLink;
import dev.cleanshop.usecases.mail.Mail;
import dev.cleanshop.usecases.mail.Mailer.MailNotSent;
import dev.cleanshop.usecases.mail.Mailer.MailRefused;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

class LinkChecks {
  private static final String NOBODY = "nobody@example.com";
  private static final PasswordHash ANOTHER_HASH = new PasswordHash(new Secret("another"));

  private final Accounts accounts = new Accounts();

  @Check(step = 3, rule = "The mail has the token, and the database only its digest.")
  void mailsALink() {
    for (User user : List.of(accounts.ada, accounts.bob)) {
      accounts.mails.clear();
      accounts.links.clear();

      assertThat(runJob(user.email().value(), RESET)).succeeded();

      assertThat(accounts.mails)
          .as("The recipients")
          .extracting(Mail::to)
          .containsExactly(user.email());
      assertThat(accounts.links)
          .as("What is stored of the mailed token")
          .extracting(PasswordLink::tokenDigest)
          .containsExactly(tokenIn(accounts.mails.get(0)).digest());
      assertThat(accounts.links.get(0).user()).as("The link's user").isEqualTo(user.id());
    }
  }

  @Check(step = 3, rule = "Each link has a token of its own, and the lifetime of its occasion.")
  void expires() {
    runJob(ADA.value(), RESET);
    runJob(ADA.value(), Occasion.NEW_USER);
    runJob(ADA.value(), Occasion.NEW_CUSTOMER);

    assertThat(accounts.links)
        .as("The lifetimes of a reset and both kinds of invitation")
        .extracting(link -> Duration.between(NOW, link.expiresAt()))
        .containsExactly(LIFETIME, Duration.ofDays(3), Duration.ofDays(3));
    assertThat(accounts.links)
        .as("The digests")
        .extracting(PasswordLink::tokenDigest)
        .doesNotHaveDuplicates();
  }

  @Check(step = 3, rule = "The link is stored in a transaction, and the mail is sent after it.")
  void sendsAfterTheCommit() {
    for (Occasion occasion : Occasion.values()) {
      accounts.calls.clear();

      runJob(ADA.value(), occasion);

      assertThat(accounts.calls)
          .as("What the job did")
          .containsSubsequence("add link in a transaction", "send mail");
    }
  }

  @Check(step = 3, rule = "For an unknown address the job succeeds, or it would be tried for ever.")
  void ignoresStrangers() {
    Stored before = accounts.stored();

    for (Occasion occasion : Occasion.values()) {
      assertThat(runJob(NOBODY, occasion)).succeeded();
    }

    assertThat(accounts.mails).as("The mails").isEmpty();
    accounts.stored().assertSameAs(before, "after the job");
  }

  @Check(
      step = 3,
      rule =
          "A mail that was not sent fails its job with the mailer's fault. The worker decides about another try.")
  void failsWithTheMailer() {
    for (Occasion occasion : Occasion.values()) {
      for (Fault fault : List.of(new MailNotSent(), new MailRefused())) {
        accounts.mails.clear();
        accounts.mailersAnswer = failure(fault);

        assertThat(runJob(ADA.value(), occasion).faults())
            .as("The faults of the job")
            .containsExactly(fault);
        assertThat(accounts.mails).as("The tries in one run of the job").hasSize(1);
        assertThat(accounts.jobs).as("The jobs that the job has stored").isEmpty();
      }
    }
  }

  @Check(step = 3, rule = "A link's life begins when it is mailed, even if the job had to wait.")
  void livesFromTheMail() {
    for (Duration wait :
        List.of(Duration.ofMillis(1500), Duration.ofHours(2), Duration.ofDays(4))) {
      accounts.links.clear();
      accounts.now = NOW.plus(wait);

      runJob(ADA.value(), RESET);
      runJob(ADA.value(), Occasion.NEW_USER);

      assertThat(accounts.links)
          .as("When the links of a reset and an invitation expire")
          .extracting(PasswordLink::expiresAt)
          .containsExactly(accounts.now.plus(LIFETIME), accounts.now.plus(Duration.ofDays(3)));
    }
  }

  @Check(step = 3, rule = "The link can set a password.")
  void storesALinkForAPassword() {
    for (Occasion occasion : Occasion.values()) {
      runJob(ADA.value(), occasion);
    }

    assertThat(accounts.links)
        .as("The purposes of the links")
        .extracting(PasswordLink::purpose)
        .containsOnly(PasswordLink.Purpose.SET_PASSWORD);
  }

  @Check(
      step = 3,
      rule =
          "Each run of a job has a new random token, and keeps the earlier links even if its mail fails.")
  void keepsEarlierLinks() {
    runJob(ADA.value(), RESET);
    runJob(ADA.value(), RESET);
    List<PasswordLink> mailed = List.copyOf(accounts.links);
    accounts.mailersAnswer = failure(new MailNotSent());
    runJob(ADA.value(), RESET);

    assertThat(mailed)
        .as("The digests of the links after two runs")
        .extracting(PasswordLink::tokenDigest)
        .hasSize(2)
        .doesNotHaveDuplicates();
    assertThat(accounts.links)
        .withFailMessage("A third mail failed, and the job deleted links that were already mailed.")
        .containsAll(mailed);
    assertThat(tokenIn(accounts.mails.get(0)).reveal())
        .withFailMessage("The token does not come from Secret.random.")
        .hasSameSizeAs(Secret.random().reveal());
  }

  @Check(step = 3, rule = "The mail has the text and the lifetime of the job's occasion.")
  void writesAboutTheOccasion() {
    runJob(ADA.value(), RESET);
    runJob(ADA.value(), Occasion.NEW_USER);
    runJob(ADA.value(), Occasion.NEW_CUSTOMER);

    assertThat(accounts.mails)
        .as("The subjects")
        .extracting(Mail::subject)
        .containsExactly("Reset your password", "Set your password", "Welcome to Clean Shop");
    assertThat(accounts.mails.get(0).body()).as("The mail for a reset").contains("20 minutes");
    assertThat(accounts.mails.get(1).body()).as("The mail for an invitation").contains("3 days");
  }

  @Check(
      step = 3,
      rule = "Every enabled user gets a link, even without a password, and nothing else changes.")
  void mailsEveryKindOfUser() {
    accounts.addFullTally(Tally.Of.WRONG_PASSWORDS);
    accounts.addFullTally(Tally.Of.RESET_MAILS);
    accounts.addLink(accounts.ada, PasswordLink.Purpose.VERIFY_EMAIL);

    for (User user : accounts.kindsOfAda()) {
      for (Occasion occasion : Occasion.values()) {
        accounts.ada = user;
        accounts.mails.clear();
        Stored before = accounts.stored();

        assertThat(runJob(ADA.value(), occasion)).succeeded();

        assertThat(accounts.mails)
            .as(
                "The mails for %s to a user %s a password",
                occasion, user.password().isPresent() ? "with" : "without")
            .hasSize(1);
        assertThat(accounts.ada).as("The user").isEqualTo(user);
        assertThat(accounts.links).as("The links").containsAll(before.links());
        assertThat(accounts.links).as("The links").hasSize(before.links().size() + 1);
        assertThat(accounts.stored().tallies()).as("The tallies").isEqualTo(before.tallies());
        assertThat(accounts.jobs).as("The jobs that the job has stored").isEmpty();
        assertThat(accounts.calls).as("What the job did").doesNotContain("end sign-ins");
      }
    }
  }

  @Check(
      step = 3,
      rule = "A user who is disabled gets no link. The job decides this under the lock.")
  void ignoresADisabledUser() {
    assertDoesNothingAfter(User::disable);
  }

  @Check(step = 3, rule = "The mail never goes to an address that the locked user no longer has.")
  void mailsTheUserUnderTheLock() {
    accounts.whileWaitingForTheUser(
        trial -> runJob(trial, ADA.value(), RESET),
        () -> accounts.ada = accounts.ada.withConfirmedEmail(new Email("new@example.com")));

    assertThat(runJob(ADA.value(), RESET)).succeeded();
    assertThat(accounts.mails).as("The recipients").extracting(Mail::to).doesNotContain(ADA);
  }

  @Check(
      step = 3,
      rule = "An exception is passed on, and a link that was not stored is not mailed.")
  void doesNotHideAnException() {
    accounts.breakEachCall(
        () -> runJob(ADA.value(), RESET),
        call -> assertThat(accounts.mails).as("The mails, after '%s' has failed", call).isEmpty());

    assertThat(accounts.mails).as("The mails, when nothing fails").hasSize(1);
  }

  @Check(step = 3, rule = "The token is only in the mail, and never in a log or in a result.")
  void keepsTheTokenSecret() throws Exception {
    String output =
        Output.of(
            () -> {
              accounts.breakEachCall(() -> runJob(ADA.value(), RESET), call -> {});
              for (Occasion occasion : Occasion.values()) {
                System.out.println(runJob(ADA.value(), occasion));
              }
              for (Fault fault : List.of(new MailNotSent(), new MailRefused())) {
                accounts.mailersAnswer = failure(fault);
                System.out.println(runJob(ADA.value(), RESET));
              }
            });

    assertThat(accounts.tokens)
        .withFailMessage("The job has printed, logged or returned the token, or a part of it.")
        .noneMatch(token -> Output.showsAPartOf(token.reveal(), output));
  }

  @Check(step = 5, rule = "A job that was waiting when the password changed mails nothing.")
  @Look("What `SendPasswordLink` decides about the user that `Users.lock` returns.")
  void dropsAStaleRequest() {
    accounts.ada = accounts.ada.withPassword(ANOTHER_HASH, NOW.plusMillis(1));
    accounts.now = NOW.plusSeconds(2);

    assertSucceedsAndDoesNothing(accounts, RESET);
  }

  @Check(
      step = 5,
      rule =
          "If the password changes before the job has the lock, it mails no link, not even an invitation.")
  @Look("What `SendPasswordLink` decides about the user that `Users.lock` returns.")
  void dropsARequestThatGoesStaleMeanwhile() {
    assertDoesNothingAfter(user -> user.withPassword(ANOTHER_HASH, NOW.plusSeconds(1)));
  }

  @Check(step = 5, rule = "A user who changed their password before they asked still gets a link.")
  @Look("What `SendPasswordLink` decides about the user that `Users.lock` returns.")
  void mailsAfterAnOlderChange() {
    accounts.now = NOW.plusSeconds(2);
    for (Instant changed : List.of(NOW.minusSeconds(1), NOW)) {
      accounts.mails.clear();
      accounts.ada = accounts.ada.withPassword(ANOTHER_HASH, changed);

      assertThat(runJob(ADA.value(), RESET)).succeeded();
      assertThat(accounts.mails).as("The mails").hasSize(1);
    }
  }

  @Check(step = 3, rule = "If Users.lock finds no user any more, no link is stored or mailed.")
  void doesNotFallBackToTheUnlockedUser() {
    accounts.whileWaitingForTheUser(
        trial -> runJob(trial, ADA.value(), RESET), () -> accounts.ada = accounts.bob);

    catchThrowable(() -> runJob(ADA.value(), RESET));

    assertThat(accounts.calls).as("What the job did").contains("lock user");
    assertThat(accounts.mails).as("The mails").isEmpty();
    assertThat(accounts.links).as("The links").isEmpty();
  }

  /** For each occasion, another request makes this change while the job waits for the lock. */
  private static void assertDoesNothingAfter(UnaryOperator<User> change) {
    for (Occasion occasion : Occasion.values()) {
      var changing = new Accounts();
      changing.now = NOW.plusSeconds(2);
      changing.whileWaitingForTheUser(
          trial -> runJob(trial, ADA.value(), occasion),
          () -> changing.ada = change.apply(changing.ada));

      assertSucceedsAndDoesNothing(changing, occasion);
    }
  }

  private static void assertSucceedsAndDoesNothing(Accounts accounts, Occasion occasion) {
    accounts.addLink(accounts.ada, PasswordLink.Purpose.VERIFY_EMAIL);
    List<PasswordLink> earlier = List.copyOf(accounts.links);

    assertThat(runJob(accounts, ADA.value(), occasion)).succeeded();
    assertThat(accounts.mails).as("The mails for %s", occasion).isEmpty();
    assertThat(accounts.links).as("The stored links").isEqualTo(earlier);
    assertThat(accounts.jobs).as("The jobs that the job has stored").isEmpty();
  }

  private Result<Unit> runJob(String email, Occasion occasion) {
    return runJob(accounts, email, occasion);
  }

  private static Result<Unit> runJob(Accounts accounts, String email, Occasion occasion) {
    return accounts.run(SendPasswordLink.class, new SendPasswordLink.Input(email, occasion, NOW));
  }

  private static Secret tokenIn(Mail mail) {
    return Pattern.compile("token=(\\S+)")
        .matcher(mail.body())
        .results()
        .map(link -> new Secret(link.group(1)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("The mail has no link."));
  }
}
