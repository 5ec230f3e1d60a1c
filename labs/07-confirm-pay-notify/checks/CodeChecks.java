package dev.cleanshop.labs.checks;

import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CodeRules;
import dev.cleanshop.usecases.order.ConfirmOrder;
import dev.cleanshop.usecases.order.OrderChanges;
import dev.cleanshop.usecases.order.OrderEvents;
import dev.cleanshop.usecases.order.SendOrderMail;

/** Reads the code, for the rules that its behaviour does not show. */
class CodeChecks {
  private static final String RULE =
      "No exception is caught, and no data or lock is kept in memory.";

  @Check(step = 1, rule = RULE, guard = true)
  void theOwnershipRule() {
    CodeRules.assertNoCatchStateOrLock(OrderChanges.class);
  }

  @Check(step = 5, rule = RULE, guard = true)
  void theWorkflow() {
    CodeRules.assertNoCatchStateOrLock(ConfirmOrder.class);
  }

  @Check(step = 6, rule = RULE, guard = true)
  void theEvents() {
    CodeRules.assertNoCatchStateOrLock(OrderEvents.class);
  }

  @Check(step = 7, rule = RULE, guard = true)
  void theJob() {
    CodeRules.assertNoCatchStateOrLock(SendOrderMail.class);
  }
}
