package dev.cleanshop.usecases.language;

import static dev.cleanshop.core.result.Result.success;

import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.util.Locale;
import java.util.UUID;

/** Stores the language in which a user uses the shop. */
public final class RememberLanguage
    implements UseCase<RememberLanguage.Input, RememberLanguage.Input, Unit> {

  public record Input(UUID userId, Locale language) implements Request<Unit> {}

  private final UserLanguages languages;

  RememberLanguage(UserLanguages languages) {
    this.languages = languages;
  }

  @Override
  public Access access() {
    return Access.SHOP_ONLY;
  }

  /** It makes only one change, so a transaction would just cost time. */
  @Override
  public boolean transactional() {
    return false;
  }

  @Override
  public Result<Input> validate(Input input) {
    return success(input);
  }

  @Override
  public Result<Unit> handle(Input input, Caller caller) {
    languages.save(new UserId(input.userId()), input.language());
    return Result.done();
  }
}
