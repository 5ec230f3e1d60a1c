package dev.cleanshop.labs.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.cleanshop.labs.kit.Kept;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** Stands between the two shops. It passes each call on, unless a check has made that call fail. */
final class Gateway {

  /** The calls that a checkout makes, in their order. */
  enum Call {
    SIGN_IN("/api/auth/login", "signs in"),
    FIND_CUSTOMER("/api/customers", "finds the customer"),
    SEND_EARLIER_ORDERS("/api/customers/.*/earlier-orders", "sends the earlier orders"),
    PLACE("/api/orders", "places the order"),
    CONFIRM("/api/orders/.*/confirm", "confirms the order");

    private final String path;
    private final String purpose;

    Call(String path, String purpose) {
      this.path = path;
      this.purpose = purpose;
    }

    String inWords() {
      return "the call that " + purpose;
    }
  }

  /** What happens to a call. If it sends no answer, the connection is closed. */
  private interface Handling {
    void handle(HttpExchange exchange) throws IOException;
  }

  private record Seen(Call call, Optional<String> key) {}

  /** The code of each refusal. It looks like that of a reused key, but it is another rule. */
  static final String CODE = "idempotency.key_rule";

  /** The field of the API that each refusal is about. */
  static final String FIELD = "giftWrapping";

  private static final String KEY = "Idempotency-Key";

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Map<Call, Handling> failures = new ConcurrentHashMap<>();
  private final List<Seen> seen = new CopyOnWriteArrayList<>();
  private final URI cleanShop;
  private final HttpServer server;
  private volatile boolean needsSignIn;

  Gateway(URI cleanShop) {
    this.cleanShop = cleanShop;
    // Without this, TCP holds back each answer for 40 ms.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      server = HttpServer.create(new InetSocketAddress(cleanShop.getHost(), 0), 0);
    } catch (IOException thrown) {
      throw new UncheckedIOException(thrown);
    }
    ExecutorService threads = Executors.newCachedThreadPool();
    server.setExecutor(threads);
    server.createContext("/", this::receive);
    server.start();
    Kept.afterThisRun(threads::shutdownNow);
    Kept.afterThisRun(() -> server.stop(0));
  }

  URI address() {
    return URI.create("http://" + cleanShop.getHost() + ":" + server.getAddress().getPort());
  }

  /** Forgets the calls so far, and passes on all that follow. */
  void reset() {
    needsSignIn = false;
    failures.clear();
    seen.clear();
  }

  /** Answers with a fault that no rule of the clean shop has today. */
  void refuse(Call call, int status, String message) {
    refuse(call, status, CODE, message);
  }

  void refuse(Call call, int status, String code, String message) {
    fail(call, refusal(status, code, message));
  }

  /** Refuses each call until the legacy shop signs in again. */
  void expireTokens() {
    needsSignIn = true;
  }

  /** Runs the action when this call next arrives, and only then passes the call on. */
  void before(Call call, Runnable action) {
    fail(
        call,
        exchange -> {
          failures.remove(call);
          action.run();
          passOnAndAnswer(exchange);
        });
  }

  /** The call does not reach the clean shop. */
  void loseRequest(Call call) {
    fail(call, exchange -> {});
  }

  /** The clean shop does the work, but its answer does not arrive. */
  void loseAnswer(Call call) {
    fail(call, this::passOn);
  }

  List<Call> calls() {
    return seen.stream().map(Seen::call).toList();
  }

  /** The keys with which orders were placed. */
  List<String> keys() {
    return seen.stream()
        .filter(request -> request.call() == Call.PLACE)
        .map(request -> request.key().orElse("no key"))
        .toList();
  }

  private void fail(Call call, Handling handling) {
    reset();
    failures.put(call, handling);
  }

  private void receive(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      Optional<Call> call = Stream.of(Call.values()).filter(it -> path.matches(it.path)).findAny();
      Optional<String> key = Optional.ofNullable(exchange.getRequestHeaders().getFirst(KEY));
      call.ifPresent(known -> seen.add(new Seen(known, key)));
      if (call.equals(Optional.of(Call.SIGN_IN))) needsSignIn = false;
      Handling usual =
          needsSignIn ? refusal(401, CODE, "The token has expired.") : this::passOnAndAnswer;
      call.map(failures::get).orElse(usual).handle(exchange);
    }
  }

  private static Handling refusal(int status, String code, String message) {
    String problem = "{\"errors\": [{\"code\": \"%s\", \"field\": \"%s\", \"message\": \"%s\"}]}";
    byte[] body = problem.formatted(code, FIELD, message).getBytes(UTF_8);
    return exchange -> answer(exchange, status, body);
  }

  private void passOnAndAnswer(HttpExchange exchange) throws IOException {
    HttpResponse<byte[]> response = passOn(exchange);
    answer(exchange, response.statusCode(), response.body());
  }

  private HttpResponse<byte[]> passOn(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readAllBytes();
    HttpRequest.Builder request =
        HttpRequest.newBuilder(cleanShop.resolve(exchange.getRequestURI()))
            .method(exchange.getRequestMethod(), BodyPublishers.ofByteArray(body));
    for (String name : List.of("Authorization", "Content-Type", KEY)) {
      String value = exchange.getRequestHeaders().getFirst(name);
      if (value != null) request.header(name, value);
    }
    return http.sendAsync(request.build(), BodyHandlers.ofByteArray()).join();
  }

  private static void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    if (body.length > 0) exchange.getResponseBody().write(body);
  }
}
