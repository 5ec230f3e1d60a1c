title: Exceptions or results
teaches: The result pattern
minutes: 35
open: [LookUpPrice.java, LandedCost.java, PriceExceptionHandler.java, PricingController.java]
steps:
  - title: Return the refusals
    look: The two `throw` statements in `LookUpPrice.handle`.
    hints:
      - The method returns a `Result` already. It only ever uses one of the two sorts.
      - Both faults are records that take the `sku`. `Result.failure` makes a failure of one.
      - Where it throws `UnknownProduct`, return a failure of a new `ProductNotFound`. Do the same for `Withdrawn` and `ProductUnavailable`.
  - title: Return what is wrong with the input
    look: "`LookUpPrice.validate`, beside `CancelOrder.validate`."
    hints:
      - The whole method can be one line, without a `try`.
      - "`Fields.required` takes the name of the field, its raw value, and a function that parses it."
      - Return `required` of "sku", `input.sku()` and `Sku::parse`.
  - title: Ask both at once
    look: "`LandedCost.of`, and the comments in `AsyncResult`."
    hints:
      - A call to either port returns at once. It is `join` that waits.
      - Wrap what each port returns in `AsyncResult.of`. `flatMap` would ask the second only after the first, and `combine` does not.
      - Call `combine` on the price, with the freight and `Money::plus`. Return what `await` gives you.
  - title: Stop waiting in time
    seconds: 30
    look: "`LandedCost.of`."
    hints:
      - The class has a field and a fault that it does not use yet.
      - A limit after `combine` loses the answer that did arrive. Give each lookup its own limit as soon as you start it. Then both limits run at the same time, and the first still runs if the second port throws.
      - Before `combine`, call `timeout` on each lookup, with `patience` and a new `TooSlow`. After `await`, `recover(TooSlow.class, Result::failure)` turns two such faults into one.
  - title: Delete the exception handler
    seconds: 120
    look: "`PricingController.lookUpPrice`, and the two files that are to go."
    hints:
      - One file to delete is in `shop-usecases`, and the other in `shop-web`. Each is in the package `pricing`.
      - "`@Fails` takes the classes of faults. It changes no answer, only the OpenAPI document."
      - Give `@Fails` an array of `ProductNotFound.class` and `ProductUnavailable.class`.
