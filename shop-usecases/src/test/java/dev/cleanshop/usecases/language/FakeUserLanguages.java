package dev.cleanshop.usecases.language;

import dev.cleanshop.core.account.UserId;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Languages in a map. */
public final class FakeUserLanguages implements UserLanguages {
  private final Map<UserId, Locale> stored = new HashMap<>();

  @Override
  public Optional<Locale> find(UserId user) {
    return Optional.ofNullable(stored.get(user));
  }

  @Override
  public void save(UserId user, Locale language) {
    stored.put(user, language);
  }
}
