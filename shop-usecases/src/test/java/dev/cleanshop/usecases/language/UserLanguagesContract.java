package dev.cleanshop.usecases.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.UserId;
import dev.cleanshop.usecases.ContractOf;
import dev.cleanshop.usecases.ShopPorts;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** What every {@link UserLanguages} does, fake or real. */
@ContractOf(UserLanguages.class)
public interface UserLanguagesContract extends ShopPorts {

  @Test
  default void aUserHasTheLanguageThatWasSavedLast() {
    UserLanguages languages = port(UserLanguages.class);
    UserId user = givenAUserId();
    assertThat(languages.find(user)).isEmpty();
    assertThat(languages.forMailTo(user)).isEqualTo(Locale.ENGLISH);

    languages.save(user, Locale.ENGLISH);
    languages.save(user, Locale.GERMAN);

    assertThat(languages.forMailTo(user)).isEqualTo(Locale.GERMAN);
    assertThat(languages.find(givenAUserId())).isEmpty();
  }
}
