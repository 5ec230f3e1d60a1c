package dev.cleanshop.usecases.account;

import static dev.cleanshop.core.Fixtures.NOW;
import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.account.Role.SELLER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.AccountFault.EmailTaken;
import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.PasswordHash;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.page.PageRequest;
import dev.cleanshop.usecases.ContractOf;
import dev.cleanshop.usecases.ShopPorts;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link Users} does, fake or real. */
@ContractOf(Users.class)
public interface UsersContract extends ShopPorts {

  @Test
  default void aUserReadsBackAsSavedAndKeepsTheAddressToThemselves() {
    Users users = port(Users.class);
    User user = givenAUser();
    User changed =
        user.withVerifiedEmail()
            .disable()
            .withRoles(Set.of(BUYER, SELLER))
            .withPassword(new PasswordHash(new Secret("hash")), NOW);

    commit(() -> users.lock(user.id()).ifPresent(locked -> users.save(changed)));

    assertThat(users.find(user.id())).contains(changed);
    assertThat(users.findByEmail(user.email())).contains(changed);
    assertThat(transactions().atomically(() -> users.add(aUser(user.email(), BUYER))))
        .failedWith(EmailTaken.class);
  }

  @Test
  default void anUnknownUserIsAbsent() {
    Users users = port(Users.class);

    assertThat(users.find(UserId.random())).isEmpty();
    assertThat(users.findByEmail(aUniqueEmail())).isEmpty();
    commit(() -> assertThat(users.lock(UserId.random())).isEmpty());
  }

  @Test
  default void usersAreListedByEmailAddressAPageAtATime() {
    String word = aUniqueWord();
    User last = givenAUser(new Email(word + "c@example.com"), BUYER);
    User first = givenAUser(new Email(word + "a@example.com"), BUYER);
    User second = givenAUser(new Email(word + "b@example.com"), SELLER);
    Users users = port(Users.class);
    Page<User> firstPage = users.list(Optional.empty(), new PageRequest(0, 100));

    List<User> everybody =
        IntStream.range(0, (int) firstPage.totalPages())
            .mapToObj(page -> users.list(Optional.empty(), new PageRequest(page, 100)))
            .flatMap(page -> page.items().stream())
            .toList();

    assertThat(everybody)
        .containsSequence(first, second, last)
        .hasSize((int) firstPage.totalItems());
    assertThat(users.list(Optional.empty(), new PageRequest(1, 1)).items())
        .containsExactly(everybody.get(1));
  }

  @Test
  default void aListForOneAddressHasOnlyThatUser() {
    Users users = port(Users.class);
    User user = givenAUser();
    givenAUser();
    var firstPage = new PageRequest(0, 9);

    assertThat(users.list(Optional.of(user.email()), firstPage))
        .isEqualTo(Page.of(List.of(user), firstPage, 1));
    assertThat(users.list(Optional.of(user.email()), new PageRequest(1, 9)).items()).isEmpty();
    assertThat(users.list(Optional.of(aUniqueEmail()), firstPage).totalItems()).isZero();
  }

  /** It rolls back, because other tests depend on how many admins the shop has. */
  @Test
  default void onlyEnabledAdminsAreCountedAsAdmins() {
    Users users = port(Users.class);

    rollBack(
        () -> {
          int before = users.lockAdmins();
          users.add(aUser(aUniqueEmail(), BUYER, SELLER)).orElseThrow();
          assertThat(users.hasAdmin()).isEqualTo(before > 0);

          users.add(aUser(aUniqueEmail(), BUYER, ADMIN)).orElseThrow();
          users.add(aUser(aUniqueEmail(), ADMIN).disable()).orElseThrow();
          assertThat(users.lockAdmins()).isEqualTo(before + 1);
          assertThat(users.hasAdmin()).isTrue();
        });
  }

  @Test
  default void aUserCanGetANewAddressButNotOneThatIsTaken() {
    Users users = port(Users.class);
    User user = givenAUser();
    User thief = user.withConfirmedEmail(givenAUser().email());
    User moved = user.withConfirmedEmail(aUniqueEmail());

    assertThat(transactions().atomically(() -> users.saveWithNewEmail(thief)))
        .failedWith(EmailTaken.class);
    assertThat(transactions().atomically(() -> users.saveWithNewEmail(moved))).succeeded();
    assertThat(users.findByEmail(moved.email())).contains(moved);
    assertThat(users.findByEmail(user.email())).isEmpty();
  }
}
