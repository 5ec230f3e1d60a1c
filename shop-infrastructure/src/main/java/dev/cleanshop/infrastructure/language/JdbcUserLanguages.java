package dev.cleanshop.infrastructure.language;

import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.usecases.language.UserLanguages;
import java.util.Locale;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Keeps the language in a column of the user's row. No other adapter reads or writes that column.
 */
@Adapter
class JdbcUserLanguages implements UserLanguages {

  private final JdbcClient jdbc;

  JdbcUserLanguages(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  @Override
  public Optional<Locale> find(UserId user) {
    return jdbc.sql("select language from shop_user where id = ? and language is not null")
        .param(user.value())
        .query(String.class)
        .optional()
        .map(Locale::forLanguageTag);
  }

  /** The language is usually the same as before. The row is then neither locked nor written. */
  @Override
  public void save(UserId user, Locale language) {
    jdbc.sql(
            "update shop_user set language = :tag where id = :id and language is distinct from :tag")
        .param("id", user.value())
        .param("tag", language.toLanguageTag())
        .update();
  }
}
