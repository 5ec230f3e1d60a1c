package dev.cleanshop.usecases;

import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static java.util.Comparator.comparing;

import dev.cleanshop.core.account.AccountFault.EmailTaken;
import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.page.PageRequest;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.account.Users;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Users in a map. */
public final class FakeUsers implements Users {

  final Map<UserId, User> stored = new HashMap<>();

  @Override
  public Optional<User> find(UserId id) {
    return Optional.ofNullable(stored.get(id));
  }

  @Override
  public Optional<User> findByEmail(Email email) {
    return stored.values().stream().filter(user -> user.email().equals(email)).findFirst();
  }

  @Override
  public Page<User> list(Optional<Email> email, PageRequest page) {
    return Pages.of(
        stored.values().stream()
            .filter(user -> email.map(user.email()::equals).orElse(true))
            .sorted(comparing(user -> user.email().value()))
            .toList(),
        page);
  }

  @Override
  public boolean hasAdmin() {
    return lockAdmins() > 0;
  }

  @Override
  public Optional<User> lock(UserId id) {
    return find(id);
  }

  @Override
  public int lockAdmins() {
    return (int) stored.values().stream().filter(User::isEnabledAdmin).count();
  }

  @Override
  public Result<User> add(User user) {
    if (findByEmail(user.email()).isPresent()) return failure(new EmailTaken());
    save(user);
    return success(user);
  }

  @Override
  public void save(User user) {
    stored.put(user.id(), user);
  }

  @Override
  public Result<User> saveWithNewEmail(User user) {
    return add(user);
  }
}
