package dev.cleanshop.core.account;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.account.Role.SELLER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UserTest {

  private static User aUser(Role... roles) {
    return User.register(
        new Email("user@example.com"), new PasswordHash(new Secret("hash")), Set.of(roles));
  }

  @Test
  void onlyASellerIsAMerchant() {
    User seller = aUser(SELLER);

    assertThat(seller.merchantId()).contains(new MerchantId(seller.id().value()));
    assertThat(aUser(BUYER, ADMIN).merchantId()).isEmpty();
  }

  @Test
  void aUserHasARole() {
    assertThatThrownBy(UserTest::aUser).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void eachChangeOfPasswordOrRolesStartsAGeneration() {
    User user = aUser(BUYER);

    assertThat(user.withPassword(new PasswordHash(new Secret("new")), NOW).generation())
        .isEqualTo(1);
    assertThat(user.withRoles(Set.of(BUYER, SELLER)))
        .extracting(User::roles, User::generation)
        .containsExactly(Set.of(BUYER, SELLER), 1L);
    assertThat(user.withRoles(Set.of(BUYER))).isEqualTo(user);
  }

  @Test
  void removingThePasswordOrAddingARoleIsSuchAChangeToo() {
    User user = aUser(BUYER).withVerifiedEmail();

    assertThat(user.withoutPassword(NOW))
        .extracting(User::generation, User::passwordChangedAt, User::emailVerified)
        .containsExactly(1L, Optional.of(NOW), true);
    assertThat(user.alsoAs(SELLER)).isEqualTo(user.withRoles(Set.of(BUYER, SELLER)));
    assertThat(user.alsoAs(BUYER)).isEqualTo(user);
  }

  @Test
  void aUserKnowsWhenThePasswordLastChanged() {
    User changed = aUser(BUYER).withPassword(new PasswordHash(new Secret("new")), NOW);

    assertThat(changed.changedPasswordAfter(NOW.minusMillis(1))).isTrue();
    assertThat(changed.changedPasswordAfter(NOW)).isFalse();
    assertThat(aUser(BUYER).changedPasswordAfter(Instant.EPOCH)).isFalse();
  }

  @Test
  void rolesAreASetThatIsNotEmpty() {
    assertThat(Role.parseAll(List.of(BUYER, BUYER))).succeededWith(Set.of(BUYER));
    assertThat(Role.parseAll(List.of())).failedWith("input.wrong_count");
  }

  @Test
  void anAddressStaysConfirmedAndConfirmingSignsNobodyOut() {
    User confirmed = aUser(BUYER).withVerifiedEmail();

    assertThat(aUser(BUYER).emailVerified()).isFalse();
    assertThat(confirmed.generation()).isZero();
    assertThat(
            confirmed
                .withRoles(Set.of(SELLER))
                .withPassword(new PasswordHash(new Secret("new")), NOW)
                .emailVerified())
        .isTrue();
  }

  @Test
  void disablingEndsTheAccessTokensAndNoOtherChangeEnablesTheUser() {
    User enabled =
        User.register(
            new Email("kim@example.com"), new PasswordHash(new Secret("hash")), Set.of(Role.ADMIN));
    User disabled = enabled.disable();

    assertThat(disabled.generation()).isEqualTo(enabled.generation() + 1);

    assertThat(disabled.withVerifiedEmail().withRoles(Set.of(Role.values())).disabled()).isTrue();
    assertThat(List.of(enabled, disabled))
        .filteredOn(User::isEnabledAdmin)
        .containsExactly(enabled);
  }

  @Test
  void anInvitationIsOpenUntilThereIsAPasswordOrAConfirmedAddress() {
    User invited = User.invite(new Email("kim@example.com"), Set.of(Role.SELLER));
    User withPassword = invited.withPassword(new PasswordHash(new Secret("hash")), Instant.EPOCH);
    User withPlaceholder = User.invite(Email.undeliverable(), Set.of(Role.BUYER));

    assertThat(List.of(invited, withPassword, invited.withVerifiedEmail(), withPlaceholder))
        .filteredOn(User::hasOpenInvitation)
        .containsExactly(invited);
  }
}
