package dev.cleanshop.usecases.language;

import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.role.Port;
import java.util.Locale;
import java.util.Optional;

/** The language in which each user last used the shop. */
@Port
public interface UserLanguages {

  Optional<Locale> find(UserId user);

  void save(UserId user, Locale language);

  /**
   * The language for a mail that somebody else causes. It is English until the user has chosen one.
   */
  default Locale forMailTo(UserId user) {
    return find(user).orElse(Locale.ENGLISH);
  }

  /**
   * @deprecated Use a real adapter, or a fake in a test. This one leaves out every user's language.
   */
  @Deprecated
  UserLanguages NONE =
      new UserLanguages() {
        @Override
        public Optional<Locale> find(UserId user) {
          return Optional.empty();
        }

        @Override
        public void save(UserId user, Locale language) {}
      };
}
