package dev.cleanshop.web.page;

import dev.cleanshop.core.result.Details;
import dev.cleanshop.core.result.FailureKind;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Note;
import dev.cleanshop.web.WebProperties;
import dev.cleanshop.web.language.Languages;
import dev.cleanshop.web.language.Translator;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpHeaders;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Gives every page its form, its address, and the helpers that write texts and values. */
@Component
@Import(Flash.class) // A @WebMvcTest finds this interceptor by itself, but would not find Flash.
class PageModelInterceptor implements HandlerInterceptor, WebMvcConfigurer {

  private final ZoneId zone;
  private final MessageSource messages;
  private final Flash flash;

  PageModelInterceptor(WebProperties settings, MessageSource messages, Flash flash) {

    this.zone = settings.timeZone();
    this.messages = messages;
    this.flash = flash;
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(this);
  }

  @Override
  public void postHandle(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable ModelAndView page) {
    if (page == null) return;
    if (page.getModel().get("notes") instanceof List<?> notes) {
      flash.show(notes.stream().map(Note.class::cast).toList());
    }
    if (!page.isReference()) return;
    // Spring Security forbids a browser to store any page. The Back button would then show an error
    // in place of a page that answers a form, so the browser may store such a page.
    if (request.getMethod().equals("POST")) {
      response.setHeader(HttpHeaders.CACHE_CONTROL, "private, no-cache");
    }
    // The token's cookie is set on first use, which must come before the page has begun to leave.
    if (request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token) {
      page.addObject("formToken", token.getToken());
    }
    var translator = new Translator(messages, Languages.of(request));
    var format = new Format(zone, translator.language());
    page.addObject("form", formOf(request, page.getModel(), translator, format))
        .addObject("translator", translator)
        .addObject("notices", flash.takeNotices())
        // A page that answers a form has no language switch, which would lose what was typed.
        .addObject("thisPage", request.getMethod().equals("GET") ? Here.of(request) : null)
        .addObject("here", Here.of(request))
        .addObject("format", format);
  }

  /**
   * What was typed goes over the values that the page starts its inputs with. What a link says does
   * not.
   */
  private Form formOf(
      HttpServletRequest request, Map<String, Object> model, Translator translator, Format format) {
    var values = new HashMap<String, String>();
    if (model.get("initial") instanceof Map<?, ?> initial) {
      initial.forEach(
          (name, value) ->
              values.put(
                  name.toString(),
                  value instanceof BigDecimal amount ? format.input(amount) : value.toString()));
    }
    boolean sent = request.getMethod().equals("POST");
    request
        .getParameterMap()
        .forEach(
            (name, typed) ->
                values.merge(name, typed[0], (initial, given) -> sent ? given : initial));
    if (!sent) values.putAll(flash.takeTyped());
    return new Form(
        values,
        model.get("faults") instanceof List<?> faults
            ? faults.stream()
                .map(Fault.class::cast)
                .map(fault -> forAPerson(fault, translator))
                .toList()
            : List.of());
  }

  /**
   * Some faults are written for a program: they name a header, a route or the constant of a status.
   * A text with the key {@code page.} and the fault's code replaces their message and advice.
   */
  private Fault forAPerson(Fault fault, Translator translator) {
    String words = messages.getMessage("page." + fault.code(), null, null, translator.language());
    return words == null
        ? translator.fault(fault)
        : Details.of(FailureKind.BUSINESS_RULE, fault.code(), words);
  }
}
