package dev.cleanshop.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import dev.cleanshop.core.result.Note;
import dev.cleanshop.web.http.Cookies;
import dev.cleanshop.web.language.Languages;
import dev.cleanshop.web.language.Translator;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.context.MessageSource;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/**
 * Carries notices and typed values to a later page, which shows them once. Spring's own flash
 * attributes need an HTTP session. These are cookies, so the later page can come from any instance.
 */
@Component
public class Flash {

  private static final String PREFIX = "shop_flash_";
  private static final String NOTICES = PREFIX + "notices";
  private static final Duration LIFETIME = Duration.ofMinutes(30);

  /** Browsers keep a cookie of up to 4,096 bytes. */
  private static final int MAX_LENGTH = 3000;

  /** Secrets, and the hidden inputs that say what a page has shown. */
  private static final Pattern NEVER_KEPT =
      Pattern.compile("(?i).*(password|token).*|repeated|code|_csrf|key|expectedTotal|shown\\..*");

  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final MessageSource messages;

  Flash(HttpServletRequest request, HttpServletResponse response, MessageSource messages) {
    this.request = request;
    this.response = response;
    this.messages = messages;
  }

  /** The next page shows these notes. That can be the page which answers this request. */
  public void show(List<Note> notes) {
    if (notes.isEmpty()) return;
    var translator = new Translator(messages, Languages.of(request));
    Map<String, String> severityByText = read(NOTICES);
    notes.forEach(
        note -> severityByText.put(translator.note(note).message(), note.severity().name()));
    write(NOTICES, severityByText);
  }

  /** The page at this path starts with what was typed into the form of this request. */
  public void keepTypedFor(String path) {
    var typed = new LinkedHashMap<String, String>();
    request.getParameterMap().entrySet().stream()
        .filter(input -> !NEVER_KEPT.matcher(input.getKey()).matches())
        .sorted(comparing(input -> input.getValue()[0].length()))
        .forEach(input -> typed.put(input.getKey(), input.getValue()[0]));
    write(nameFor(path), typed);
  }

  /** The next person at this browser must not see what was typed. */
  public void clear() {
    Stream.ofNullable(request.getCookies())
        .flatMap(Stream::of)
        .map(Cookie::getName)
        .filter(name -> name.startsWith(PREFIX))
        .forEach(name -> write(name, Map.of()));
  }

  /** The text of each notice, with its severity. */
  Map<String, String> takeNotices() {
    return take(NOTICES);
  }

  /** What was kept for the page of this request. */
  public Map<String, String> takeTyped() {
    return take(nameFor(Here.of(request).path()));
  }

  private static String nameFor(String path) {
    return PREFIX + Integer.toHexString(path.hashCode());
  }

  private Map<String, String> take(String name) {
    Map<String, String> values = read(name);
    if (!values.isEmpty()) write(name, Map.of());
    return values;
  }

  private Map<String, String> read(String name) {
    Cookie cookie = WebUtils.getCookie(request, name);
    String sent = cookie == null ? "" : cookie.getValue();
    String text = request.getAttribute(name) instanceof String written ? written : sent;
    var values = new LinkedHashMap<String, String>();
    try {
      for (String pair : text.split("&", -1)) {
        String[] parts = pair.split(":", 2);
        if (parts.length == 2) {
          values.put(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
        }
      }
    } catch (IllegalArgumentException edited) {
      values.clear();
    }
    return values;
  }

  /** A value that has no room in the cookie is left out. */
  private void write(String name, Map<String, String> values) {
    var text = new StringJoiner("&");
    values.forEach(
        (key, value) -> {
          String pair = URLEncoder.encode(key, UTF_8) + ":" + URLEncoder.encode(value, UTF_8);
          if (text.length() + pair.length() <= MAX_LENGTH) text.add(pair);
        });
    request.setAttribute(name, text.toString());
    Duration lifetime = values.isEmpty() ? Duration.ZERO : LIFETIME;
    Cookies.set(ResponseCookie.from(name, text.toString()).maxAge(lifetime), request, response);
  }
}
