package dev.cleanshop.web.storefront;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.account.ChangePassword;
import dev.cleanshop.usecases.account.WhoAmI;
import dev.cleanshop.usecases.customer.CustomerView;
import dev.cleanshop.usecases.customer.ProfileInput;
import dev.cleanshop.usecases.customer.UpdateCustomer;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.web.http.FormBody;
import dev.cleanshop.web.http.RateLimited;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.page.Pages;
import dev.cleanshop.web.page.ProfileForm;
import dev.cleanshop.web.security.SignInCookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class AccountPageController {

  private final UseCases useCases;
  private final Pages pages;
  private final SignInCookie cookie;

  AccountPageController(UseCases useCases, Pages pages, SignInCookie cookie) {
    this.useCases = useCases;
    this.pages = pages;
    this.cookie = cookie;
  }

  @GetMapping("/account")
  ModelAndView account() {
    return pages.show(
        useCases.send(new WhoAmI.Input()),
        account -> {
          var page = new ModelAndView("storefront/account", "account", account);
          ProfileForm.ownCustomer(useCases)
              .toOptional()
              .ifPresent(customer -> page.addObject("initial", ProfileForm.fieldsOf(customer)));
          return page;
        });
  }

  @PostMapping("/account")
  ModelAndView save(@FormBody ProfileInput form, @RequestParam @Nullable String version) {
    Result<CustomerView> saved =
        useCases
            .mayAsk(UpdateCustomer.Input.class)
            .flatMap(caller -> Result.from(caller.customerId(), Forbidden::new))
            .flatMap(
                id ->
                    useCases.send(
                        new UpdateCustomer.Input(
                            id.value().toString(), form, Stream.ofNullable(version).toList())));
    return pages.proceed(saved, customer -> "/account?saved", this::account);
  }

  /** A new password ends every sign-in, so the user signs in again. */
  @RateLimited
  @PostMapping("/account/password")
  ModelAndView changePassword(
      @FormBody ChangePassword.Input form,
      @FormBody RepeatedPassword again,
      HttpServletRequest request,
      HttpServletResponse response) {
    return pages.proceed(
        again
            .of(form.newPassword())
            .flatMap(same -> useCases.send(form))
            .onSuccess(done -> cookie.clear(request, response)),
        done -> "/sign-in?reset",
        this::account);
  }
}
