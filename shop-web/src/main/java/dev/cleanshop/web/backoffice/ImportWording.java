package dev.cleanshop.web.backoffice;

import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.web.language.Translator;
import dev.cleanshop.web.page.Format;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Words the errors and values of an import for its page. It is public so that the template can call
 * it.
 */
public record ImportWording() {

  private static final Pattern PLACE = Pattern.compile("line\\[(\\d+)]\\.?(.*)");

  /** {@code line[7].price} becomes "Line 7, price". */
  public String error(Fault fault, Translator translator) {
    String field = fault.details().field().orElse("");
    if (field.equals("file")) return translator.text(Text.of("import.choose", "Choose a file."));

    Matcher place = PLACE.matcher(field);
    String where =
        place.matches()
            ? translator.text(Text.of("import.line", "Line"))
                + " "
                + place.group(1)
                + (place.group(2).isEmpty() ? "" : ", " + place.group(2))
            : field;
    return (where.isEmpty() ? "" : where + ": ")
        + fault.message()
        + fault.details().advice().map(advice -> " " + advice).orElse("");
  }

  /** The old or the new value of a field, as a person reads it. */
  public String value(
      String field, @Nullable Object value, String currency, Format format, Translator translator) {
    if (value == null) return translator.text(Text.of("import.empty", "(empty)"));
    if (value instanceof Boolean yes) {
      return translator.text(yes ? Text.of("import.yes", "yes") : Text.of("import.no", "no"));
    }
    return value instanceof Number && !field.equals("stock")
        ? format.money(new BigDecimal(value.toString()).stripTrailingZeros(), currency)
        : value.toString();
  }

  /**
   * @deprecated Use {@link Translator#note}. This method leaves out the translation.
   */
  @Deprecated
  public String warning(String english, Translator translator) {
    return english;
  }
}
