package dev.cleanshop.web.account;

import static dev.cleanshop.core.result.SuccessKind.ACCEPTED;
import static dev.cleanshop.core.result.SuccessKind.NO_CONTENT;

import dev.cleanshop.core.account.AccountFault.ResetTokenInvalid;
import dev.cleanshop.core.account.AccountFault.WrongPassword;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.account.ChangePassword;
import dev.cleanshop.usecases.account.PasswordHasher.Busy;
import dev.cleanshop.usecases.account.RequestPasswordReset;
import dev.cleanshop.usecases.account.ResetPassword;
import dev.cleanshop.web.http.ApiController;
import dev.cleanshop.web.http.Example;
import dev.cleanshop.web.http.Fails;
import dev.cleanshop.web.http.Open;
import dev.cleanshop.web.http.RateLimited;
import dev.cleanshop.web.http.Succeeds;
import dev.cleanshop.web.http.UseCases;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;

@ApiController
@Tag(name = "Accounts")
class PasswordController {

  private final UseCases useCases;

  PasswordController(UseCases useCases) {
    this.useCases = useCases;
  }

  @Open
  @RateLimited
  @PostMapping("/api/auth/password-reset")
  @Operation(
      summary = "Ask for a password link by mail",
      description = "The answer is the same whether or not the address has an account.")
  @Example(
      """
      {"email": "buyer@example.com"}""")
  @Succeeds(ACCEPTED)
  Result<Unit> requestPasswordReset(@RequestBody RequestPasswordReset.Input body) {
    return useCases.send(body);
  }

  @Open
  @RateLimited
  @PostMapping("/api/auth/password-reset/confirm")
  @Operation(summary = "Set a password with the token from a link")
  @Example(
      """
      {"token": "from the link in the mail", "newPassword": "a long pass phrase"}""")
  @Succeeds(NO_CONTENT)
  @Fails({ResetTokenInvalid.class, Busy.class})
  Result<Unit> resetPassword(@RequestBody ResetPassword.Input body) {
    return useCases.send(body);
  }

  @RateLimited
  @PostMapping("/api/me/password")
  @Operation(summary = "Change my password", description = "Ends every sign-in, this one too.")
  @Example(
      """
      {"currentPassword": "a long pass phrase", "newPassword": "a long pass phrase"}""")
  @Succeeds(NO_CONTENT)
  @Fails({WrongPassword.class, Busy.class})
  Result<Unit> changePassword(@RequestBody ChangePassword.Input body) {
    return useCases.send(body);
  }
}
