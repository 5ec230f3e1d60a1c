package dev.cleanshop.usecases.customer;

import dev.cleanshop.core.customer.Customer;
import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.page.PageRequest;
import dev.cleanshop.core.role.Port;

/** Finds customers for the back office. */
@Port
public interface CustomerSearch {

  /**
   * Those who have each word of the text in their name or e-mail address, sorted by address. Letter
   * case and accents do not matter, and a part of a word is enough.
   */
  Page<Customer> search(String text, PageRequest page);
}
