faults:
  dev.cleanshop.core.cart.Cart.CartEmpty:
    explanation: >-
      Checking out needs at least one item in the cart. If an earlier checkout got no answer, it may
      have emptied the cart: send an Idempotency-Key to make such a retry safe.
  dev.cleanshop.web.storefront.GuestCartCookie.GuestCartFull:
    explanation: >-
      A guest's cart is kept in a cookie, which has room for about 3,000 characters of SKUs. The API
      has no guest carts, and never answers this.
  dev.cleanshop.core.cart.Cart.CartChanged:
    explanation: >-
      The cart's products or quantities are not the expectedItems that came with the request. It
      was probably changed in another tab. Nothing was ordered.
