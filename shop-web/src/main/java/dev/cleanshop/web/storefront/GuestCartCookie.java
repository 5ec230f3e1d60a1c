package dev.cleanshop.web.storefront;

import static dev.cleanshop.core.result.FailureKind.BUSINESS_RULE;
import static dev.cleanshop.core.result.Result.failure;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.cleanshop.core.result.Details;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.usecases.pricing.ItemInput;
import dev.cleanshop.web.http.Cookies;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;

/**
 * Keeps a guest's items in their browser. The cookie has only SKUs and quantities, and never a
 * price.
 */
final class GuestCartCookie {

  private static final String NAME = "shop_cart";
  private static final Duration LIFETIME = Duration.ofDays(30);

  /** Browsers keep a cookie of up to 4,096 bytes. */
  private static final int MAX_LENGTH = 4000;

  private static final Pattern ITEM = Pattern.compile("(?:^|,)([^:,\\ufffd]+):([0-9]{1,5})");

  /** The cookie has no room for another item. */
  record GuestCartFull() implements Fault {
    @Override
    public Details details() {
      return Details.of(
              BUSINESS_RULE,
              "cart.guest_cart_full",
              "A guest's cart has no room for more products.")
          .withAdvice("Sign in to add more.");
    }
  }

  private GuestCartCookie() {}

  static List<ItemInput> read(HttpServletRequest request) {
    String items = partsIn(request)[0];
    if (items.length() > MAX_LENGTH) return List.of();
    try {
      String text = new String(Base64.getUrlDecoder().decode(items), UTF_8);
      return ITEM.matcher(text)
          .results()
          .map(item -> new ItemInput(item.group(1), Long.valueOf(item.group(2))))
          .toList();
    } catch (IllegalArgumentException edited) {
      return List.of();
    }
  }

  /** A random text that is new with each write. It is empty if the cookie has none. */
  static String versionIn(HttpServletRequest request) {
    String[] parts = partsIn(request);
    return parts.length == 2 ? parts[1] : "";
  }

  /** The cookie holds the items in Base64, a dot, and the version. */
  private static String[] partsIn(HttpServletRequest request) {
    if (request.getAttribute(NAME) instanceof String written) return written.split("\\.", 2);
    Cookie cookie = WebUtils.getCookie(request, NAME);
    return (cookie == null ? "" : cookie.getValue()).split("\\.", 2);
  }

  static Result<Unit> write(
      List<ItemInput> items, HttpServletRequest request, HttpServletResponse response) {
    String text =
        items.stream().map(item -> item.sku() + ":" + item.quantity()).collect(joining(","));
    String value = Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
    if (value.length() > MAX_LENGTH) return failure(new GuestCartFull());

    String versioned = items.isEmpty() ? "" : value + "." + UUID.randomUUID();
    // The rest of this request must see the new cart too.
    request.setAttribute(NAME, versioned);
    Cookies.set(
        ResponseCookie.from(NAME, versioned).maxAge(items.isEmpty() ? Duration.ZERO : LIFETIME),
        request,
        response);
    return Result.done();
  }
}
