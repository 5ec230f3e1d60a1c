package dev.cleanshop.web.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * The answer to a form that has succeeded. It is usually a redirect, and sometimes a page.
 *
 * @param headers only those that belong to this one answer, such as its cookies
 */
record FormAnswer(int status, Map<String, List<String>> headers, String body) {

  /** It is empty for an error, so that the form can be tried again. */
  static Optional<FormAnswer> in(ContentCachingResponseWrapper response) {
    if (response.getStatus() >= HttpServletResponse.SC_BAD_REQUEST) return Optional.empty();
    var headers = new HashMap<String, List<String>>();
    Stream.of(HttpHeaders.LOCATION, HttpHeaders.SET_COOKIE)
        .forEach(name -> headers.put(name, List.copyOf(response.getHeaders(name))));
    headers.put(HttpHeaders.CONTENT_TYPE, Stream.ofNullable(response.getContentType()).toList());
    return Optional.of(
        new FormAnswer(
            response.getStatus(), headers, new String(response.getContentAsByteArray(), UTF_8)));
  }

  void writeTo(HttpServletResponse response) throws IOException {
    response.setStatus(status);
    headers.forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
    response.getWriter().write(body);
  }
}
