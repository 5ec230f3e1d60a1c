title: Place an order
teaches: Commands and the application layer
minutes: 50
open: [PlaceOrder.java, Checkout.java, OrderEntity.java, JpaOrders.java, OrderController.java, GetOrder.java]
steps:
  - title: Turn input into a command
    look: "`PlaceOrder.validate`, beside `Terms.parse`."
    hints:
      - Each part of `Command` comes from one parser, and each parser returns a `Result`. What joins four results into one?
      - A chain of `flatMap` stops at the first fault. `Results.combine` takes the four results and then `Command::new`, and keeps every fault.
      - >-
        In the order of `Command`: `required` with "items", `body.items()` and `ItemInput::parseAll`; `Terms.parse` of five parts of the body;
        `optional` with "customerId", `body.customerId()` and `CustomerId::parse`; and `IdempotencyKey.parse` of `input.idempotencyKey()`.
  - title: Price, reserve and store
    look: "`Checkout.place`, and the two methods below it."
    hints:
      - "Start with three variables: the priced lines, the quote, and the reservation. The last two are results that do not depend on each other."
      - >-
        The quote is `pricing.quote`, with a new `Buyer`, followed by a `flatMap` of `terms::accept`. The reservation is `reserveStock` of
        the lines and the items.
      - >-
        Give the quote and the reservation to `Results.combine`, with a function that calls `placeOrder`. Follow that with one
        `onSuccess` for `orders::add`, and one for `events::publish`.
  - title: Write the handler
    look: "`PlaceOrder.handle`, and the two methods below it."
    hints:
      - It is one chain, which begins with `customerOf`.
      - "`placeOnce` may fail, so it goes in a `flatMap`. `OrderView.of` cannot, so it goes in a `map`."
      - From `customerOf`, `flatMap` to `placeOnce`, `map` with `OrderView::of`, and end with `as(SuccessKind.CREATED)`.
  - title: Store the order
    seconds: 120
    look: The constructor of `OrderEntity` that takes an `Order`, and `JpaOrders.add`.
    hints:
      - Go down the entity's fields. Those that `update` does not set are yours, apart from `version`, which is Hibernate's.
      - >-
        Seven come from `order.placement()`, and five from `order.quote()` and its `tariff()`. Unwrap each value object with `value()` or
        `amount()`. `AddressColumns.of` converts the address.
      - The currency is stored as its `getCurrencyCode()`, and its minor unit as its `decimals()`. In `add`, give a new `OrderEntity` to `repository.save`.
  - title: Add the endpoint
    seconds: 120
    look: "`OrderController`, beside `CartController.checkOutCart`."
    hints:
      - The method builds a `PlaceOrder.Input` and sends it. It has no `if`.
      - One parameter is a `@RequestBody`. The other is a `@RequestHeader`, and Spring lets it be absent if it is `@Nullable`.
      - Mark it `@PostMapping`, and copy the `@Succeeds` of `checkOutCart`. Return `useCases.send` of the input.
  - title: Get an order, on your own
    seconds: 120
    look: "`GetOrder` and `OrderController`, and the table in the lab's last step."
    hints:
      - "`access` decides from the caller alone. Whose order it is, you know only once the handler has loaded it."
      - "`OrderId.parse` and `Orders.find` do the reading. `Result.from` turns an empty `Optional` into a fault, and `Caller.actsFor` knows who may see what."
      - "`OrderChanges.visibleTo` already makes both tests. Let in `Access.SIGNED_IN`, and `map` its result to an `OrderView`."
