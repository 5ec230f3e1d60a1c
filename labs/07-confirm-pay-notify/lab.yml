title: Confirm, pay, notify
teaches: Sagas and the transactional outbox
minutes: 50
open: [OrderChanges.java, ConfirmOrder.java, Order.java, OrderEvents.java, SendOrderMail.java]
steps:
  - title: Check who owns the order
    look: "`OrderChanges.visibleTo`, and `Caller.actsFor`."
    hints:
      - The method has the caller already, and never looks at it.
      - "`ensure` takes a test of the value, and a function that makes the fault. The customer is `order.placement().customerId()`."
      - Add an `ensure` to the result. Its test is `caller.actsFor` of the order's customer, and its fault a new `NotYours("order")`.
  - title: Store the payment id first
    look: The workflow in the constructor of `ConfirmOrder`, and the two steps that take the place of `pay`.
    hints:
      - The method `pay` does two things. It opens a payment, and it charges the card. Make each a step of its own.
      - >-
        The method `charge` is a step already, and needs `onlyIf`. The step before it needs `atomic()`. It calls `changes.apply`,
        and opens the payment on the order that `apply` gives to your function. The order in the state may be out of date.
      - >-
        Give `changes.apply` a function that calls `order.openPayment(PaymentId.random())`. Continue with `map(state::with)` and
        `flatMap(Confirming::checkTotal)`. End with an `ensure` that the token is present if the order awaits a charge.
  - title: Confirm only what was paid
    look: The last step of `ConfirmOrder`, which the starter calls `accept`.
    hints:
      - There are two orders here. The one in the state is the order that you charged. `changes.apply` gives you the order as it is now.
      - The last step must not open a payment. Call `confirm` on the order as it is now, with the payment from the state.
      - Give `changes.apply` a function that calls `order.confirm` with `state.order().payment()` and `clock.instant()`. If that succeeds, the function must also pass `state.with(order).checkTotal()`.
  - title: Try again
    look: The charge step, in the constructor of `ConfirmOrder`.
    hints:
      - You need no loop. Two rows of the lab's table of behaviours do it.
      - Trying again is safe because every try sends the same payment id.
      - Add `idempotent()` and `retriedOn(GatewayUnavailable.class)` to the charge step.
  - title: Give the money back
    look: The charge step of `ConfirmOrder`, and the comment on `Step.compensatedBy`.
    hints:
      - A compensation is declared on the step that it undoes, and not on the one that fails.
      - "`compensatedBy` takes two functions: from the state to a job, and from that job to a result. Both exist as methods."
      - Add `compensatedBy(Confirming::refund, refunds::refund)` to the charge step.
  - title: Store a job for the mail
    look: "`Order.reaching`, and the switch in `OrderEvents.onReaching`."
    hints:
      - The order says what happened, and `OrderEvents` decides what follows.
      - In `reaching`, call `raising` on the new order. In `onReaching`, three statuses need a case of their own.
      - Raise a new `StatusReached(next)`. In the new case, call `jobs.enqueue` with a new `SendOrderMail.Input` of the id and the status.
  - title: Send the mail
    look: "`SendOrderMail.handle`."
    hints:
      - The job has the order's id, and the order's `placement()` has the customer's. Both exist, so a missing one is a bug and may throw.
      - Wrap `job.orderId()` in an `OrderId` for `orders.find`. The `Customer` has the id of its user, which `languages` needs.
      - Return `mailer.send` of `OrderMails.about`, with the order, `job.status()`, the customer, the result of `languages.forMailTo` and the `zone`.
