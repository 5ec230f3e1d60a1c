title: Cut seams
teaches: Seams and dependency injection
minutes: 50
application: legacy
tests: legacy/src/test/java
open: [ShoppingCartController.java, LegacyApplication.java]
steps:
  - title: Inject the clock, and keep all behaviour
    look: The call of `LocalDateTime.now` in `ShoppingCartController.checkout`.
    seconds: 90
    hints:
      - >-
        If a test fails, its name in `CheckoutTest` says which rule has changed. Otherwise: `LocalDateTime.now`
        has an overload that takes a `Clock`.
      - Spring fills a constructor's parameters with beans, so there must be a bean of the type `Clock`.
      - >-
        Give the controller a final field for a `Clock`, and a constructor that sets it. Call
        `LocalDateTime.now(clock)`. In `LegacyApplication`, add a `@Bean` method that returns `Clock.systemDefaultZone()`.
  - title: Put mail behind an interface
    look: The block at the end of `checkout` that ends in `Transport.send`.
    seconds: 30
    hints:
      - Which values of `checkout` does the block use? They are the parameters of your interface's one method.
      - The controller must name only the interface. If it says `new` for your class, or catches `MessagingException`, there is no seam yet.
      - >-
        Declare an interface with `send(to, subject, text)`. Paste the whole block, its `if` and its `catch`
        too, into a `@Component` that implements it. Add the interface to the controller's constructor, and call it.
  - title: Put payment behind an interface
    look: The line of `checkout` that has `new AcmePay()`.
    seconds: 30
    hints:
      - It is step 2 again, but this method returns something, and can fail.
      - A `boolean` and an `IOException` are enough for the three outcomes. An enum would do too.
      - >-
        Declare an interface with `charge(reference, card, amount)` that returns a `boolean` and may throw
        `IOException`. A `@Component` implements it by calling `AcmePay`, with the same cast to `long` as before.
  - title: Extract the pricing
    look: "`checkout`, from `fullPriceGoods` to `total`."
    hints:
      - List what those lines read, and what they set. The first list is your input, and the second your result.
      - They read prices, quantities, categories, `earlierOrders`, `express`, the country and `now`. Only `earlierOrders` needs SQL, and that stays behind.
      - >-
        Make a record of `amounts`, `subtotal`, `discount`, `shipping`, `surcharge` and `total`. Paste the sums into a
        static method of a new class that returns it. The controller passes the values in, and reads the record.
