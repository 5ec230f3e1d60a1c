package dev.cleanshop.usecases.pipeline;

import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Text;
import java.util.List;

/**
 * Lets in a caller who has one of these roles and meets a further rule. A refusal names the roles.
 */
record RoleAccess(List<Role> roles, Access further) implements Access {

  @Override
  public boolean allows(Caller caller) {
    return roles.stream().anyMatch(caller.roles()::contains) && further.allows(caller);
  }

  @Override
  public Fault refusal() {
    var words = Text.of("access.needs_role", "This needs one of these roles: {roles}.");
    String names = String.join(", ", roles.stream().map(Role::name).toList());
    return Access.super.refusal().reworded(words.with("roles", names));
  }
}
