title: Pin the legacy
teaches: Characterisation tests
minutes: 60
application: legacy
tests: legacy/src/test/java
open: [CheckoutTest.java, ShoppingCartController.java, Shopper.java, Rig.java]
steps:
  - title: Test all that an order does
    look: Your tests in `CheckoutTest`, and `checkout` from the payment to its end.
    seconds: 120
    hints:
      - "`Rig` has a method that shows each thing that a checkout does."
      - >-
        Buy two mugs and two cables, so that the total differs from the goods, and each quantity from 1. The
        receipt's `order()` is the number that `Rig.invoiceOf` wants.
      - >-
        Use `containsExactly` for `Rig.orders()` and `Rig.charges()`, and `isEqualTo` for `Rig.stockOf` and the invoice. Assert that
        `Rig.mails()` has one entry, which contains the buyer's address, the subject and the total. Read `takings` before and after.
  - title: Test the prices
    look: Your tests in `CheckoutTest`, and each comparison with a number in `checkout`.
    seconds: 120
    hints:
      - A threshold needs two tests. One is just below it, and one is exactly at it.
      - >-
        `Shopper.withEarlierOrders` gives a customer a past. `Shopper.types` sets the country.
        `Rig.product` makes goods of exactly 50.00.
      - >-
        Try goods of 49.99 and 50.00; nine and ten of a product; goods of 100.00 after two, three, nine and ten earlier orders;
        goods of 2000.00 after three and after ten earlier orders; a monitor by express; and an order to France.
  - title: Test the dates
    look: Your tests in `CheckoutTest`, and each use of `now` in `checkout`.
    seconds: 120
    hints:
      - The sale needs a month, a day and a category. The surcharge needs express delivery.
      - 6 June 2025 is a Friday. The mug is a gift, and the earbuds are audio.
      - >-
        Try a mug on 30 November, and on 1, 24 and 25 December. Try earbuds and a mouse in the sale. Then send a monitor by express on
        Friday at 17:59 and at 18:00, and on the next three days. On Saturday, also try a mug by express, and standard delivery.
  - title: Test how the rules combine
    look: Your tests in `CheckoutTest`, where `checkout` uses `subtotal`, `fullPriceGoods` and `gold`, and where it writes the invoice.
    seconds: 120
    hints:
      - Look for baskets where a discount carries the goods across a threshold, and for customers whom a rule spares.
      - Goods of 52.00 are above the shipping threshold before a loyalty discount, and below it afterwards.
      - >-
        In the sale, try four gifts at 4.99, ten gifts, a loyal customer, and a gift of 55.00. After three orders, try ten of a product, goods of
        52.00, and a monitor by express on a Saturday. After ten orders, try that monitor, and goods of 49.99 and 50.00.
        Send a mug and a monitor to France.
  - title: Test refusals and bugs
    look: Your tests in `CheckoutTest`, the early returns of `checkout`, and the call of `AcmePay.charge`.
    seconds: 120
    hints:
      - A receipt has a `problem()`. `Shopper.types` can set any field, the hidden ones too.
      - The same shopper can call `pays()` twice. The cent goes missing in `Rig.charges()`, and not in the total.
      - >-
        Give a shopper two earlier orders, and type "card" as `tok_declined`. Assert all that the text lists. Then pay with `tok_ok`, and
        assert that there is no discount. Buy four ducks, and three. Call `types` after `buys`, for example to set "price" to 0.01.
        For the invoice, call `Files.createFile(Config.DATA_DIR.resolve("invoices"))` before you pay.
