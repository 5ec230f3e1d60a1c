faults:
  dev.cleanshop.core.catalog.CatalogFault.ProductNotFound:
    explanation: >-
      No product has this SKU, on sale or not.
    example: {sku: {value: TEAPOT}}
  dev.cleanshop.core.catalog.CatalogFault.SkuTaken:
    explanation: >-
      A product has this SKU already, perhaps in another letter case or off sale.
    example: {sku: {value: MOUSE}}
  dev.cleanshop.core.catalog.CatalogFault.InsufficientStock:
    explanation: >-
      Fewer units are in stock than the request would take. The metadata says how many are
      available. Nothing was reserved.
    example: {sku: {value: MOUSE}, available: 2}
    field: items[1].quantity
  dev.cleanshop.core.catalog.CatalogFault.StockChanged:
    explanation: >-
      The stock is not the expectedStock that came with the change, so nothing was booked. Either
      units were sold meanwhile, or this change has been booked already.
    example: {sku: {value: MOUSE}, stock: 12}
  dev.cleanshop.core.catalog.CatalogFault.StockFull:
    explanation: >-
      The adjustment would raise the stock past its limit.
    example: {sku: {value: MOUSE}}
    field: delta
  dev.cleanshop.usecases.catalog.ImportFault.UnreadableFile:
    explanation: >-
      The file is empty, is not text, or is not well-formed CSV. Nothing was imported.
    example: {reason: The file is empty.}
  dev.cleanshop.usecases.catalog.ImportFault.MissingColumn:
    explanation: >-
      The file's header lacks a column that every product needs. The advice gives the names that it
      may have.
    example: {column: price, names: [price, unitPrice], found: [sku, name, cost]}
  dev.cleanshop.usecases.catalog.ImportFault.UnknownLayout:
    explanation: >-
      The file comes from a program whose columns the shop does not know, such as Wix. Nothing was
      imported.
  dev.cleanshop.usecases.catalog.ImportFault.NotAsPreviewed:
    explanation: >-
      The import would make other changes than the dry run that gave the expectedFingerprint.
      Nothing was imported.
  dev.cleanshop.usecases.catalog.ImportFault.AmbiguousNumber:
    explanation: >-
      A number such as 1,234 is above a thousand in some countries and just above one in others. No
      other price or stock in the file shows which is meant, or they disagree. Nothing was imported.
    example: {written: "1,234"}
    field: line[7].price
  dev.cleanshop.usecases.catalog.ImportFault.TooManyRows:
    explanation: >-
      The file has more than 100,000 rows. Nothing was imported.
  dev.cleanshop.usecases.catalog.ImportFault.ImportBusy:
    explanation: >-
      An instance imports one file at a time, and another is taking long. Try again after the
      seconds in Retry-After.

parameters:
  sku: {type: string, example: MOUSE, description: In any letter case}
  q: {type: string, description: "Words that must all occur in the SKU, name, description or category"}
  category: {type: string, description: In any letter case}
  sort: {type: string, pattern: ^(name|price|-price|relevance)$, description: "`name` (the default), `price`, `-price` or `relevance`"}
  dryRun: {type: boolean, description: "Report what would change, and change nothing"}
  keepStock: {type: boolean, description: "Leave the stock of existing products as it is. The default is false"}
  expectedFingerprint: {type: string, description: "The fingerprint of a dry run. The import then makes exactly the changes of that dry run, or fails"}
  uncountedStock:
    type: integer
    format: int32
    minimum: 0
    description: The stock of a new product that the file calls in stock without a count. The default is 0
