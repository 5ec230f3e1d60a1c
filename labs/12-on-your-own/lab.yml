title: On your own
teaches: A vertical slice through all layers
minutes: 120
open: [CreateProduct.java, AddOrderItem.java, Quote.java, Order.java]
steps:
  - title: Issue coupons
    seconds: 120
    look: The table in the lab's first step, and how `CreateProduct` gets from `ProductController` to its table.
    hints:
      - Work from the inside out. First a record with its faults, then a port and two use cases, then a table and an adapter, and last a controller.
      - >-
        Take numbers as `Long` in the input, so that a missing one is null. `Fields.required`, `Parse.text`, `Parse.inRange` and `Results.combine`
        gather the faults. `JdbcClient` is enough for the adapter, as in `JdbcStock`.
      - >-
        Store the code in upper case with `Locale.ROOT`, as the primary key. An insert that ends in "on conflict do nothing" changes no row
        if the code is taken. A result that is marked `CREATED` becomes 201.
  - title: Apply the discount
    seconds: 120
    look: "`PricingRules`, `Repricing`, and where an order is stored, in `OrderEntity`."
    hints:
      - Write a `PricingPolicy` and add it to `PricingRules.ORDER`, between the discounts and free shipping. The total, the tax, the pages and the mail then follow.
      - >-
        The rules run again whenever the lines change, so the order must keep the percentage and not only the amount.
        Every method of `Quote` that builds a new quote must pass it on. `Tariff.quote` and `OrderEntity.toOrder` also call the constructor, so change them too.
      - >-
        Give `Quote` one more component, which your policy reads, and give `Order` a method like `add`. Call that through
        `OrderChanges.apply` and then call `Repricing.of`, as `AddOrderItem` does. Make both public if your use case is in another package.
        Store the component in `OrderEntity.update`, and read it in `toOrder`.
  - title: Refuse invalid requests
    seconds: 120
    look: Your method on `Order`, beside `Order.add`.
    hints:
      - Two of the refusals are rules of the order, and belong in it. `OrderChanges.apply` gives you a third for free.
      - A failed result rolls the transaction back, so a use that was counted before the refusal is returned by itself.
      - Build the changed order with `Order.repriced`. It gives up a payment that is under way, and that gets the old charge refunded.
  - title: Keep to the limit
    seconds: 120
    look: What happens between reading how many uses are left and taking one. Read the number after you have the lock, in a separate statement.
    hints:
      - Two requests can both read that one use is left. Only the database can make one wait for the other.
      - Either lock the coupon's row before you count, with "for update", or take a use with one conditional update, as `JdbcStock` does.
      - >-
        If you count the orders that hold the coupon and are not cancelled, there is nothing to give back. Give the SQL the statuses as a parameter. If you keep a counter,
        `OrderEvents` is the place that reacts to a cancellation.
  - title: Keep the architecture
    seconds: 120
    look: The class or the migration that the message names.
    hints:
      - Each rule in `ArchitectureTest` gives its reason.
      - If two features need each other, let the order know only a small value, such as a discount, and not the coupon.
      - SQL belongs in `shop-infrastructure`, behind an interface of `shop-usecases`. Changes to a table belong in your own migration.
