package dev.cleanshop.web.order;

import static dev.cleanshop.core.result.SuccessKind.CREATED;

import dev.cleanshop.core.account.AccountFault.EmailUnverified;
import dev.cleanshop.core.catalog.CatalogFault.InsufficientStock;
import dev.cleanshop.core.customer.CustomerFault.CustomerNotFound;
import dev.cleanshop.core.order.OrderFault.CurrencyChanged;
import dev.cleanshop.core.order.OrderFault.DuplicateItem;
import dev.cleanshop.core.order.OrderFault.LastItem;
import dev.cleanshop.core.order.OrderFault.NoSuchItem;
import dev.cleanshop.core.order.OrderFault.NotEditable;
import dev.cleanshop.core.order.OrderFault.OrderNotFound;
import dev.cleanshop.core.order.OrderFault.PriceChanged;
import dev.cleanshop.core.page.CursorPage;
import dev.cleanshop.core.pricing.PricingFault.ProductUnavailable;
import dev.cleanshop.core.pricing.PricingFault.TooManyLines;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.order.AddOrderItem;
import dev.cleanshop.usecases.order.GetOrder;
import dev.cleanshop.usecases.order.Idempotency.KeyReused;
import dev.cleanshop.usecases.order.ListOrders;
import dev.cleanshop.usecases.order.OrderView;
import dev.cleanshop.usecases.order.PlaceOrder;
import dev.cleanshop.usecases.order.RemoveOrderItem;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.AccessFault.NotYours;
import dev.cleanshop.usecases.pricing.ItemInput;
import dev.cleanshop.web.http.ApiController;
import dev.cleanshop.web.http.Example;
import dev.cleanshop.web.http.Fails;
import dev.cleanshop.web.http.Succeeds;
import dev.cleanshop.web.http.UseCases;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;

@ApiController
@Tag(name = "Orders")
class OrderController {

  private final UseCases useCases;

  OrderController(UseCases useCases) {
    this.useCases = useCases;
  }

  @PostMapping("/api/orders")
  @Operation(
      summary = "Place an order",
      description =
          "Prices come from the catalogue, and the stock is reserved at once. An admin names a `customerId`. Without a `recipient`, the parcel has the customer's name.")
  @Example(
      """
      {"items": [{"sku": "LAPTOP", "quantity": 1}, {"sku": "MOUSE", "quantity": 2},
                 {"sku": "KEYBOARD", "quantity": 1}],
       "shippingAddress": {"street": "1 Main Street", "city": "Springfield", "country": "USA"},
       "shippingOption": "STANDARD", "paymentMethod": "CARD"}""")
  @Succeeds(value = CREATED, location = "/api/orders/{id}")
  @Fails({
    Forbidden.class,
    EmailUnverified.class,
    NotYours.class,
    CustomerNotFound.class,
    ProductUnavailable.class,
    InsufficientStock.class,
    PriceChanged.class,
    KeyReused.class
  })
  Result<OrderView> placeOrder(
      @RequestBody PlaceOrder.Body body, @RequestHeader("Idempotency-Key") @Nullable String key) {
    return useCases.send(new PlaceOrder.Input(body, key));
  }

  @GetMapping("/api/orders/{id}")
  @Operation(summary = "Show an order")
  @Fails({NotYours.class, OrderNotFound.class})
  Result<OrderView> getOrder(@PathVariable String id) {
    return useCases.send(new GetOrder.Input(id));
  }

  @GetMapping("/api/orders")
  @Operation(summary = "List my orders, newest first", description = "An admin sees everybody's.")
  Result<CursorPage<OrderView>> listOrders(
      @Parameter(description = "An order number, a customer's e-mail address, or a name")
          @RequestParam
          @Nullable String q,
      @RequestParam @Nullable String status,
      @RequestParam @Nullable String from,
      @RequestParam @Nullable String to,
      @RequestParam @Nullable String size,
      @RequestParam @Nullable String cursor) {
    return useCases.send(new ListOrders.Input(status, from, to, size, cursor, false, q));
  }

  @PostMapping("/api/orders/{id}/items")
  @Operation(summary = "Add a line to a pending order")
  @Example(
      """
      {"sku": "MUG", "quantity": 1}""")
  @Fails({
    NotYours.class,
    OrderNotFound.class,
    NotEditable.class,
    DuplicateItem.class,
    CurrencyChanged.class,
    TooManyLines.class,
    ProductUnavailable.class,
    InsufficientStock.class
  })
  Result<OrderView> addOrderItem(@PathVariable String id, @RequestBody ItemInput body) {
    return useCases.send(new AddOrderItem.Input(id, body));
  }

  @DeleteMapping("/api/orders/{id}/items/{sku}")
  @Operation(summary = "Remove a line from a pending order")
  @Fails({NotYours.class, OrderNotFound.class, NotEditable.class, NoSuchItem.class, LastItem.class})
  Result<OrderView> removeOrderItem(@PathVariable String id, @PathVariable String sku) {
    return useCases.send(new RemoveOrderItem.Input(id, sku));
  }
}
