package dev.cleanshop.web.form;

import dev.cleanshop.core.account.Secret;
import dev.cleanshop.usecases.form.SentForms.SentForm;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.security.crypto.encrypt.AesGcmBytesEncryptor;
import org.springframework.security.crypto.encrypt.BytesEncryptor;
import org.springframework.util.DigestUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.util.WebUtils;
import tools.jackson.databind.json.JsonMapper;

/**
 * What identifies one sending of a form. Spring Security masks the CSRF token differently on each
 * page, so only the same form from the same page has the same contents.
 *
 * @param key a hash of all that was sent. It is never stored, so only a second request with the
 *     same contents can decrypt the answer to the first.
 */
record FormRequest(Secret browser, Secret key) {

  /** It is empty for any request that does not send a form of the shop's pages. */
  static Optional<FormRequest> of(HttpServletRequest request) throws IOException, ServletException {
    Cookie browser = WebUtils.getCookie(request, "XSRF-TOKEN");
    if (!request.getMethod().equals("POST")
        || browser == null
        || request.getParameter("_csrf") == null) {
      return Optional.empty();
    }
    var contents =
        new ArrayList<Object>(List.of(request.getRequestURI(), request.getParameterMap()));
    if (StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/form-data")) {
      for (Part part : request.getParts()) {
        try (InputStream file = part.getInputStream()) {
          contents.add(DigestUtils.md5DigestAsHex(file));
        }
      }
    }
    String key = new Secret(JsonMapper.shared().writeValueAsString(contents)).digest();
    return Optional.of(new FormRequest(new Secret(browser.getValue()), new Secret(key)));
  }

  SentForm toSentForm() {
    return new SentForm(browser.digest(), key.digest());
  }

  /** The answer may hold the cookie of a sign-in, which the database must not reveal. */
  String encrypt(FormAnswer answer) {
    return Base64.getEncoder()
        .encodeToString(cipher().encrypt(JsonMapper.shared().writeValueAsBytes(answer)));
  }

  FormAnswer decrypt(String answer) {
    return JsonMapper.shared()
        .readValue(cipher().decrypt(Base64.getDecoder().decode(answer)), FormAnswer.class);
  }

  private BytesEncryptor cipher() {
    var secret = new SecretKeySpec(HexFormat.of().parseHex(key.reveal()), "AES");
    return AesGcmBytesEncryptor.withSecretKey(secret).build();
  }
}
