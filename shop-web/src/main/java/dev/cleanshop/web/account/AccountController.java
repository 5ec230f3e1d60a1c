package dev.cleanshop.web.account;

import static dev.cleanshop.core.result.SuccessKind.CREATED;
import static dev.cleanshop.core.result.SuccessKind.NO_CONTENT;

import dev.cleanshop.core.account.AccountFault.BadCredentials;
import dev.cleanshop.core.account.AccountFault.EmailTaken;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.account.AccountView;
import dev.cleanshop.usecases.account.LogIn;
import dev.cleanshop.usecases.account.LogOut;
import dev.cleanshop.usecases.account.PasswordHasher.Busy;
import dev.cleanshop.usecases.account.RefreshTokens;
import dev.cleanshop.usecases.account.Register;
import dev.cleanshop.usecases.account.TokensView;
import dev.cleanshop.usecases.account.WhoAmI;
import dev.cleanshop.web.http.ApiController;
import dev.cleanshop.web.http.Example;
import dev.cleanshop.web.http.Fails;
import dev.cleanshop.web.http.Open;
import dev.cleanshop.web.http.RateLimited;
import dev.cleanshop.web.http.Succeeds;
import dev.cleanshop.web.http.UseCases;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;

@ApiController
@Tag(name = "Accounts")
class AccountController {

  private final UseCases useCases;

  AccountController(UseCases useCases) {
    this.useCases = useCases;
  }

  @Open
  @RateLimited
  @PostMapping("/api/auth/register")
  @Operation(summary = "Register as a buyer")
  @Example(
      """
      {"email": "buyer@example.com", "password": "a long pass phrase", "name": "Example Buyer"}""")
  @Succeeds(value = CREATED, location = "/api/me")
  @Fails({EmailTaken.class, Busy.class})
  Result<AccountView> register(@RequestBody Register.Input body, HttpServletRequest request) {
    return useCases
        .send(body)
        .onSuccess(account -> UsersLanguage.remember(account.id(), request, useCases));
  }

  @Open
  @RateLimited
  @PostMapping("/api/auth/login")
  @Operation(
      summary = "Log in",
      description = "Send the `accessToken` as `Authorization: Bearer …`.")
  @Example(
      """
      {"email": "buyer@example.com", "password": "a long pass phrase"}""")
  @Fails({BadCredentials.class, Busy.class})
  Result<TokensView> logIn(@RequestBody LogIn.Input body) {
    return useCases.send(body);
  }

  @Open
  @RateLimited
  @PostMapping("/api/auth/refresh")
  @Operation(
      summary = "Trade a refresh token for new tokens",
      description = "Each works once. Sending one again ends its sign-in.")
  @Example(
      """
      {"refreshToken": "from the last login or refresh"}""")
  Result<TokensView> refreshTokens(@RequestBody RefreshTokens.Input body) {
    return useCases.send(body);
  }

  @Open
  @RateLimited
  @PostMapping("/api/auth/logout")
  @Operation(
      summary = "Log out",
      description =
          "Ends the refresh token. Throw the access token away: it works until it expires.")
  @Example(
      """
      {"refreshToken": "from the last login or refresh"}""")
  @Succeeds(NO_CONTENT)
  Result<Unit> logOut(@RequestBody LogOut.Input body) {
    return useCases.send(body);
  }

  @GetMapping("/api/me")
  @Operation(summary = "Show my account")
  Result<AccountView> whoAmI() {
    return useCases.send(new WhoAmI.Input());
  }
}
