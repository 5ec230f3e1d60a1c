package dev.cleanshop.usecases.order;

import static dev.cleanshop.core.Fixtures.aProduct;
import static dev.cleanshop.core.Fixtures.anAddress;
import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static dev.cleanshop.usecases.InMemoryShop.anAdmin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.order.PaymentMethod;
import dev.cleanshop.core.pricing.ShippingOption;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.customer.PostalAddress;
import dev.cleanshop.usecases.customer.ProfileInput;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pricing.ItemInput;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FindingOrdersTest {

  private final InMemoryShop shop = new InMemoryShop();
  private final Caller ada = customer("ada@example.com", "Ada");
  private final Caller bo = customer("bo@example.com", "Bo");

  private Caller customer(String email, String name) {
    User user = User.invite(new Email(email), Set.of(BUYER));
    shop.users.add(user).orElseThrow();
    shop.customers.add(Customer.of(user, new ProfileInput(name, null, null).parse().orElseThrow()));
    return shop.callers.of(user);
  }

  private Result<OrderView> order(Caller caller, String recipient) {
    shop.catalog.put(aProduct("MUG", "10", 9));
    var body =
        new PlaceOrder.Body(
            List.of(new ItemInput("MUG", 1L)),
            PostalAddress.of(anAddress()),
            ShippingOption.STANDARD,
            PaymentMethod.INVOICE,
            null,
            null,
            recipient);
    return shop.run(
        new PlaceOrder(shop.checkout, shop.customers, shop.idempotency),
        new PlaceOrder.Input(body, null),
        caller);
  }

  private Result<List<String>> recipientsFound(String q, Caller caller) {
    return shop.run(
            new ListOrders(shop.orders, ZoneOffset.UTC, shop.customers),
            new ListOrders.Input(null, null, null, null, null, false, q),
            caller)
        .map(page -> page.items().stream().map(OrderView::recipient).toList());
  }

  @Test
  void theRecipientIsTheCustomerUnlessAnotherIsNamed() {
    assertThat(order(ada, null).map(OrderView::recipient)).succeededWith("Ada");
    assertThat(order(ada, "Her mother").map(OrderView::recipient)).succeededWith("Her mother");
    assertThat(order(ada, "x".repeat(201))).failedWith("input.too_long at recipient");
  }

  @Test
  void anAdminFindsOrdersByNumberOrByEmailAddress() {
    String number = order(ada, null).orElseThrow().number();
    order(bo, null).orElseThrow();

    assertThat(recipientsFound(number, anAdmin())).succeededWith(List.of("Ada"));
    assertThat(recipientsFound(number.replace("CS-", " #"), anAdmin()))
        .succeededWith(List.of("Ada"));
    assertThat(recipientsFound("BO@example.com", anAdmin())).succeededWith(List.of("Bo"));
    assertThat(recipientsFound("nobody@example.com", anAdmin())).succeededWith(List.of());
  }

  @Test
  void anyOtherTextIsAName() {
    order(ada, "Kim @ home").orElseThrow();
    order(bo, null).orElseThrow();

    assertThat(recipientsFound("Ada", anAdmin())).succeededWith(List.of("Kim @ home"));
    assertThat(recipientsFound("kim @", anAdmin())).succeededWith(List.of("Kim @ home"));
    assertThat(recipientsFound("x".repeat(201), anAdmin())).failedWith("input.too_long at q");
  }

  @Test
  void aBuyerFindsOnlyTheirOwnOrders() {
    String number = order(ada, null).orElseThrow().number();

    assertThat(recipientsFound(number, ada)).succeededWith(List.of("Ada"));
    assertThat(recipientsFound(number, bo)).succeededWith(List.of());
    assertThat(recipientsFound("ada@example.com", bo)).succeededWith(List.of());
    assertThat(recipientsFound("Ada", bo)).succeededWith(List.of());
  }
}
