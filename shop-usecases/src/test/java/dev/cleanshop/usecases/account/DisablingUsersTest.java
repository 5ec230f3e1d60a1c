package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.account.Role.SELLER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.usecases.InMemoryShop.PASSWORD;
import static dev.cleanshop.usecases.InMemoryShop.aBuyer;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.AccountFault.BadCredentials;
import dev.cleanshop.core.account.AccountFault.LastAdmin;
import dev.cleanshop.core.account.AccountFault.ResetTokenInvalid;
import dev.cleanshop.core.account.AccountFault.TokenInvalid;
import dev.cleanshop.core.account.AccountFault.UserNotFound;
import dev.cleanshop.core.account.OutsideIdentity;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.pipeline.Caller;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DisablingUsersTest {

  private static final String KIM = "kim@example.com";

  private final InMemoryShop shop = new InMemoryShop();
  private final Caller kim = shop.signUp(KIM, BUYER, SELLER);

  private static String idOf(Caller user) {
    return user.userId().value().toString();
  }

  private Result<UserView> disable(Caller user) {
    var useCase = new DisableUser(shop.users, shop.signIns, shop.links, shop.accessTokens, shop);
    return shop.run(useCase, new DisableUser.Input(idOf(user)), anAdmin());
  }

  private Result<UserView> enable(Caller user) {
    return shop.run(new EnableUser(shop.users), new EnableUser.Input(idOf(user)), anAdmin());
  }

  private Result<UserView> makeBuyer(Caller user) {
    var input = new SetRoles.Input(idOf(user), new SetRoles.Body(List.of(BUYER)));
    return shop.run(new SetRoles(shop.users), input, anAdmin());
  }

  private Result<Secret> startBrowserSignIn() {
    return shop.run(
        new StartBrowserSignIn(shop.users, shop.signInChanges),
        new StartBrowserSignIn.Input(kim.userId()),
        new Caller.Shop());
  }

  private Result<Caller.SignedIn> comeFromTheProvider() {
    return shop.run(
        new LinkOutsideIdentity(
            shop.identities, shop.users, shop.customers, shop.callers, shop.passwordChanges),
        new LinkOutsideIdentity.Input(
            new OutsideIdentity("https://id.example", "kim"), KIM, true, null),
        new Caller.Shop());
  }

  private void askForALink() {
    shop.run(
            new RequestPasswordReset(shop.tallies, shop.jobs, shop.clock),
            new RequestPasswordReset.Input(KIM),
            new Caller.Anonymous())
        .orElseThrow();
  }

  @Test
  void aDisabledUserCannotLogInUntilTheyAreEnabledAndKeepsTheirRoles() {
    assertThat(disable(kim).map(UserView::disabled)).succeededWith(true);
    assertThat(shop.logIn(KIM, PASSWORD)).failedWith(BadCredentials.class);

    assertThat(enable(kim).map(UserView::roles)).succeededWith(List.of(BUYER, SELLER));
    assertThat(shop.logIn(KIM, PASSWORD)).succeeded();
  }

  @Test
  void noTokenCookieOrLinkComesBackWhenTheUserIsEnabled() {
    TokensView tokens = shop.logIn(KIM, PASSWORD).orElseThrow();
    Secret cookie = startBrowserSignIn().orElseThrow();
    askForALink();
    shop.runJobs();

    disable(kim).flatMap(user -> enable(kim)).orElseThrow();

    assertThat(shop.accessTokens.verify(tokens.accessToken())).failedWith(TokenInvalid.class);
    assertThat(
            shop.run(
                new RefreshTokens(shop.signInChanges, shop),
                new RefreshTokens.Input(tokens.refreshToken()),
                new Caller.Anonymous()))
        .failedWith(TokenInvalid.class);
    assertThat(
            shop.run(
                new RecogniseBrowser(shop.signIns, shop.users, shop.callers, shop.clock),
                new RecogniseBrowser.Input(cookie),
                new Caller.Anonymous()))
        .failedWith(TokenInvalid.class);
    assertThat(shop.resetPassword(shop.mailer.tokens().get(0), PASSWORD))
        .failedWith(ResetTokenInvalid.class);
  }

  @Test
  void aLinkThatWasAskedForBeforeOrAfterwardsIsNotSent() {
    askForALink();
    disable(kim).orElseThrow();
    askForALink();

    shop.runJobs();

    assertThat(shop.mailer.sent()).isEmpty();
  }

  @Test
  void aKnownIdentityAtAProviderIsRefused() {
    comeFromTheProvider().orElseThrow();

    disable(kim).orElseThrow();

    assertThat(comeFromTheProvider()).failedWith(TokenInvalid.class);
    assertThat(startBrowserSignIn()).failedWith(TokenInvalid.class);
  }

  @Test
  void aFirstVisitFromAProviderIsRefusedAndChangesNothing() {
    disable(kim).orElseThrow();
    Optional<User> before = shop.users.find(kim.userId());

    assertThat(comeFromTheProvider()).failedWith(TokenInvalid.class);

    assertThat(shop.users.find(kim.userId())).isEqualTo(before);
    assertThat(shop.identities.hasIdentityAt("https://id.example", kim.userId())).isFalse();
  }

  @Test
  void newRolesDoNotEnableTheUser() {
    disable(kim).orElseThrow();

    assertThat(makeBuyer(kim).map(UserView::disabled)).succeededWith(true);
  }

  @Test
  void aDisabledAdminDoesNotCountAsAnAdmin() {
    Caller first = shop.signUp("first@example.com", ADMIN);
    Caller second = shop.signUp("second@example.com", ADMIN);

    assertThat(disable(first)).succeeded();

    assertThat(disable(second)).failedWith(LastAdmin.class);
    assertThat(makeBuyer(second)).failedWith(LastAdmin.class);
    assertThat(disable(first)).succeeded();
    assertThat(makeBuyer(first)).succeeded();
  }

  @Test
  void aDisabledUserIsNotToldThatTheyCanNowOrder() {
    disable(shop.signUp("seller@example.com", SELLER)).orElseThrow();

    var useCase = new CreateCustomer(shop.users, shop.customers, shop.jobs, shop, shop.clock);
    var input = new CreateCustomer.Input("Sam", "seller@example.com", null, null);

    assertThat(shop.run(useCase, input, anAdmin())).failedWith(UserDisabled.class);
  }

  @Test
  void anUnknownUserIsNotFound() {
    assertThat(disable(aBuyer())).failedWith(UserNotFound.class);
    assertThat(enable(aBuyer())).failedWith(UserNotFound.class);
  }
}
