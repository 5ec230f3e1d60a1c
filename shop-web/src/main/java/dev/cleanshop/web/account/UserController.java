package dev.cleanshop.web.account;

import static dev.cleanshop.core.result.SuccessKind.ACCEPTED;
import static dev.cleanshop.core.result.SuccessKind.CREATED;

import dev.cleanshop.core.account.AccountFault.EmailTaken;
import dev.cleanshop.core.account.AccountFault.LastAdmin;
import dev.cleanshop.core.account.AccountFault.UserNotFound;
import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.account.DisableUser;
import dev.cleanshop.usecases.account.EnableUser;
import dev.cleanshop.usecases.account.GetUser;
import dev.cleanshop.usecases.account.InviteUser;
import dev.cleanshop.usecases.account.ListUsers;
import dev.cleanshop.usecases.account.ResendInvitation;
import dev.cleanshop.usecases.account.ResendInvitation.NotInvited;
import dev.cleanshop.usecases.account.SetRoles;
import dev.cleanshop.usecases.account.SetRolesIfUnchanged;
import dev.cleanshop.usecases.account.UserDisabled;
import dev.cleanshop.usecases.account.UserView;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.version.Stale;
import dev.cleanshop.web.http.ApiController;
import dev.cleanshop.web.http.ETags;
import dev.cleanshop.web.http.Example;
import dev.cleanshop.web.http.Fails;
import dev.cleanshop.web.http.Succeeds;
import dev.cleanshop.web.http.UseCases;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;

@ApiController
@Tag(name = "People")
class UserController {

  private final UseCases useCases;
  private final ETags etags;

  UserController(UseCases useCases, ETags etags) {
    this.useCases = useCases;
    this.etags = etags;
  }

  @PostMapping("/api/users")
  @Operation(
      summary = "Invite a user (admin)",
      description = "They get a mail with a link to set their password.")
  @Example(
      """
      {"email": "seller@example.com", "roles": ["SELLER"]}""")
  @Succeeds(value = CREATED, location = "/api/users?email={email}")
  @Fails({Forbidden.class, EmailTaken.class})
  Result<UserView> inviteUser(@RequestBody InviteUser.Input body, HttpServletResponse response) {
    return sendAndTag(body, response);
  }

  @GetMapping("/api/users")
  @Operation(summary = "List the users (admin)")
  @Fails(Forbidden.class)
  Result<Page<UserView>> listUsers(
      @RequestParam @Nullable String email,
      @RequestParam @Nullable String page,
      @RequestParam @Nullable String size) {
    return useCases.send(new ListUsers.Input(email, page, size));
  }

  @GetMapping("/api/users/{id}")
  @Operation(summary = "Show a user (admin)")
  @Fails({Forbidden.class, UserNotFound.class})
  Result<UserView> getUser(@PathVariable String id, HttpServletResponse response) {
    return sendAndTag(new GetUser.Input(id), response);
  }

  @PutMapping("/api/users/{id}/roles")
  @Operation(summary = "Replace a user's roles (admin)")
  @Example(
      """
      {"roles": ["BUYER", "SELLER"]}""")
  @Fails({Forbidden.class, UserNotFound.class, LastAdmin.class, Stale.class})
  Result<UserView> setRoles(
      @PathVariable String id,
      @RequestBody SetRoles.Body body,
      @RequestHeader("If-Match") @Nullable String ifMatch,
      HttpServletResponse response) {
    return sendAndTag(new SetRolesIfUnchanged.Input(id, body, ETags.versionsIn(ifMatch)), response);
  }

  @PostMapping("/api/users/{id}/disable")
  @Operation(
      summary = "Disable a user (admin)",
      description = "Their sign-ins end, and they cannot sign in until you enable them.")
  @Fails({Forbidden.class, UserNotFound.class, LastAdmin.class})
  Result<UserView> disableUser(@PathVariable String id, HttpServletResponse response) {
    return sendAndTag(new DisableUser.Input(id), response);
  }

  @PostMapping("/api/users/{id}/enable")
  @Operation(summary = "Enable a disabled user (admin)")
  @Fails({Forbidden.class, UserNotFound.class})
  Result<UserView> enableUser(@PathVariable String id, HttpServletResponse response) {
    return sendAndTag(new EnableUser.Input(id), response);
  }

  @PostMapping("/api/users/{id}/invitation")
  @Operation(summary = "Send a user's invitation again (admin)")
  @Succeeds(ACCEPTED)
  @Fails({Forbidden.class, UserNotFound.class, NotInvited.class, UserDisabled.class})
  Result<UserView> resendInvitation(@PathVariable String id) {
    return useCases.send(new ResendInvitation.Input(id));
  }

  private Result<UserView> sendAndTag(Request<UserView> request, HttpServletResponse response) {
    return useCases.send(request).onSuccess(user -> etags.set(user, user.version(), response));
  }
}
