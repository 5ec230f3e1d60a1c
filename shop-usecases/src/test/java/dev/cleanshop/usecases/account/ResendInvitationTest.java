package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.account.Role.SELLER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.core.result.SuccessKind.ACCEPTED;
import static dev.cleanshop.usecases.InMemoryShop.PASSWORD;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.account.ResendInvitation.NotInvited;
import dev.cleanshop.usecases.pipeline.Caller;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ResendInvitationTest {

  private final InMemoryShop shop = new InMemoryShop();
  private final User invited = User.invite(new Email("kim@example.com"), Set.of(SELLER));

  private Result<UserView> resendTo(User user) {
    return shop.run(
        new ResendInvitation(shop.users, shop.jobs, shop.clock),
        new ResendInvitation.Input(user.id().value().toString()),
        anAdmin());
  }

  private User stored(User user) {
    return shop.users.add(user).orElseThrow();
  }

  @Test
  void theNewLinkWorksForThreeDaysAndEndsTheInvitation() {
    assertThat(resendTo(stored(invited))).succeededAs(ACCEPTED);
    shop.runJobs();
    shop.clock.moveOn(Duration.ofHours(71));

    assertThat(shop.mailer.subjects()).containsExactly("Set your password");
    assertThat(shop.resetPassword(shop.mailer.tokens().get(0), PASSWORD)).succeeded();
    assertThat(resendTo(invited)).failedWith(NotInvited.class);
  }

  @Test
  void aUserWhoHasRegisteredOrComesFromAProviderHasNoInvitation() {
    Caller registered = shop.signUp("sam@example.com", BUYER);

    assertThat(resendTo(shop.users.find(registered.userId()).orElseThrow()))
        .failedWith(NotInvited.class);
    assertThat(resendTo(stored(invited.withVerifiedEmail()))).failedWith(NotInvited.class);
    assertThat(resendTo(stored(User.invite(Email.undeliverable(), Set.of(BUYER)))))
        .failedWith(NotInvited.class);
  }

  @Test
  void aDisabledUserGetsNoInvitation() {
    assertThat(resendTo(stored(invited.disable()))).failedWith(UserDisabled.class);
  }
}
