package dev.cleanshop.web.security;

import dev.cleanshop.web.form.RepeatedFormFilter;
import dev.cleanshop.web.http.Open;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.page.Flash;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.authentication.session.NullAuthenticatedSessionStrategy;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Two ways in: the API and the pages. In both, a route is closed unless it is marked {@link Open}
 * or listed here.
 */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {

  private static final String[] DOCS_AND_PROBES = {
    "/swagger-ui.html",
    "/swagger-ui/**",
    "/v3/api-docs/**",
    "/v3/api-docs.yaml",
    "/actuator/health/**"
  };

  /**
   * No script at all, and no style but our own files. Pico draws its icons as data URLs, and the
   * picture of a product may be on any https site.
   */
  private static final String CONTENT_POLICY =
      "default-src 'none'; style-src 'self'; img-src 'self' data: https:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  private final RequestMatcher[] open;
  private final ProblemAuthenticationEntryPoint refusals;

  SecurityConfiguration(
      RequestMappingHandlerMapping requestMappingHandlerMapping,
      ProblemAuthenticationEntryPoint refusals) {
    this.open = OpenRoutes.of(requestMappingHandlerMapping);
    this.refusals = refusals;
  }

  /** By default, each security filter is timed. That costs more than a simple query. */
  @Bean
  static SecurityObservationSettings securityObservations() {
    return SecurityObservationSettings.noObservations();
  }

  @Bean
  @Order(1)
  SecurityFilterChain apiSecurity(
      HttpSecurity http,
      BearerTokenAuthenticationManager tokens,
      MetricsAuthorizationManager metrics) {
    http.authorizeHttpRequests(
        routes -> routes.requestMatchers(MetricsAuthorizationManager.PATH + "/**").access(metrics));
    return closedExcept(http, DOCS_AND_PROBES)
        .securityMatchers(
            routes ->
                routes.requestMatchers("/api/**", "/actuator/**").requestMatchers(DOCS_AND_PROBES))
        .oauth2ResourceServer(
            server ->
                server
                    .bearerTokenResolver(tokens)
                    .authenticationManagerResolver(request -> tokens)
                    .authenticationEntryPoint(refusals))
        // A browser never adds a bearer token by itself, so there is no request to forge.
        .csrf(AbstractHttpConfigurer::disable)
        .build();
  }

  @Bean
  @Order(3)
  SecurityFilterChain pageSecurity(
      HttpSecurity http,
      SignInCookie signIn,
      UseCases useCases,
      Flash flash,
      HandlerExceptionResolver handlerExceptionResolver) {
    var formTokens = new CookieCsrfTokenRepository();
    formTokens.setCookieCustomizer(cookie -> cookie.sameSite("Lax"));
    return closedExcept(http, "/assets/**")
        .addFilterAfter(
            new RepeatedFormFilter(useCases, handlerExceptionResolver), CsrfFilter.class)
        .addFilterBefore(
            new SignInCookieFilter(signIn, useCases, flash, handlerExceptionResolver),
            AnonymousAuthenticationFilter.class)
        // Without sessions each request looks like a new login, which would replace the form token.
        .csrf(
            forms ->
                forms
                    .csrfTokenRepository(formTokens)
                    .sessionAuthenticationStrategy(new NullAuthenticatedSessionStrategy()))
        .headers(
            headers ->
                headers
                    .contentSecurityPolicy(content -> content.policyDirectives(CONTENT_POLICY))
                    // The address of the reset page holds its token.
                    .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.NO_REFERRER)))
        .build();
  }

  private HttpSecurity closedExcept(HttpSecurity http, String... paths) {
    return http.authorizeHttpRequests(
            routes ->
                routes
                    .requestMatchers(paths)
                    .permitAll()
                    .requestMatchers(open)
                    .permitAll()
                    .anyRequest()
                    .authenticated())
        .exceptionHandling(
            failures -> failures.authenticationEntryPoint(refusals).accessDeniedHandler(refusals))
        .sessionManagement(
            sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .logout(AbstractHttpConfigurer::disable);
  }
}
