title: Look up the price
teaches: Ports, adapters and pipeline behaviours
minutes: 40
open: [Pricing.java, PriceList.java, ItemInput.java, Item.java, Transact.java, Pipeline.java, JdbcPriceList.java]
steps:
  - title: Ask the catalogue
    look: "`Pricing.lineFor`, and the port `PriceList`."
    hints:
      - "`priceList.offersFor` takes a list, which may have one entry. It returns a map, which may have none."
      - Get the offer for `item.sku()` out of the map. There are two reasons to refuse, and one fault for both.
      - >-
        If the offer is null or not `onSale()`, return a failure of a new `ProductUnavailable` with `at("sku")`.
        Otherwise return a success of `offer.times(item.quantity())`, rounded to `tariff.minorUnit()`.
  - title: Ask once for a basket
    look: "`Pricing.linesFor`."
    hints:
      - Split what you wrote in two, asking and deciding. Only the deciding is done for each item.
      - Give `lineFor` a private twin that takes the item and the map of offers. Both public methods ask once, and then call that.
      - Loop by index. On each result call `mapFaults`, with a function that returns `fault.at` of "items[", the index and "]".
  - title: Remove the price from the input
    look: The records `Item` and `ItemInput`.
    hints:
      - Remove the component from both records, and follow the compile errors.
      - Once a record has two components, its second constructor clashes with the one that Java writes. Delete it.
      - In `ItemInput`, `combine` is left with two results, and `Item::new` joins them.
  - title: Guard every use case
    look: Your new behaviour, and its place in `Pipeline.standardBehaviours`.
    hints:
      - A behaviour that does not call `rest.get()` stops the request. What it returns is then the answer.
      - "`call.useCase().access()` is the rule, and `call.context().caller()` is who asks. `Access.check` returns a result, which `flatMap` goes on from only if it is a success."
      - Return the result of `check`, with a `flatMap` to `rest.get()`. In the list, it goes after `LogAndMeasure` and before `Validate`.
  - title: Write the adapter
    seconds: 120
    look: "`JdbcPriceList.offersFor`, `Sku.key`, and the product table in `V2__catalogue.sql`."
    hints:
      - "`JdbcClient` can test a column with `in` and a named parameter that is a list. Answer an empty list without asking it."
      - Select sku, name, price, active, stock and category from product where sku_key is in the parameter. Set that to the `Sku.key` of each SKU.
      - Give `query` a lambda that turns a row into an `Offer`, wrapping its SKU in a `Sku` and its price in a `Money`. Collect them in a map by `Offer::sku`.
