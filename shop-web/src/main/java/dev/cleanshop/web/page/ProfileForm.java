package dev.cleanshop.web.page;

import static java.util.Objects.requireNonNullElse;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.account.WhoAmI;
import dev.cleanshop.usecases.customer.CustomerView;
import dev.cleanshop.usecases.customer.GetCustomer;
import dev.cleanshop.usecases.customer.PostalAddress;
import dev.cleanshop.usecases.pipeline.AccessFault.Forbidden;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.language.Languages;
import java.util.HashMap;
import java.util.Map;

/** The form for a customer's name, phone number and address, which buyers and admins both use. */
public final class ProfileForm {

  private ProfileForm() {}

  /** Fails for a user who is not a customer. */
  public static Result<CustomerView> ownCustomer(UseCases useCases) {
    return useCases
        .mayAsk(WhoAmI.Input.class)
        .flatMap(caller -> Result.from(caller.customerId(), Forbidden::new))
        .flatMap(id -> useCases.send(new GetCustomer.Input(id.value().toString())));
  }

  /** The values that the form starts with. A conflict shows the whole address as one text. */
  public static Map<String, String> fieldsOf(CustomerView customer) {
    var fields =
        new HashMap<>(
            Map.of(
                "name",
                customer.name(),
                "phone",
                requireNonNullElse(customer.phone(), ""),
                "address",
                "",
                "version",
                customer.version().token()));
    PostalAddress to = customer.address();
    if (to != null) {
      fields.putAll(fieldsOf("address", to));
      fields.put("address", String.join(", ", to.lines(Languages.current())));
    }
    return fields;
  }

  public static Map<String, String> fieldsOf(String prefix, PostalAddress address) {
    return Map.of(
        prefix + ".street",
        address.street(),
        prefix + ".city",
        address.city(),
        prefix + ".region",
        requireNonNullElse(address.region(), ""),
        prefix + ".postalCode",
        requireNonNullElse(address.postalCode(), ""),
        prefix + ".country",
        address.country());
  }
}
