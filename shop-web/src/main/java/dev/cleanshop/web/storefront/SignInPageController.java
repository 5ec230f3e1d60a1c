package dev.cleanshop.web.storefront;

import static dev.cleanshop.web.page.Pages.seeOther;

import dev.cleanshop.core.account.Secret;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.account.LogInBrowser;
import dev.cleanshop.usecases.account.LogOut;
import dev.cleanshop.usecases.account.Register;
import dev.cleanshop.web.account.UsersLanguage;
import dev.cleanshop.web.http.FormBody;
import dev.cleanshop.web.http.Open;
import dev.cleanshop.web.http.RateLimited;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.page.Flash;
import dev.cleanshop.web.page.Here;
import dev.cleanshop.web.page.Pages;
import dev.cleanshop.web.security.SignInCookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class SignInPageController {

  private final UseCases useCases;
  private final Pages pages;
  private final SignInCookie cookie;
  private final Flash flash;
  private final HttpServletRequest request;
  private final HttpServletResponse response;

  SignInPageController(
      UseCases useCases,
      Pages pages,
      SignInCookie cookie,
      Flash flash,
      HttpServletRequest request,
      HttpServletResponse response) {
    this.useCases = useCases;
    this.pages = pages;
    this.cookie = cookie;
    this.flash = flash;
    this.request = request;
    this.response = response;
  }

  @Open
  @GetMapping("/sign-in")
  ModelAndView signInForm() {
    return new ModelAndView("storefront/sign-in");
  }

  @Open
  @RateLimited
  @PostMapping("/sign-in")
  ModelAndView signIn(@FormBody LogInBrowser.Input form) {
    String next = Here.ownPathOrHome(request.getParameter("next"));
    Result<Secret> signIn =
        useCases
            .send(form)
            .onSuccess(token -> endPresentSignIn())
            .onSuccess(token -> cookie.set(token, request, response));
    return pages.proceed(signIn, token -> next, this::signInForm);
  }

  @Open
  @GetMapping("/register")
  ModelAndView registerForm() {
    return new ModelAndView("storefront/register");
  }

  @Open
  @RateLimited
  @PostMapping("/register")
  ModelAndView register(@FormBody Register.Input form) {
    return useCases
        .send(form)
        .onSuccess(account -> UsersLanguage.remember(account.id(), request, useCases))
        .fold(
            account -> signIn(new LogInBrowser.Input(form.email(), form.password())),
            faults -> pages.withErrors(registerForm(), faults));
  }

  @Open
  @RateLimited
  @PostMapping("/sign-out")
  ModelAndView signOut() {
    endPresentSignIn();
    cookie.clear(request, response);
    flash.clear();
    return seeOther("/");
  }

  private void endPresentSignIn() {
    cookie.in(request).ifPresent(token -> useCases.send(new LogOut.Input(token)).orElseThrow());
  }
}
