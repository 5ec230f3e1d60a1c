package dev.cleanshop.labs.checks;

import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CodeRules;
import dev.cleanshop.labs.kit.Locks;
import dev.cleanshop.usecases.account.RequestPasswordReset;
import dev.cleanshop.usecases.account.ResetPassword;
import dev.cleanshop.usecases.account.SendPasswordLink;

/** Reads the code, for the rules that its behaviour does not show. */
class CodeChecks {
  private static final String RULE =
      "No exception is caught, and no data or lock is kept in memory.";

  @Check(step = 2, rule = RULE, guard = true)
  void theRequest() {
    assertKeepsTheRule(RequestPasswordReset.class);
  }

  @Check(step = 3, rule = RULE, guard = true)
  void theJob() {
    assertKeepsTheRule(SendPasswordLink.class);
  }

  @Check(step = 5, rule = RULE, guard = true)
  void theReset() {
    assertKeepsTheRule(ResetPassword.class);
  }

  private static void assertKeepsTheRule(Class<?> type) {
    CodeRules.assertCatchesNothing(type);
    CodeRules.assertRemembersNothing(type);
    Locks.assertNoneIn(type);
  }
}
