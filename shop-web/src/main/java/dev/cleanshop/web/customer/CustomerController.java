package dev.cleanshop.web.customer;

import static dev.cleanshop.core.result.SuccessKind.CREATED;

import dev.cleanshop.core.customer.CustomerFault.CustomerExists;
import dev.cleanshop.core.customer.CustomerFault.CustomerNotFound;
import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.account.CreateCustomer;
import dev.cleanshop.usecases.account.UserDisabled;
import dev.cleanshop.usecases.customer.CustomerView;
import dev.cleanshop.usecases.customer.GetCustomer;
import dev.cleanshop.usecases.customer.ProfileInput;
import dev.cleanshop.usecases.customer.SearchCustomers;
import dev.cleanshop.usecases.customer.UpdateCustomer;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.usecases.pipeline.AccessFault.NotYours;
import dev.cleanshop.usecases.version.Stale;
import dev.cleanshop.web.http.ApiController;
import dev.cleanshop.web.http.ETags;
import dev.cleanshop.web.http.Example;
import dev.cleanshop.web.http.Fails;
import dev.cleanshop.web.http.Succeeds;
import dev.cleanshop.web.http.UseCases;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;

@ApiController
@Tag(name = "People")
class CustomerController {

  private final UseCases useCases;
  private final ETags etags;

  CustomerController(UseCases useCases, ETags etags) {
    this.useCases = useCases;
    this.etags = etags;
  }

  @PostMapping("/api/customers")
  @Operation(
      summary = "Create a customer (admin)",
      description =
          "A new user gets a link to set their password. One who exists is linked, and told so.")
  @Example(
      """
      {"name": "Corner Bakery", "email": "bakery@example.com", "phone": "(5) 555-0142",
       "address": {"street": "8 Harbour Road", "city": "Cork", "country": "Ireland"}}""")
  @Succeeds(value = CREATED, location = "/api/customers/{id}")
  @Fails({Forbidden.class, CustomerExists.class, UserDisabled.class})
  Result<CustomerView> createCustomer(@RequestBody CreateCustomer.Input body) {
    return useCases.send(body);
  }

  @GetMapping("/api/customers")
  @Operation(summary = "List the customers (admin)")
  @Fails(Forbidden.class)
  Result<Page<CustomerView>> listCustomers(
      @Parameter(description = "Words that must all occur in the name or the e-mail address")
          @RequestParam
          @Nullable String q,
      @RequestParam @Nullable String page,
      @RequestParam @Nullable String size) {
    return useCases.send(new SearchCustomers.Input(q, page, size));
  }

  @GetMapping("/api/customers/{id}")
  @Operation(summary = "Show a customer (themselves, admin)")
  @Fails({NotYours.class, CustomerNotFound.class})
  Result<CustomerView> getCustomer(@PathVariable String id, HttpServletResponse response) {
    return useCases
        .send(new GetCustomer.Input(id))
        .onSuccess(customer -> etags.set(customer, customer.version(), response));
  }

  @PutMapping("/api/customers/{id}")
  @Operation(
      summary = "Replace a customer's profile (themselves, admin)",
      description = "A phone or address that is left out is cleared.")
  @Example(
      """
      {"name": "Example Buyer", "phone": "555-0100"}""")
  @Fails({NotYours.class, CustomerNotFound.class, Stale.class})
  Result<CustomerView> updateCustomer(
      @PathVariable String id,
      @RequestBody ProfileInput body,
      @RequestHeader("If-Match") @Nullable String ifMatch,
      HttpServletResponse response) {
    return useCases
        .send(new UpdateCustomer.Input(id, body, ETags.versionsIn(ifMatch)))
        .onSuccess(customer -> etags.set(customer, customer.version(), response));
  }
}
