package dev.cleanshop.web.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Fetches pages and sends forms over plain HTTP, and keeps cookies as a browser does. It follows no
 * redirect.
 */
public final class FormClient {

  private static final Pattern FORM_TOKEN = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"");

  private final URI shop;
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .cookieHandler(new CookieManager())
          .build();

  public FormClient(Shop shop) {
    this.shop = shop.address();
  }

  public HttpResponse<String> open(String path) {
    return send(HttpRequest.newBuilder(shop.resolve(path)));
  }

  /** Sends a form with the token that the page at {@code from} gives. */
  public HttpResponse<String> submit(String from, String to, Map<String, String> fields) {
    return post(to, filledIn(from, fields));
  }

  /** These fields, with the token that the page at {@code from} gives. */
  public Map<String, String> filledIn(String from, Map<String, String> fields) {
    var form = new HashMap<>(fields);
    form.put(
        "_csrf",
        FORM_TOKEN.matcher(open(from).body()).results().findFirst().orElseThrow().group(1));
    return form;
  }

  public HttpResponse<String> post(String to, Map<String, String> fields) {
    String form =
        fields.entrySet().stream()
            .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
            .collect(joining("&"));
    return send(
        HttpRequest.newBuilder(shop.resolve(to))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form)));
  }

  /** Sends a form whose only input is a file. */
  public HttpResponse<String> upload(String from, String to, String text) {
    String part = "--part\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s\r\n";
    String body =
        part.formatted("\"_csrf\"", filledIn(from, Map.of()).get("_csrf"))
            + part.formatted("\"file\"; filename=\"file.csv\"", text)
            + "--part--\r\n";
    return send(
        HttpRequest.newBuilder(shop.resolve(to))
            .header("Content-Type", "multipart/form-data; boundary=part")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private HttpResponse<String> send(HttpRequest.Builder request) {
    return http.sendAsync(
            request.header("Accept", "text/html,*/*;q=0.8").build(),
            HttpResponse.BodyHandlers.ofString())
        .join();
  }
}
