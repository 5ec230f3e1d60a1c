package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.pakvolt.LaneQuery;
import dev.cleanshop.pakvolt.LaneReply;
import dev.cleanshop.pakvolt.PakvoltClient;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A client that answers as a check tells it to, and remembers how it was used. */
final class ScriptedPakvolt implements PakvoltClient {
  final List<LaneQuery> queries = new ArrayList<>();
  final Set<String> openSessions = new HashSet<>();

  /** How often openSession was called, also without success. */
  int openings;

  private final Map<String, Runnable> interruptions = new HashMap<>();
  private Supplier<String> opening = () -> "session-" + openings;
  private Supplier<LaneReply> pricing = () -> new LaneReply(LaneReply.OK, List.of());

  record Service(int cents, int hours) {
    Map<String, String> asMap() {
      return Map.of(
          "svc", "PV_VOLTLINE", "amt", String.valueOf(cents), "hrs", String.valueOf(hours));
    }
  }

  void offers(Service... services) {
    replies(new LaneReply(LaneReply.OK, Stream.of(services).map(Service::asMap).toList()));
  }

  void refuses(int status) {
    replies(new LaneReply(status, List.of()));
  }

  void replies(LaneReply reply) {
    pricing = () -> reply;
  }

  /** Runs the action once, in the middle of the next call of this method. */
  void during(String method, Runnable action) {
    interruptions.put(method, action);
  }

  private void interrupt(String method) {
    Optional.ofNullable(interruptions.remove(method)).ifPresent(Runnable::run);
  }

  void throwsWhenPricing(RuntimeException thrown) {
    pricing =
        () -> {
          throw thrown;
        };
  }

  void throwsWhenOpening(RuntimeException thrown) {
    opening =
        () -> {
          throw thrown;
        };
  }

  @Override
  public String openSession() {
    interrupt("openSession");
    openings++;
    String session = opening.get();
    openSessions.add(session);
    return session;
  }

  @Override
  public LaneReply priceLane(String session, LaneQuery query) {
    assertThat(openSessions).withFailMessage("priceLane got no open session.").contains(session);
    queries.add(query);
    LaneReply reply = pricing.get();
    interrupt("priceLane");
    return reply;
  }

  @Override
  public void closeSession(String session) {
    interrupt("closeSession");
    assertThat(openSessions.remove(session))
        .withFailMessage("closeSession got a session that was closed already, or never opened.")
        .isTrue();
  }
}
