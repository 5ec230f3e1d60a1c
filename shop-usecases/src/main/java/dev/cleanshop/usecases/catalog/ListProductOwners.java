package dev.cleanshop.usecases.catalog;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.result.Result.success;
import static java.util.stream.Collectors.toMap;

import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.account.Users;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Query;
import dev.cleanshop.usecases.pipeline.Request;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Gives an admin the e-mail addresses of the sellers who own some products, by merchant id. */
public final class ListProductOwners
    implements Query<ListProductOwners.Input, List<ProductView>, Map<UUID, String>> {

  public record Input(List<ProductView> products) implements Request<Map<UUID, String>> {}

  private final Users users;

  ListProductOwners(Users users) {
    this.users = users;
  }

  @Override
  public Access access() {
    return Access.anyOf(ADMIN);
  }

  @Override
  public Result<List<ProductView>> validate(Input input) {
    return success(input.products());
  }

  /** A seller's merchant id is their user id. */
  @Override
  public Result<Map<UUID, String>> handle(List<ProductView> products, Caller caller) {
    return success(
        products.stream()
            .flatMap(product -> Stream.ofNullable(product.merchantId()))
            .distinct()
            .flatMap(merchant -> users.find(new UserId(merchant)).stream())
            .collect(toMap(user -> user.id().value(), user -> user.email().value())));
  }
}
