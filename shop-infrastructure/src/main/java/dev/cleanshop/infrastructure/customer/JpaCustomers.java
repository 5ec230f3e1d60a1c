package dev.cleanshop.infrastructure.customer;

import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.page.PageRequest;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.infrastructure.search.SearchPredicates;
import dev.cleanshop.usecases.customer.CustomerSearch;
import dev.cleanshop.usecases.customer.Customers;
import java.util.Optional;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;

/** Stores customers with Spring Data JPA. This is the simplest adapter, and a good one to copy. */
@Adapter
class JpaCustomers implements Customers, CustomerSearch {

  private static final Sort BY_EMAIL = Sort.by("email");

  private final CustomerRepository repository;

  JpaCustomers(CustomerRepository repository) {
    this.repository = repository;
  }

  @Override
  public Optional<Customer> find(CustomerId id) {
    return repository.findById(id.value()).map(CustomerEntity::toCustomer);
  }

  @Override
  public Optional<Customer> findByUser(UserId user) {
    return repository.findByUserId(user.value()).map(CustomerEntity::toCustomer);
  }

  @Override
  public Page<Customer> search(String text, PageRequest page) {
    Specification<CustomerEntity> matching =
        (customer, query, where) ->
            new SearchPredicates(text, where).eachWordIn(customer.get("searchText"));
    var rows =
        repository.findBy(
            matching,
            query ->
                query.sortBy(BY_EMAIL).page(Pageable.ofSize(page.size()).withPage(page.page())));
    return Page.of(rows.map(CustomerEntity::toCustomer).toList(), page, rows.getTotalElements());
  }

  @Override
  public Optional<Customer> lock(CustomerId id) {
    return repository.findLockedById(id.value()).map(CustomerEntity::toCustomer);
  }

  @Override
  public void add(Customer customer) {
    repository.save(new CustomerEntity(customer));
  }

  /** JPA notices the change to the loaded entity, and writes it when the transaction commits. */
  @Override
  public void save(Customer customer) {
    repository.findById(customer.id().value()).orElseThrow().update(customer);
  }

  /**
   * @deprecated Use {@link CustomerSearch#search}. This method leaves out the search text.
   */
  @Deprecated
  @Override
  public Page<Customer> list(PageRequest page) {
    return search("", page);
  }
}
