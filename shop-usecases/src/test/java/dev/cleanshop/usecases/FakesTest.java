package dev.cleanshop.usecases;

import static dev.cleanshop.core.account.Role.BUYER;
import static dev.cleanshop.core.result.ResultAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.AccountFault.TokenInvalid;
import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.Secret;
import dev.cleanshop.usecases.account.AccessTokens;
import dev.cleanshop.usecases.catalog.FakeCatalogFiles;
import dev.cleanshop.usecases.form.FakeSentForms;
import dev.cleanshop.usecases.order.ExpireOrder;
import dev.cleanshop.usecases.pipeline.FakeTelemetry;
import dev.cleanshop.usecases.placeholder.FakeEmailCodes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The contracts that the real adapters meet, on the fakes. */
class FakesTest implements AllContracts {

  private final InMemoryShop shop = new InMemoryShop();

  @Override
  public <T> T port(Class<T> type) {
    return Stream.of(
            shop,
            shop.accessTokens,
            shop.carts,
            shop.catalog,
            shop.customers,
            shop.gateway,
            shop.hasher,
            shop.history,
            shop.identities,
            shop.jobs,
            shop.keys,
            shop.languages,
            shop.links,
            shop.mailer,
            shop.orders,
            shop.products,
            shop.retries,
            shop.signIns,
            shop.tallies,
            shop.telemetry,
            shop.users,
            new FakeCatalogFiles(),
            new FakeEmailCodes(),
            new FakeSentForms())
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    "Add the fake of " + type.getSimpleName() + " to FakesTest.port."));
  }

  @Override
  public long copiesDueBy(ExpireOrder.Input job, Instant time) {
    return shop.jobs.dueBy(time).stream().filter(job::equals).count();
  }

  @Override
  public List<Received> mailsTo(Email address) {
    return shop.mailer.sent().stream()
        .filter(mail -> mail.to().equals(address))
        .map(mail -> new Received(mail.subject(), mail.body()))
        .toList();
  }

  @Override
  public void payOnThePage(String url) {
    shop.gateway.payAt(url).orElseThrow();
  }

  @Override
  public Optional<String> currentTag(String name) {
    return shop.telemetry.currentTag(name);
  }

  @Override
  public Duration totalTimeOf(String useCase, String outcome) {
    return shop.telemetry.measurements().stream()
        .filter(it -> it.useCase().equals(useCase) && it.outcome().equals(outcome))
        .map(FakeTelemetry.Measurement::took)
        .reduce(Duration.ZERO, Duration::plus);
  }

  /** This is not in the contract, because a test cannot move the clock of the shared real shop. */
  @Test
  void anAccessTokenExpiresAtTheEndOfItsLifetime() {
    Secret token = shop.accessTokens.issue(shop.signUp("ada@example.com", BUYER), 0);

    shop.clock.moveOn(AccessTokens.LIFETIME.minusSeconds(1));
    assertThat(shop.accessTokens.verify(token)).succeeded();
    shop.clock.moveOn(Duration.ofSeconds(1));
    assertThat(shop.accessTokens.verify(token)).failedWith(TokenInvalid.class);
  }
}
