title: Strangle it
teaches: Strangler fig and anti-corruption layer
minutes: 50
application: legacy
open: [CleanCheckout.java, ShoppingCartController.java, CleanApi.java, checkout.html]
steps:
  - title: Send the order to the clean shop
    look: "`CleanCheckout.checkout`, and the place where `ShoppingCartController.checkout` calls it."
    seconds: 180
    hints:
      - >-
        The controller needs a constructor that takes a `CleanCheckout`, and one `if` just above
        `LocalDateTime.now`. The form's lines are in `getParameterValues("sku")` and its like.
      - >-
        `ShopClient.post` takes a path, a body such as a `Map`, and the class of the answer, which is
        `CleanOrder` for both calls. Parse each quantity, since the API refuses a number in quotes.
      - >-
        Chain with `flatMap`: `CleanApi.asAdmin`, `CleanApi.customerIdOf`, `CleanApi.sendEarlierOrders`, the post that places, and the post that
        confirms. Then call `OrderCopies.copy`, remove the user from `StoreController.CARTS`, and return
        "redirect:/orders/" with the copy's number.
  - title: Translate the refusals
    look: The end of `CleanCheckout.checkout`.
    seconds: 180
    hints:
      - "`orElseThrow` turns a declined card into an error page. How does the old code report one?"
      - "`Result.fold` takes two functions: one for the value, and one for the list of faults. Keep every call in the chain, so that no failure is lost."
      - >-
        In the second function, add the first fault's `message()` to the model as "problem", and return
        "checkout". A `Fault` comes from the package `dev.cleanshop.core.result`.
  - title: Give the form a key
    look: Where the key is made and passed on, in `ShoppingCartController`, `checkout.html` and `CleanCheckout`.
    seconds: 180
    hints:
      - The key travels from the model to a hidden input, to the request, to a header. Follow it through all four.
      - "`ShopClient.withHeader` returns a new client. A page that is shown after a refusal needs the key in its model too."
      - >-
        In `checkoutPage`, add a random `UUID` to the model, and show it in a hidden input with `th:value`. In
        the controller's `checkout`, put the form's key back in the model before anything is refused. In
        `CleanCheckout`, send it as the header when placing, and put a new one in the model if the fault's
        `code()` says that the key was reused. If the form's key is not a UUID, make a new one.
  - title: Survive a crash
    look: Where `CleanCheckout` turns a fault into a problem, and what `ShoppingCartController` does afterwards.
    seconds: 180
    hints:
      - A fault has a `kind()` as well as a `code()`. Which kind does `ClientFault` give to no answer?
      - It is one more case beside the reused key, and it keeps the key that the form had.
      - >-
        If the fault's `kind()` is `FailureKind.UNAVAILABLE`, set "problem" to a sentence of your own that asks
        the buyer to try again. Return "checkout" as for any fault.
