package dev.cleanshop.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriUtils;

/** The address of the page that is being shown. The path is without the shop's path prefix. */
public record Here(String path, String query) {

  private static final Pattern ACCOUNT_FORM =
      Pattern.compile("/(sign-in|register|forgot-password|reset-password|verify-email)");

  /** Two slashes, or a backslash, would let a link send people to another site. */
  private static final Pattern OWN_PATH =
      Pattern.compile("/(?!/)([\\w/.~+*?&=-]|%\\p{XDigit}{2}){0,500}");

  /** Where to go after a sign-in: to {@code next} if that is a page of this shop, or else home. */
  public static String ownPathOrHome(@Nullable String next) {
    return next != null && OWN_PATH.matcher(next).matches() ? next : "/";
  }

  public static Here of(HttpServletRequest request) {
    return new Here(
        request.getRequestURI().substring(request.getContextPath().length()),
        requireNonNullElse(request.getQueryString(), ""));
  }

  /** The same page with one parameter changed. */
  public String with(String name, Object value) {
    return UriComponentsBuilder.fromPath(path)
        .query(query)
        .replaceQueryParam(name, UriUtils.encode(value.toString(), UTF_8))
        .build()
        .toUriString();
  }

  /** The sign-in page, which then leads back here. */
  public String afterSigningIn() {
    return linkTo("/sign-in", "");
  }

  /**
   * A link to the sign-in or the registration, which then leads back here.
   *
   * @param next the page to return to, if this page is itself the sign-in or another account form
   */
  public String linkTo(String form, String next) {
    String here = query.isEmpty() ? path : path + "?" + query;
    String back = ACCOUNT_FORM.matcher(path).matches() ? next : here;
    return back.isEmpty() ? form : Pages.path(form + "?next={next}", back);
  }

  /** The first page of the same search, in another category. An empty name means all categories. */
  public String inCategory(String name) {
    UriComponentsBuilder page =
        UriComponentsBuilder.fromPath("/")
            .query(query)
            .replaceQueryParam("page")
            .replaceQueryParam("category");
    if (!name.isEmpty()) page.queryParam("category", UriUtils.encode(name, UTF_8));
    return page.build().toUriString();
  }

  /** For {@code aria-current}: whether a link to this section leads to the page itself. */
  public boolean isIn(String section) {
    return path.startsWith(section);
  }
}
