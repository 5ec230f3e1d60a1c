faults:
  dev.cleanshop.core.account.AccountFault.EmailTaken:
    explanation: >-
      An account has this e-mail address already. Letter case and surrounding spaces do not count.
  dev.cleanshop.core.account.AccountFault.BadCredentials:
    explanation: >-
      The login was refused. On purpose, the answer does not say whether the address has an account,
      or is locked. Five wrong passwords lock it for five minutes, or until the password is reset.
  dev.cleanshop.core.account.AccountFault.TokenInvalid:
    ofAny: route
    explanation: >-
      The token has expired, was altered, or was not issued for this shop. An access token lasts 15
      minutes, or until the password or the roles change. A refresh token works once, and sending it
      again ends its sign-in. For the token of an outside provider, the message names the cause.
  dev.cleanshop.core.account.AccountFault.WrongPassword:
    explanation: >-
      The current password is wrong, or the address is locked after five wrong ones. The access
      token is still good.
  dev.cleanshop.core.account.AccountFault.ResetTokenInvalid:
    explanation: >-
      The token of a password link has expired or was altered, or a password has been set since it
      was mailed.
  dev.cleanshop.core.account.AccountFault.VerifyTokenInvalid:
    explanation: >-
      The token has expired or was altered, the address is confirmed already, or a password has been
      set since the link was mailed. POST /api/me/verify-email mails a new link.
  dev.cleanshop.core.account.AccountFault.EmailUnverified:
    explanation: >-
      This shop takes orders only from buyers who have confirmed their e-mail address. Registering
      mails a link for that, and POST /api/me/verify-email mails a new one.
  dev.cleanshop.core.account.AccountFault.UserNotFound:
    explanation: >-
      No user has this id. A customer's id is not a user's.
    example: {id: {value: 3f2b8c1e-5d47-4a9b-8e10-6c7d2f9a0b34}}
  dev.cleanshop.core.account.AccountFault.LastAdmin:
    explanation: >-
      The shop would be left without an admin.
  dev.cleanshop.usecases.account.UserDisabled:
    explanation: >-
      An admin has disabled this user, so a mail that asks them to sign in would be of no use.
      POST /api/users/{id}/enable enables them.
  dev.cleanshop.usecases.account.ResendInvitation.NotInvited:
    explanation: >-
      The user already has a password, or signs in at an outside provider. In the list of users,
      the field invited shows who can get an invitation again.
  dev.cleanshop.usecases.account.AccessTokens.CannotVerify:
    ofAny: route
    explanation: >-
      The database or the identity provider cannot be reached, so nobody knows whether the token is
      good. Keep it, and try again after the seconds in Retry-After.
  dev.cleanshop.usecases.account.PasswordHasher.Busy:
    explanation: >-
      Checking a password is slow on purpose, and too many checks are waiting. Try again after the
      seconds in Retry-After.

parameters:
  email: {type: string, description: Only the one with this address}
