# --auth oidc: only the tokens of an identity provider.
main:
  web/oidc: [BearerTokenValidator, Discovery, Provider, ProviderKeys]

test:
  web/oidc: [ProviderIT]

unused:
  AccessTokens: [LIFETIME, issue, evictFromCache]
  AccountFault:
    [LOCKOUT, EmailTaken, BadCredentials, WrongPassword, ResetTokenInvalid, VerifyTokenInvalid,
     EmailUnverified, UserNotFound, LastAdmin]
  Transactions: [evenIfRefused]
