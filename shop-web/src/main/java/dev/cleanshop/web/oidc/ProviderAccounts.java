package dev.cleanshop.web.oidc;

import static java.util.Objects.requireNonNull;

import dev.cleanshop.core.account.AccountFault.EmailTaken;
import dev.cleanshop.core.account.AccountFault.TokenInvalid;
import dev.cleanshop.core.account.OutsideIdentity;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.validation.Parse;
import dev.cleanshop.usecases.account.LinkOutsideIdentity;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Context;
import dev.cleanshop.usecases.pipeline.Pipeline;
import dev.cleanshop.usecases.placeholder.TakeVerifiedEmail;
import org.springframework.security.oauth2.core.ClaimAccessor;

/** Finds the user behind a provider's token. The API and the storefront read its claims alike. */
record ProviderAccounts(OidcProperties settings) {

  private static final int MAX_SUBJECT = 255;

  /** A first visit can lose a race for the address, and then another one for the identity. */
  private static final int TRIES = 4;

  LinkOutsideIdentity.Input read(ClaimAccessor claims) {
    return new LinkOutsideIdentity.Input(
        new OutsideIdentity(settings.issuer(), subjectIn(claims)),
        claims.getClaimAsString("email"),
        hasVerifiedEmail(claims),
        claims.getClaimAsString("name"));
  }

  /**
   * Okta's access tokens have the user's id in uid. Its ID tokens have it in sub, and have no uid.
   */
  private String subjectIn(ClaimAccessor claims) {
    String chosen = claims.getClaimAsString(settings.subjectClaim());
    boolean usable = chosen != null && !Parse.text(chosen, MAX_SUBJECT).isFailure();
    return requireNonNull(usable ? chosen : claims.getClaimAsString("sub"));
  }

  /** Some providers send true as text. Microsoft Entra ID has a claim of its own. */
  private static boolean hasVerifiedEmail(ClaimAccessor claims) {
    Object verified =
        claims.getClaims().get(claims.hasClaim("email_verified") ? "email_verified" : "xms_edov");
    return "true".equalsIgnoreCase(String.valueOf(verified));
  }

  /** Fails if the user is disabled. */
  Result<Caller.SignedIn> link(LinkOutsideIdentity.Input claims, Pipeline pipeline) {
    Result<Caller.SignedIn> linked = pipeline.send(claims, Context.ofShop());
    for (int tried = 1; tried < TRIES && linked.hasFault(EmailTaken.class); tried++) {
      linked = pipeline.send(claims, Context.ofShop());
    }
    if (linked.hasFault(TokenInvalid.class)) return linked;
    Caller.SignedIn caller = linked.orElseThrow();
    if (claims.emailVerified()) {
      pipeline
          .send(new TakeVerifiedEmail.Input(caller.userId(), claims.email()), Context.ofShop())
          .recover(EmailTaken.class, lostARace -> Result.done())
          .orElseThrow();
    }
    return linked;
  }
}
