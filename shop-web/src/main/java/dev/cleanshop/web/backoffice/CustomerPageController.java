package dev.cleanshop.web.backoffice;

import dev.cleanshop.usecases.account.CreateCustomer;
import dev.cleanshop.usecases.account.GetUser;
import dev.cleanshop.usecases.account.UserView;
import dev.cleanshop.usecases.customer.CustomerView;
import dev.cleanshop.usecases.customer.GetCustomer;
import dev.cleanshop.usecases.customer.ProfileInput;
import dev.cleanshop.usecases.customer.SearchCustomers;
import dev.cleanshop.usecases.customer.UpdateCustomer;
import dev.cleanshop.usecases.order.ListOrders;
import dev.cleanshop.web.http.FormBody;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.page.Pages;
import dev.cleanshop.web.page.ProfileForm;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class CustomerPageController {

  private final UseCases useCases;
  private final Pages pages;

  CustomerPageController(UseCases useCases, Pages pages) {
    this.useCases = useCases;
    this.pages = pages;
  }

  @GetMapping("/staff/customers")
  ModelAndView list(@RequestParam @Nullable String q, @RequestParam @Nullable String page) {
    return pages.show(
        useCases.send(new SearchCustomers.Input(q, page, null)),
        customers -> new ModelAndView("backoffice/customers", "customers", customers));
  }

  @GetMapping("/staff/customers/{id}")
  ModelAndView customer(@PathVariable String id, @RequestParam @Nullable String cursor) {
    return pages.show(
        useCases
            .mayAsk(SearchCustomers.Input.class)
            .flatMap(staff -> useCases.send(new GetCustomer.Input(id)))
            .flatMap(
                customer ->
                    useCases.send(
                        new ListOrders.Input(
                            null, null, null, null, cursor, false, customer.email())),
                (customer, orders) ->
                    Map.of(
                        "customer",
                        customer,
                        "user",
                        userOf(customer),
                        "orders",
                        orders,
                        "initial",
                        ProfileForm.fieldsOf(customer))),
        model -> new ModelAndView("backoffice/customer", model));
  }

  @PostMapping("/staff/customers/{id}")
  ModelAndView update(
      @PathVariable String id,
      @FormBody ProfileInput form,
      @RequestParam @Nullable String version) {
    return pages.proceed(
        useCases.send(new UpdateCustomer.Input(id, form, Stream.ofNullable(version).toList())),
        CustomerPageController::saved,
        () -> customer(id, null));
  }

  @GetMapping("/staff/new-customer")
  ModelAndView createForm() {
    return pages.show(
        useCases.mayAsk(CreateCustomer.Input.class),
        staff -> new ModelAndView("backoffice/new-customer"));
  }

  @PostMapping("/staff/new-customer")
  ModelAndView create(@FormBody CreateCustomer.Input form) {
    return pages.proceed(useCases.send(form), CustomerPageController::saved, this::createForm);
  }

  private UserView userOf(CustomerView customer) {
    return useCases.send(new GetUser.Input(customer.userId().toString())).orElseThrow();
  }

  private static String saved(CustomerView customer) {
    return "/staff/customers/" + customer.id() + "?saved";
  }
}
