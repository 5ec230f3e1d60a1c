faults:
  dev.cleanshop.core.order.OrderFault.OrderNotFound:
    explanation: >-
      No order has this id.
    example: {id: {value: 3f2b8c1e-5d47-4a9b-8e10-6c7d2f9a0b34}}
  dev.cleanshop.core.order.OrderFault.PriceChanged:
    explanation: >-
      The request named an expectedTotal, and the order's total is different. The metadata has the
      real total. Nothing was ordered or charged.
    example: {expected: {amount: 29.99}, total: {amount: 34.99}, unit: {decimals: 2}}
  dev.cleanshop.core.order.OrderFault.CurrencyChanged:
    explanation: >-
      The shop has changed its currency since this order was placed. An order has one currency, so
      it cannot take a line at today's prices. It can still be confirmed or cancelled.
    example: {ofOrder: USD, ofShop: EUR}
  dev.cleanshop.core.order.OrderFault.NotEditable:
    explanation: >-
      Lines can be added and removed only until the order is confirmed or cancelled.
    example: {status: PROCESSING}
  dev.cleanshop.core.order.OrderFault.DuplicateItem:
    explanation: >-
      An order has one line per product, and it has one for this product.
    example: {sku: {value: MOUSE}}
  dev.cleanshop.core.order.OrderFault.NoSuchItem:
    explanation: >-
      The order has no line for this SKU.
    example: {sku: {value: MOUSE}}
  dev.cleanshop.core.order.OrderFault.NotShipped:
    explanation: >-
      Only an order that was shipped has a tracking number that can be corrected.
  dev.cleanshop.core.order.OrderFault.LastItem:
    explanation: >-
      Removing this line would leave the order empty.
  dev.cleanshop.core.order.OrderFault.InvalidTransition:
    explanation: >-
      An order goes from PENDING through PROCESSING, SHIPPED and DELIVERED to COMPLETED, and can be
      cancelled until it is shipped. The step that was asked for is none of these.
    example: {from: SHIPPED, to: CANCELLED}
  dev.cleanshop.core.order.OrderFault.ChangedWhilePaying:
    explanation: >-
      The order's lines changed while its card was being charged. The order is not confirmed, and
      any money that was taken goes back.
  dev.cleanshop.usecases.order.Idempotency.KeyReused:
    explanation: >-
      Within the last 24 hours this user sent this key with another request. Nothing was
      changed.

parameters:
  status: {type: string, enum: [PENDING, PROCESSING, SHIPPED, DELIVERED, COMPLETED, CANCELLED]}
  from:
    type: string
    format: date-time
    description: Placed at or after this time. A date such as 2026-01-31 is the first day to include
  to:
    type: string
    format: date-time
    description: Placed before this time. A date such as 2026-01-31 is the last day to include
  Idempotency-Key:
    type: string
    description: >-
      Up to 255 printable ASCII characters, such as a UUID, new for each order. Sending it again
      within 24 hours gives the same order, not a second one
