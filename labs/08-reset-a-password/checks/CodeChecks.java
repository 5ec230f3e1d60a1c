package dev.cleanshop.labs.checks;

import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CodeRules;
import dev.cleanshop.usecases.account.RequestPasswordReset;
import dev.cleanshop.usecases.account.ResetPassword;
import dev.cleanshop.usecases.account.SendPasswordLink;

/** Reads the code, for the rules that its behaviour does not show. */
class CodeChecks {
  private static final String RULE =
      "No exception is caught, and no data or lock is kept in memory.";

  @Check(step = 2, rule = RULE, guard = true)
  void theRequest() {
    CodeRules.assertNoCatchStateOrLock(RequestPasswordReset.class);
  }

  @Check(step = 3, rule = RULE, guard = true)
  void theJob() {
    CodeRules.assertNoCatchStateOrLock(SendPasswordLink.class);
  }

  @Check(step = 5, rule = RULE, guard = true)
  void theReset() {
    CodeRules.assertNoCatchStateOrLock(ResetPassword.class);
  }
}
