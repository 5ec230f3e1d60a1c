package dev.cleanshop.web.backoffice;

import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.account.Role;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.validation.Fields;
import dev.cleanshop.core.validation.Parse;
import dev.cleanshop.usecases.account.DisableUser;
import dev.cleanshop.usecases.account.EnableUser;
import dev.cleanshop.usecases.account.GetUser;
import dev.cleanshop.usecases.account.InviteUser;
import dev.cleanshop.usecases.account.ListUsers;
import dev.cleanshop.usecases.account.ResendInvitation;
import dev.cleanshop.usecases.account.SetRoles;
import dev.cleanshop.usecases.account.SetRolesIfUnchanged;
import dev.cleanshop.usecases.account.UserView;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.page.Pages;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class UserPageController {

  private final UseCases useCases;
  private final Pages pages;

  UserPageController(UseCases useCases, Pages pages) {
    this.useCases = useCases;
    this.pages = pages;
  }

  @GetMapping("/staff/users")
  ModelAndView list(@RequestParam @Nullable String email, @RequestParam @Nullable String page) {
    return pages.show(
        useCases.mayAsk(ListUsers.Input.class),
        staff -> {
          var view = new ModelAndView("backoffice/users", "roles", Role.values());
          return useCases
              .send(new ListUsers.Input(email, page, null))
              .fold(
                  users -> view.addObject("users", users),
                  faults -> pages.withErrors(view, faults));
        });
  }

  @PostMapping("/staff/users/{id}/roles")
  ModelAndView setRoles(
      @PathVariable String id,
      @RequestParam(defaultValue = "") List<String> role,
      @RequestParam @Nullable String version) {
    List<String> seen = Stream.ofNullable(version).toList();
    Result<UserView> changed =
        parse(role)
            .map(SetRoles.Body::new)
            .flatMap(body -> useCases.send(new SetRolesIfUnchanged.Input(id, body, seen)));
    return pages.proceed(changed, UserPageController::saved, () -> listOnly(id));
  }

  @PostMapping("/staff/users/{id}/disable")
  ModelAndView disable(@PathVariable String id) {
    return pages.proceed(
        useCases.send(new DisableUser.Input(id)),
        user -> pathAfter("disabled", user),
        () -> listOnly(id));
  }

  @PostMapping("/staff/users/{id}/enable")
  ModelAndView enable(@PathVariable String id) {
    return pages.proceed(
        useCases.send(new EnableUser.Input(id)),
        user -> pathAfter("enabled", user),
        () -> listOnly(id));
  }

  @PostMapping("/staff/users/{id}/invitation")
  ModelAndView resendInvitation(@PathVariable String id) {
    return pages.proceed(
        useCases.send(new ResendInvitation.Input(id)),
        user -> pathAfter("invited", user),
        () -> listOnly(id));
  }

  @GetMapping("/staff/new-user")
  ModelAndView inviteForm() {
    return pages.show(
        useCases.mayAsk(InviteUser.Input.class),
        staff -> new ModelAndView("backoffice/new-user", "roles", Role.values()));
  }

  @PostMapping("/staff/new-user")
  ModelAndView invite(
      @RequestParam(defaultValue = "") String email,
      @RequestParam(defaultValue = "") List<String> role) {
    return pages.proceed(
        parse(role).flatMap(roles -> useCases.send(new InviteUser.Input(email, roles))),
        user -> pathAfter("invited", user),
        () -> inviteForm().addObject("chosen", role));
  }

  /** After a refusal, the page shows the user as they are now. */
  private ModelAndView listOnly(String id) {
    return pages.show(useCases.send(new GetUser.Input(id)), user -> list(user.email(), null));
  }

  private static Result<List<Role>> parse(List<String> ticked) {
    return required(
        "roles", ticked, names -> Fields.each(names, name -> Parse.oneOf(name, Role.class)));
  }

  private static String saved(UserView user) {
    return pathAfter("saved", user);
  }

  private static String pathAfter(String step, UserView user) {
    return Pages.path("/staff/users?{step}&email={email}", step, user.email());
  }
}
