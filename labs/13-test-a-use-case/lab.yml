title: Test a use case
teaches: Fakes and unit tests
minutes: 25
application: use_cases
tests: shop-usecases/src/test/java
open: [InMemoryCarts.java, SetCartItemTest.java, SetCartItem.java, Carts.java]
steps:
  - title: Write the fake
    look: "`InMemoryCarts`, and the comments in the port `Carts`."
    hints:
      - The real adapter has a table with one cart for each customer. Which collection is like that table?
      - Use a `Map` from `CustomerId` to `Cart`, in a field that is not static. A cart knows its `customer()`.
      - "`save` puts the cart in the map. `of` calls `getOrDefault`, with `Cart.empty` as the default."
  - title: Test a success
    seconds: 30
    look: Your tests in `SetCartItemTest`, and `SetCartItem.handle`.
    hints:
      - A successful call has two effects. It returns a view, and it stores a cart. Assert both.
      - Some bugs are visible only if the cart already has something in it, or if a quantity is more than 1.
      - >-
        Set 1 mug and then 3 pens. Assert each product and quantity in the `items()` of the view, and of the cart in your fake. In two
        more tests, change 3 mugs to 5 and to 2, and assert the stored quantity.
  - title: Test the refusals
    seconds: 30
    look: Your tests in `SetCartItemTest`, and all three methods of `SetCartItem`.
    hints:
      - Each of the methods `access`, `validate` and `handle` can refuse. Write a test for each.
      - Only one thing may be wrong in each test. So call `givenAProduct` in all of them, and assert the fault with `hasFault`.
      - >-
        Set a mug, and then a product that is not on sale. Assert the fault, and that the cart has only the mug, with the same quantity. Then assert the
        fault for a quantity of 0, for a copy of `buyer` whose role is `ADMIN`, and for `new Caller.Anonymous()`.
  - title: Make the fake strict
    seconds: 30
    look: "`InMemoryCarts.lock` and `InMemoryCarts.save`."
    hints:
      - You need no new test. Your fake must notice the mistake.
      - Let the fake remember which customers' carts were locked.
      - Add the customer to a `Set` in `lock`. In `save`, first remove the customer, and throw an exception if the set did not have them.
