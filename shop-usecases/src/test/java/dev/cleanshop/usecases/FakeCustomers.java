package dev.cleanshop.usecases;

import static java.util.Comparator.comparing;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.page.PageRequest;
import dev.cleanshop.usecases.customer.CustomerSearch;
import dev.cleanshop.usecases.customer.Customers;
import dev.cleanshop.usecases.order.CustomerDirectory;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Customers in a map. */
public final class FakeCustomers implements Customers, CustomerSearch, CustomerDirectory {

  final Map<CustomerId, Customer> stored = new HashMap<>();

  @Override
  public Optional<Customer> find(CustomerId id) {
    return Optional.ofNullable(stored.get(id));
  }

  @Override
  public Optional<Customer> findByUser(UserId user) {
    return stored.values().stream().filter(customer -> customer.userId().equals(user)).findFirst();
  }

  @Override
  public Optional<Customer> lock(CustomerId id) {
    return find(id);
  }

  @Override
  public void add(Customer customer) {
    save(customer);
  }

  @Override
  public void save(Customer customer) {
    stored.put(customer.id(), customer);
  }

  @Override
  public Optional<String> nameOf(CustomerId customer) {
    return find(customer).map(Customer::name);
  }

  @Override
  public Optional<CustomerId> findByEmail(Email email) {
    return stored.values().stream()
        .filter(customer -> customer.email().equals(email))
        .map(Customer::id)
        .findFirst();
  }

  @Override
  public Page<Customer> search(String text, PageRequest page) {

    return Pages.of(
        stored.values().stream()
            .filter(
                customer ->
                    ProductMatcher.hasEachWord(
                        customer.name() + " " + customer.email().value(), text))
            .sorted(comparing(customer -> customer.email().value()))
            .toList(),
        page);
  }

  /**
   * @deprecated Use {@link #search}. This method leaves out the search text.
   */
  @Deprecated
  @Override
  public Page<Customer> list(PageRequest page) {
    return search("", page);
  }
}
