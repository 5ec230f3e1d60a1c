package dev.cleanshop.usecases.customer;

import static dev.cleanshop.core.Fixtures.anAddress;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.customer.Phone;
import dev.cleanshop.core.customer.Profile;
import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.page.PageRequest;
import dev.cleanshop.usecases.ContractOf;
import dev.cleanshop.usecases.ShopPorts;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What every {@link Customers} and {@link CustomerSearch} does, fake or real. */
@ContractOf({Customers.class, CustomerSearch.class})
public interface CustomersContract extends ShopPorts {

  @Test
  default void aCustomerReadsBackAsSaved() {
    Customers customers = port(Customers.class);
    Customer customer = givenACustomer(aUniqueEmail(), "Ada");
    Customer changed =
        customer
            .withEmail(aUniqueEmail())
            .withProfile(
                new Profile(
                    "Ada Lee", Optional.of(new Phone("555-0100")), Optional.of(anAddress())));
    assertThat(customers.find(customer.id())).contains(customer);

    commit(() -> customers.lock(customer.id()).ifPresent(locked -> customers.save(changed)));

    assertThat(customers.find(customer.id())).contains(changed);
    assertThat(customers.findByUser(customer.userId())).contains(changed);
  }

  @Test
  default void anUnknownCustomerIsAbsent() {
    Customers customers = port(Customers.class);

    assertThat(customers.find(CustomerId.random())).isEmpty();
    assertThat(customers.findByUser(givenAUser().id())).isEmpty();
    commit(() -> assertThat(customers.lock(CustomerId.random())).isEmpty());
  }

  @Test
  default void customersAreFoundByAPartOfTheirNameOrAddressAndSortedByAddress() {
    CustomerSearch search = port(CustomerSearch.class);
    String word = aUniqueWord();
    Customer third = givenACustomer(new Email("c" + word + "@example.com"), "Ada");
    Customer first = givenACustomer(new Email("a" + aUniqueEmail().value()), "Zoe " + word);
    Customer second = givenACustomer(new Email("b" + word + "@example.com"), "Bo");
    givenACustomer();
    var secondPage = new PageRequest(1, 2);

    assertThat(search.search(word, new PageRequest(0, 2)).items()).containsExactly(first, second);
    assertThat(search.search(word, secondPage)).isEqualTo(Page.of(List.of(third), secondPage, 3));
  }

  @Test
  default void aCustomerSearchIgnoresLetterCase() {
    CustomerSearch search = port(CustomerSearch.class);
    String word = aUniqueWord();
    Customer kim = givenACustomer(aUniqueEmail(), word + " Kim");
    var page = new PageRequest(0, 9);

    assertThat(search.search(word + " kim", page).items()).containsExactly(kim);
    assertThat(search.search(word + " KIM", page).items()).containsExactly(kim);
  }

  @Test
  default void aCustomerIsFoundByTheWordsOfTheirCurrentNameInAnyOrderAndWithoutAccents() {
    Customers customers = port(Customers.class);
    CustomerSearch search = port(CustomerSearch.class);
    String word = aUniqueWord();
    Customer jana =
        givenACustomer(new Email(word + "@example.com"), "Jana Schmidt")
            .withProfile(Profile.named("Jana Maria Müller"));
    commit(() -> customers.lock(jana.id()).ifPresent(locked -> customers.save(jana)));
    var page = new PageRequest(0, 9);

    for (String typed : List.of("Jana Müller", "Müller Jana", "muller")) {
      assertThat(search.search(typed + " " + word, page).items()).as(typed).containsExactly(jana);
    }
    assertThat(search.search(jana.email().value(), page).items()).containsExactly(jana);
    assertThat(search.search("Jana Schmidt " + word, page).items()).isEmpty();
  }

  @Test
  default void aCustomerSearchHasNoWildcards() {
    CustomerSearch search = port(CustomerSearch.class);
    String word = aUniqueWord();
    Customer kim = givenACustomer(aUniqueEmail(), word + " Kim");
    var page = new PageRequest(0, 9);

    assertThat(search.search(word + " Kim", page).items()).containsExactly(kim);
    assertThat(search.search(word + " K_m", page).items()).isEmpty();
    assertThat(search.search(word + "%m", page).items()).isEmpty();
  }
}
