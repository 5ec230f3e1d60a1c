package dev.cleanshop.infrastructure.customer;

import com.google.errorprone.annotations.Keep;
import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.customer.CustomerId;
import dev.cleanshop.core.customer.Phone;
import dev.cleanshop.core.customer.Profile;
import dev.cleanshop.infrastructure.search.SearchText;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A row of the customer table. */
@Entity
@Table(name = "customer")
class CustomerEntity {

  @Id private UUID id;
  private UUID userId;
  private String email;
  private String name;
  private @Nullable String phone;
  @Embedded private @Nullable AddressColumns address;

  /** Only searches read these two. */
  @Keep private String searchName;

  @Keep private String searchText;

  /** It is null until the row is stored. That tells Spring Data to insert the row. */
  @Keep @Version private @Nullable Long version;

  CustomerEntity() {}

  CustomerEntity(Customer customer) {
    id = customer.id().value();
    userId = customer.userId().value();
    update(customer);
  }

  final void update(Customer customer) {
    Profile profile = customer.profile();
    email = customer.email().value();
    name = profile.name();
    phone = profile.phone().map(Phone::value).orElse(null);
    address = profile.address().map(AddressColumns::of).orElse(null);
    searchName = SearchText.words(name);
    searchText = searchTextOf(name, email);
  }

  static String searchTextOf(String name, String email) {
    return SearchText.words(name + " " + email);
  }

  Customer toCustomer() {
    var profile =
        new Profile(
            name,
            Optional.ofNullable(phone).map(Phone::new),
            Optional.ofNullable(address).map(AddressColumns::toAddress));
    return new Customer(new CustomerId(id), new UserId(userId), new Email(email), profile);
  }
}
