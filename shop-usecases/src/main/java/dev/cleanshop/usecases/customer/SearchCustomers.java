package dev.cleanshop.usecases.customer;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.Results.combine;
import static dev.cleanshop.core.validation.Fields.optional;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.page.PageRequest;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.validation.Parse;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Query;
import dev.cleanshop.usecases.pipeline.Request;
import org.jspecify.annotations.Nullable;

/**
 * Shows an admin the customers: all of them, or those with some words in their name or e-mail
 * address.
 */
public final class SearchCustomers
    implements Query<SearchCustomers.Input, SearchCustomers.Command, Page<CustomerView>> {

  private static final int MAX_TEXT = 254;

  public record Input(@Nullable String q, @Nullable String page, @Nullable String size)
      implements Request<Page<CustomerView>> {

    /**
     * @deprecated Use the longer constructor. This one leaves out the size of the page.
     */
    @Deprecated
    public Input(@Nullable String q, @Nullable String page) {
      this(q, page, null);
    }
  }

  public record Command(String text, PageRequest page) {}

  private final CustomerSearch customers;

  public SearchCustomers(CustomerSearch customers) {
    this.customers = customers;
  }

  @Override
  public Access access() {
    return Access.anyOf(ADMIN);
  }

  @Override
  public Result<Command> validate(Input input) {
    return combine(
        optional("q", input.q(), text -> Parse.text(text, MAX_TEXT)).map(text -> text.orElse("")),
        PageRequest.parse(input.page(), input.size()),
        Command::new);
  }

  @Override
  public Result<Page<CustomerView>> handle(Command command, Caller caller) {
    // An address with an international domain is stored in its ASCII spelling.
    String text = Email.parse(command.text()).map(Email::value).orElse(command.text());
    return success(customers.search(text, command.page()).map(CustomerView::of));
  }
}
