package dev.cleanshop.web.storefront;

import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.validation.Fields.required;
import static java.util.stream.Collectors.toMap;

import dev.cleanshop.core.order.OrderStatus;
import dev.cleanshop.core.pricing.Quantity;
import dev.cleanshop.core.pricing.Quote;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.core.validation.Parse;
import dev.cleanshop.usecases.cart.CartView;
import dev.cleanshop.usecases.cart.SetCartItem;
import dev.cleanshop.usecases.customer.PostalAddress;
import dev.cleanshop.usecases.pricing.QuoteView;
import dev.cleanshop.web.http.FormBody;
import dev.cleanshop.web.http.Open;
import dev.cleanshop.web.page.Pages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The cart is one form, so each of its buttons saves the quantities that were typed. */
@Controller
class CartPageController {

  private static final String SHOWN = "shown.";

  private final CurrentCart cart;
  private final KnownBuyer buyer;
  private final Pages pages;

  CartPageController(CurrentCart cart, KnownBuyer buyer, Pages pages) {
    this.cart = cart;
    this.buyer = buyer;
    this.pages = pages;
  }

  @Open
  @GetMapping("/cart")
  ModelAndView cart() {
    return pages.show(cart.view(), view -> view.items().isEmpty() ? empty(view) : withQuotes(view));
  }

  /** The goods may be in an order that was not paid. */
  private ModelAndView empty(CartView view) {
    var page = new ModelAndView("storefront/cart", "cart", view);
    buyer
        .lastOrder()
        .filter(order -> !OrderStatus.sales().contains(order.status()))
        .ifPresent(order -> page.addObject("lastOrder", order));
    return page;
  }

  /** One quote for each shipping option, so that the buyer sees what each would cost. */
  private ModelAndView withQuotes(CartView view) {
    String country =
        buyer.customer().flatMap(buyer::addressOf).map(PostalAddress::country).orElse(null);
    List<QuoteView> quotes =
        Stream.of(ShippingOption.values())
            .flatMap(option -> cart.quote(view, option, country).stream())
            .toList();
    Map<String, Integer> quantities =
        view.items().stream()
            .collect(toMap(line -> lineOf(line.sku()) + ".quantity", CartView.Entry::quantity));
    return new ModelAndView(
            "storefront/cart", Map.of("cart", view, "quotes", quotes, "initial", quantities))
        .addObject("country", country)
        .addObject(
            "extraAbroad",
            quotes.stream()
                .findFirst()
                .flatMap(quote -> cart.extraAbroad(view, quote))
                .orElse(null));
  }

  @Open
  @PostMapping("/cart")
  ModelAndView update(@RequestParam Map<String, String> typed, @FormBody ShippingChoice choice) {
    return pages.proceed(
        saveQuantities(typed),
        saved -> choice.at(typed.containsKey("checkout") && canBeOrdered() ? "/checkout" : "/cart"),
        this::cart);
  }

  @Open
  @PostMapping("/cart/items/{sku}/remove")
  ModelAndView remove(
      @PathVariable String sku,
      @RequestParam Map<String, String> typed,
      @FormBody ShippingChoice choice) {
    typed.remove(SHOWN + sku);
    return pages.proceed(
        cart.remove(sku).flatMap(removed -> saveQuantities(typed)),
        saved -> choice.at("/cart"),
        this::cart);
  }

  private boolean canBeOrdered() {
    return cart.view()
        .map(view -> view.items().stream().allMatch(CartView.Entry::available))
        .orElse(false);
  }

  /** Saves only what the buyer has changed, so an old tab does not undo the work of a newer one. */
  private Result<Unit> saveQuantities(Map<String, String> typed) {
    var faults = new ArrayList<Fault>();
    for (String name :
        typed.keySet().stream()
            .filter(it -> it.startsWith(SHOWN))
            .limit(Quote.MAX_LINES)
            .toList()) {
      String sku = name.substring(SHOWN.length());
      String quantity = typed.getOrDefault(lineOf(sku) + ".quantity", "");
      if (!quantity.equals(typed.get(name))) faults.addAll(save(sku, quantity).faults());
    }
    return faults.isEmpty() ? Result.done() : failure(faults);
  }

  private Result<?> save(String sku, String quantity) {
    return required("quantity", quantity, text -> Parse.wholeNumber(text, 1, Quantity.MAX))
        .flatMap(number -> cart.set(sku, new SetCartItem.Body((long) number)))
        .mapFaults(fault -> fault.at(lineOf(sku)));
  }

  private static String lineOf(String sku) {
    return "items." + sku;
  }
}
