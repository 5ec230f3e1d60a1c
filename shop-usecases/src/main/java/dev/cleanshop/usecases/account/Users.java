package dev.cleanshop.usecases.account;

import dev.cleanshop.core.account.AccountFault;
import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.page.PageRequest;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.role.Port;
import java.util.Optional;

/**
 * The stored users. A user's row is the lock for the whole account: all that belongs to it, such as
 * its sign-ins, is made and ended only while it is held.
 */
@Port
public interface Users {

  Optional<User> find(UserId id);

  Optional<User> findByEmail(Email email);

  /** By e-mail address: everybody, or only the one who has this address. */
  Page<User> list(Optional<Email> email, PageRequest page);

  boolean hasAdmin();

  /** Loads the user, and keeps others from changing them until the transaction ends. */
  Optional<User> lock(UserId id);

  /**
   * Counts the admins who are not disabled. Until the transaction ends, everybody else who calls
   * this must wait. Call it first, before you take the role from a user or disable them.
   */
  int lockAdmins();

  /**
   * Fails with {@link AccountFault.EmailTaken} if the address is taken, even by a concurrent
   * request.
   */
  Result<User> add(User user);

  /** Stores changes to a user whom this transaction has locked. */
  void save(User user);

  /**
   * Like {@link #save}, but fails with {@link AccountFault.EmailTaken} if the user's new address is
   * taken, even by a concurrent request. Every adapter must override this.
   */
  default Result<User> saveWithNewEmail(User user) {
    throw new IllegalStateException(getClass().getName() + " must implement saveWithNewEmail.");
  }
}
