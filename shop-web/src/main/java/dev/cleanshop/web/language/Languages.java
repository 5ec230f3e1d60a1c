package dev.cleanshop.web.language;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Locale.LanguageRange;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.util.WebUtils;

/** Finds the language of a request. The machine's own language never matters. */
public final class Languages implements LocaleResolver {

  public static final List<Locale> SUPPORTED = List.of(Locale.ENGLISH, Locale.GERMAN);

  private static final String COOKIE = "shop_language";
  private static final int MAX_WISHES = 50;
  private static final int MAX_WISH_LENGTH = 50;

  Languages() {}

  /**
   * The switch on the pages wins over {@code Accept-Language}. The API looks only at the header.
   */
  public static Locale of(HttpServletRequest request) {
    return bestFor(wishIn(request));
  }

  /** A program often names no language. That does not mean that its user wants English. */
  public static boolean isNamedIn(HttpServletRequest request) {
    String wish = wishIn(request);
    return wish != null && !wish.isBlank() && !wish.equals("*");
  }

  private static @Nullable String wishIn(HttpServletRequest request) {
    if (request.getAttribute(COOKIE) instanceof Locale justChosen) return justChosen.getLanguage();
    boolean isApi =
        String.valueOf(request.getRequestURI()).startsWith(request.getContextPath() + "/api/");
    Cookie chosen = isApi ? null : WebUtils.getCookie(request, COOKIE);
    return chosen != null ? chosen.getValue() : request.getHeader(HttpHeaders.ACCEPT_LANGUAGE);
  }

  /** The language of the request that this thread is working on. */
  public static Locale current() {
    LocaleContext context = LocaleContextHolder.getLocaleContext();
    return context == null
        ? Locale.ENGLISH
        : requireNonNullElse(context.getLocale(), Locale.ENGLISH);
  }

  public static boolean isEnglish(Locale language) {
    return language.equals(Locale.ENGLISH);
  }

  /**
   * The JDK needs many seconds to parse some long headers, so it gets only what a browser may send.
   */
  private static Locale bestFor(@Nullable String header) {
    if (header == null || header.isBlank()) return Locale.ENGLISH;
    String wishes =
        Stream.of(header.split(",", MAX_WISHES + 1))
            .limit(MAX_WISHES)
            .filter(wish -> wish.length() <= MAX_WISH_LENGTH)
            .collect(joining(","));
    try {
      return requireNonNullElse(
          Locale.lookup(LanguageRange.parse(wishes), SUPPORTED), Locale.ENGLISH);
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return Locale.ENGLISH;
    }
  }

  @Override
  public Locale resolveLocale(HttpServletRequest request) {
    return of(request);
  }

  @Override
  public void setLocale(
      HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable Locale wish) {
    Locale language = bestFor(wish == null ? null : wish.toLanguageTag());
    request.setAttribute(COOKIE, language);
    ResponseCookie cookie =
        ResponseCookie.from(COOKIE, language.getLanguage())
            .path(request.getContextPath() + "/")
            .maxAge(Duration.ofDays(365))
            .httpOnly(true)
            .sameSite("Lax")
            .build();
    requireNonNull(response).addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
  }
}
