package dev.cleanshop.web.storefront;

import static dev.cleanshop.web.page.Pages.seeOther;
import static java.util.Objects.requireNonNullElse;

import dev.cleanshop.core.cart.Cart.CartChanged;
import dev.cleanshop.core.catalog.CatalogFault.InsufficientStock;
import dev.cleanshop.core.order.OrderFault.PriceChanged;
import dev.cleanshop.core.pricing.PricingFault.ProductUnavailable;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.cart.CheckOutCart;
import dev.cleanshop.usecases.cart.SetCartItem;
import dev.cleanshop.usecases.customer.CustomerView;
import dev.cleanshop.usecases.order.ConfirmOrder;
import dev.cleanshop.usecases.order.Idempotency.KeyReused;
import dev.cleanshop.usecases.pricing.QuoteView;
import dev.cleanshop.web.http.FormBody;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.page.Flash;
import dev.cleanshop.web.page.Pages;
import dev.cleanshop.web.page.ProfileForm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/**
 * The form carries an idempotency key and the bill that it showed. So it orders once, and only
 * those goods at that price.
 */
@Controller
class CheckoutPageController {

  private final UseCases useCases;
  private final CurrentCart cart;
  private final KnownBuyer buyer;
  private final Pages pages;
  private final OrderPages orders;
  private final Flash flash;

  CheckoutPageController(
      UseCases useCases,
      CurrentCart cart,
      KnownBuyer buyer,
      Pages pages,
      OrderPages orders,
      Flash flash) {
    this.useCases = useCases;
    this.cart = cart;
    this.buyer = buyer;
    this.pages = pages;
    this.orders = orders;
    this.flash = flash;
  }

  /** An empty cart, such as the one that the back button finds, has nothing to check out. */
  @GetMapping("/checkout")
  ModelAndView start(@FormBody ShippingChoice choice) {
    if (cartIsEmpty()) return seeOther("/cart");
    var initial =
        new HashMap<>(Map.of("key", UUID.randomUUID().toString(), "paymentMethod", "CARD"));
    Optional<CustomerView> customer = buyer.customer();
    customer.ifPresent(it -> initial.put("recipient", it.name()));
    customer
        .flatMap(buyer::addressOf)
        .ifPresent(to -> initial.putAll(ProfileForm.fieldsOf("shippingAddress", to)));
    initial.putAll(flash.takeTyped());
    ShippingOption option = requireNonNullElse(choice.shippingOption(), ShippingChoice.in(initial));
    return form(option, initial.get("shippingAddress.country")).addObject("initial", initial);
  }

  private boolean cartIsEmpty() {
    return cart.view().map(view -> view.items().isEmpty()).orElse(true);
  }

  /** The total depends on the country, so the form shows it for the country that it holds. */
  private ModelAndView form(@Nullable ShippingOption option, @Nullable String country) {
    return pages.show(
        cart.view(),
        view -> {
          var page = new ModelAndView("storefront/checkout", "cart", view);
          cart.quote(view, option, country)
              .ifPresent(
                  quote ->
                      page.addObject("quote", quote)
                          .addObject("shown", ShownBill.of(quote).inputs())
                          .addObject("extraAbroad", cart.extraAbroad(view, quote).orElse(null)));
          return page;
        });
  }

  @PostMapping("/checkout")
  ModelAndView checkOut(
      @FormBody CheckOutCart.Body terms,
      @FormBody ConfirmOrder.Body card,
      @RequestParam Map<String, String> typed) {
    var shown = new ShownBill(typed);
    CheckOutCart.Body body = shown.items().isEmpty() ? terms : terms.expecting(shown.items());
    return useCases
        .send(new CheckOutCart.Input(body, typed.get("key")))
        .fold(
            order -> orders.pay(order.id().toString(), card),
            faults -> refused(faults, terms, shown));
  }

  private ModelAndView refused(List<Fault> faults, CheckOutCart.Body terms, ShownBill shown) {
    // This form has made an order already, and was sent again with something changed.
    if (faults.get(0).as(KeyReused.class).isPresent()) return seeOther("/orders");
    // Another tab may have ordered these goods. The cart's page then says so.
    if (cartIsEmpty()) return seeOther("/cart");
    ModelAndView page = form(terms.shippingOption(), terms.shippingAddress().country());
    if (page.getModel().get("quote") instanceof QuoteView quote) {
      page.addObject("totalBefore", terms.expectedTotal())
          .addObject("otherItems", shown.hasOtherItemsThan(quote))
          .addObject("changes", shown.changesIn(quote));
    }
    // The page explains these faults itself, with amounts and the names of the products.
    List<Fault> others = faults.stream().filter(fault -> !isAboutTheBill(fault)).toList();
    return pages.withErrors(page, faults).addObject("faults", others);
  }

  private static boolean isAboutTheBill(Fault fault) {
    return Stream.of(
            PriceChanged.class,
            CartChanged.class,
            InsufficientStock.class,
            ProductUnavailable.class)
        .anyMatch(type -> fault.as(type).isPresent());
  }

  // The buttons for the next three routes are inside the form, so what was typed comes along.

  @PostMapping("/checkout/remove/{sku}")
  ModelAndView remove(@PathVariable String sku, @FormBody ShippingChoice choice) {
    return keepingWhatWasTyped(cart.remove(sku), choice.at("/checkout"));
  }

  @PostMapping("/checkout/items/{sku}")
  ModelAndView takeFewer(
      @PathVariable String sku, @FormBody SetCartItem.Body fewer, @FormBody ShippingChoice choice) {
    return keepingWhatWasTyped(cart.set(sku, fewer), choice.at("/checkout"));
  }

  @PostMapping("/checkout/back")
  ModelAndView backToTheCart(@FormBody ShippingChoice choice) {
    return keepingWhatWasTyped(Result.done(), choice.at("/cart"));
  }

  private ModelAndView keepingWhatWasTyped(Result<?> step, String next) {
    flash.keepTypedFor("/checkout");
    return pages.show(step, done -> seeOther(next));
  }
}
