package dev.cleanshop.labs.checks;

import java.util.List;
import java.util.stream.Stream;

/**
 * One change to the use case: the text {@code was} of its source becomes {@code becomes}.
 *
 * @param kind all that the learner is told of it
 */
record Seed(int step, String kind, String was, String becomes) {

  /** What the changes need, besides the imports of the use case. */
  static final String IMPORTS =
      """
      import dev.cleanshop.core.cart.Cart;
      import dev.cleanshop.core.catalog.Sku;
      import dev.cleanshop.core.pricing.PricingFault;
      import dev.cleanshop.core.pricing.Quantity;
      import dev.cleanshop.core.validation.InputFault;
      import dev.cleanshop.usecases.pipeline.AccessFault;
      import java.util.List;
      """;

  private static final String CUSTOMER = "caller.customerId().orElseThrow()";
  private static final String LOCK = "carts.lock(" + CUSTOMER + ")";
  private static final String LOAD = "carts.of(" + CUSTOMER + ")";
  private static final String LOOK_UP = ".lineFor(item)";
  private static final String ASKED = "input.body().quantity()";
  private static final String BUYERS = "Access.BUYING_CUSTOMER";
  private static final String ONE_MORE =
      "new Item(line.sku(), new Quantity(line.quantity().value() + 1))";
  private static final String OTHER_PRODUCT =
      "new Item(new Sku(line.sku().value() + \"X\"), line.quantity())";

  static final Seed NONE = new Seed(0, "nothing", LOCK, LOCK);

  /** This keeps the behaviour, so no test may notice it. */
  static final Seed REFACTORING =
      new Seed(
          0,
          "the calls",
          "return pricing",
          "if (!%s.items().isEmpty()) carts.save(%s); %s; return pricing"
              .formatted(LOAD, LOCK, LOCK));

  private static final List<Seed> IN_A_SUCCESS =
      List.of(
          new Seed(2, "whether the cart is stored", "carts::save", "cart -> {}"),
          storing("the quantity that is stored for a new product", "old == 0 ? 1 : asked"),
          storing(
              "what is stored when a quantity is raised", "old > 0 && old < asked ? old : asked"),
          storing("what is stored when a quantity is lowered", "Math.max(old, asked)"),
          // The next change of the quantity overwrites the wrong value.
          // So a test finds these two bugs only if it has an assertion after each change.
          storing(
              "the exact quantity just after it is raised",
              "old > 0 && old < asked ? asked + 1 : asked"),
          storing("the exact quantity just after it is lowered", "old > asked ? asked + 1 : asked"),
          new Seed(
              2,
              "whether the other lines of the stored cart stay",
              "carts::save",
              "cart -> carts.save(new Cart(cart.customer(), List.of(item)))"),
          new Seed(
              2,
              "the quantities of the other lines in the stored cart",
              "carts::save",
              "cart -> carts.save(" + withOtherLines("cart", ONE_MORE) + ")"),
          new Seed(
              2,
              "the products of the other lines in the stored cart",
              "carts::save",
              "cart -> carts.save(" + withOtherLines("cart", OTHER_PRODUCT) + ")"),
          showing(
              "the quantity that the result shows",
              "cart.set(new Item(item.sku(), new Quantity(item.quantity().value() + 1))).orElseThrow()"),
          showing(
              "whether the result shows the other lines",
              "new Cart(cart.customer(), List.of(item))"),
          showing(
              "the quantities of the other lines in the result", withOtherLines("cart", ONE_MORE)),
          listing("the products that the result lists", "\"X\"", 0),
          listing("the quantities that the result lists", "\"\"", 1));

  private static final List<Seed> IN_A_REFUSAL =
      List.of(
          // A view can be made only of a product that exists, so an unknown one is still refused.
          new Seed(
              3,
              "whether a product that exists, but is not on sale, is refused",
              LOOK_UP,
              """
              .lineFor(item).map(line -> true).recover(faults -> {
                try {
                  views.of(new Cart(%s, List.of(item)));
                  return Result.success(true);
                } catch (RuntimeException unknownProduct) {
                  return Result.failure(faults);
                }
              })
              """
                  .formatted(CUSTOMER)),
          new Seed(
              3,
              "the fault for a product that is not on sale",
              LOOK_UP,
              LOOK_UP + failingWith("PricingFault.TooManyLines()")),
          refusing("whether a refused product is stored", LOCK + ".set(item).orElseThrow()"),
          refusing(
              "whether the stored cart keeps its lines after a refusal",
              "Cart.empty(" + LOCK + ".customer())"),
          refusing(
              "the quantities in the stored cart after a refusal", withOtherLines(LOCK, ONE_MORE)),
          refusing(
              "the products in the stored cart after a refusal",
              withOtherLines(LOCK, OTHER_PRODUCT)),
          asking("whether a quantity of 0 is refused", 0, 1),
          asking("whether a quantity of 1 is accepted", 1, 0),
          new Seed(
              3,
              "the fault for a wrong quantity",
              ".parse()",
              ".parse()" + failingWith("InputFault.Required().at(\"quantity\")")),
          admitting(
              "whether a customer without the role BUYER is refused",
              "caller.customerId().isPresent()"),
          admitting(
              "whether a caller who is not signed in is refused",
              "caller instanceof Caller.Anonymous"),
          misleading(
              "the fault for a user without the role BUYER", "SignedIn", "NotYours(\"cart\")"),
          misleading("the fault for a caller who is not signed in", "Anonymous", "Forbidden()"));

  private static final List<Seed> IN_THE_LOCK =
      List.of(new Seed(4, "whether the cart is locked before it is changed", LOCK, LOAD));

  static final List<Seed> BUGS =
      Stream.of(IN_A_SUCCESS, IN_A_REFUSAL, IN_THE_LOCK).flatMap(List::stream).toList();

  /** The result stays right, so only a test that looks into the fake can notice this. */
  private static Seed storing(String kind, String quantity) {
    String save =
        """
        cart -> {
          int old = %s.quantityOf(item.sku());
          int asked = item.quantity().value();
          carts.save(cart.set(new Item(item.sku(), new Quantity(%s))).orElseThrow());
        }
        """;
    return new Seed(2, kind, "carts::save", save.formatted(LOAD, quantity));
  }

  /** The stored cart stays right, so only a test that looks at the result can notice this. */
  private static Seed showing(String kind, String cart) {
    return new Seed(2, kind, "views::of", "cart -> views.of(" + cart + ")");
  }

  /** The sums stay right, so only a test that looks at the result's lines can notice this. */
  private static Seed listing(String kind, String suffix, int more) {
    String view =
        """
        cart -> {
          CartView view = views.of(cart);
          List<CartView.Entry> lines = view.items().stream()
              .map(line -> new CartView.Entry(line.sku() + %s, line.name() + %s, line.unitPrice(),
                  line.quantity() + %s, line.lineTotal(), line.available(), line.problem(), line.inStock()))
              .toList();
          return new CartView(lines, view.subtotal(), view.currency(), view.discount(),
              view.adjustments(), view.subtotalAfterDiscount());
        }
        """;
    return new Seed(2, kind, "views::of", view.formatted(suffix, suffix, more));
  }

  /** A copy of the cart, in which each line is changed that the buyer did not ask for. */
  private static String withOtherLines(String cart, String changed) {
    return "new Cart(%s, %s.items().stream().map(line -> line.equals(item) ? line : %s).toList())"
        .formatted(CUSTOMER, cart, changed);
  }

  /** Pass a fault of the same family, so that a test must name the exact fault to notice it. */
  private static String failingWith(String fault) {
    return ".mapFaults(fault -> new " + fault + ")";
  }

  private static Seed refusing(String kind, String stored) {
    return new Seed(3, kind, LOOK_UP, LOOK_UP + ".onFailure(faults -> carts.save(" + stored + "))");
  }

  private static Seed asking(String kind, long asked, long taken) {
    String quantity = "Long.valueOf(%s).equals(%s) ? Long.valueOf(%s) : %s";
    return new Seed(3, kind, ASKED, quantity.formatted(asked, ASKED, taken, ASKED));
  }

  private static Seed admitting(String kind, String alsoAllowed) {
    return checking(kind, alsoAllowed + " ? Result.success(caller) : checked");
  }

  private static Seed misleading(String kind, String callerType, String fault) {
    String refusal = "checked" + failingWith("AccessFault." + fault);
    return checking(
        kind, "caller instanceof Caller.%s ? %s : checked".formatted(callerType, refusal));
  }

  private static Seed checking(String kind, String outcome) {
    String access =
        """
        new Access() {
          public boolean allows(Caller caller) {
            return !check(caller).isFailure();
          }

          public Result<Caller> check(Caller caller) {
            Result<Caller> checked = %s.check(caller);
            return %s;
          }
        }
        """;
    return new Seed(3, kind, BUYERS, access.formatted(BUYERS, outcome));
  }
}
