package dev.cleanshop.labs.checks;

import dev.cleanshop.core.account.MerchantId;
import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.labs.kit.RunningShop;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Pipeline;
import dev.cleanshop.usecases.pipeline.Request;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Who may call the use cases that the learner has added. */
final class AddedUseCases {
  static final Caller ADMIN =
      new Caller.SignedIn(UserId.random(), Set.of(Role.ADMIN), Optional.empty(), Optional.empty());
  static final Caller BUYER_AND_SELLER =
      new Caller.SignedIn(
          UserId.random(),
          Set.of(Role.BUYER, Role.SELLER),
          Optional.of(CustomerId.random()),
          Optional.of(new MerchantId(UUID.randomUUID())));

  private AddedUseCases() {}

  /** The access of each new use case whose request is of this kind. */
  @SuppressWarnings("unchecked") // The pipeline lists only types of request.
  static List<Access> accessTo(Class<?> kind) {
    Pipeline pipeline = RunningShop.shop().bean(Pipeline.class);
    return pipeline.requestTypes().stream()
        .filter(type -> AddedCode.isNew(type.getName()) && kind.isAssignableFrom(type))
        .map(type -> pipeline.accessTo((Class<? extends Request<?>>) type))
        .toList();
  }
}
