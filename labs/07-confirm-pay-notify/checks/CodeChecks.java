package dev.cleanshop.labs.checks;

import dev.cleanshop.labs.kit.Check;
import dev.cleanshop.labs.kit.CodeRules;
import dev.cleanshop.labs.kit.Locks;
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
    assertKeepsTheRule(OrderChanges.class);
  }

  @Check(step = 5, rule = RULE, guard = true)
  void theWorkflow() {
    assertKeepsTheRule(ConfirmOrder.class);
  }

  @Check(step = 6, rule = RULE, guard = true)
  void theEvents() {
    assertKeepsTheRule(OrderEvents.class);
  }

  @Check(step = 7, rule = RULE, guard = true)
  void theJob() {
    assertKeepsTheRule(SendOrderMail.class);
  }

  private static void assertKeepsTheRule(Class<?> type) {
    CodeRules.assertCatchesNothing(type);
    CodeRules.assertRemembersNothing(type);
    Locks.assertNoneIn(type);
  }
}
