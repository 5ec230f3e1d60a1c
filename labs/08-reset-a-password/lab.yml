title: Reset a password
teaches: Single-use tokens and background jobs
minutes: 45
open: [RequestPasswordReset.java, SendPasswordLink.java, ResetPassword.java]
steps:
  - title: Reveal nothing
    look: The handler and the constructor of `RequestPasswordReset`.
    hints:
      - Nearly all of the handler goes, and three of its four collaborators with it.
      - It needs `Jobs` and a `Clock`. The job takes the address as plain text, an `Occasion` and an instant.
      - Enqueue a new `SendPasswordLink.Input` of `email.value()`, `Occasion.RESET` and `clock.instant()`. Return `Result.done()` as `ACCEPTED`.
  - title: Limit the mails
    look: "`RequestPasswordReset.handle`, and the methods of `Tally`."
    hints:
      - Ask for `Tallies` in the constructor too. A `Tally` is immutable, so counting gives you a new one to save.
      - "`tallies.lock` takes `Tally.Of.RESET_MAILS` and the address. `isFullAt` and `plusOne` take the present time."
      - Put the enqueuing in an `if` on the tally not being full, and there also call `tallies.save` with its `plusOne`. The return stays outside.
  - title: Mail a link
    look: "`SendPasswordLink.handle`."
    hints:
      - "Split it in two: what is stored, which ends by making a `Mail`, and the sending of that."
      - >-
        `users.findByEmail` takes an `Email`. The work that you give to `transactions.atomically` returns a result,
        which can be a success of the `Mail`.
      - >-
        Return `Result.done()` if there is no user. In the transaction, lock the user. Unless they are `disabled()`, add a `PasswordLink` of `token.digest()`, the user's id, now plus
        `lifetimes.of(job.occasion())`, and the purpose `SET_PASSWORD`. Follow the transaction with a `flatMap` to `mailer::send`.
  - title: Use the link
    look: "`ResetPassword.handle`."
    hints:
      - "It is a chain of three things that may fail: the link, the hash and the transaction."
      - >-
        Write a method from a token to a `Result<PasswordLink>`. `links.findByToken` gives an `Optional`, `PasswordLink.isOpenAt` filters it,
        and `Result.from` turns an empty one into a fault.
      - >-
        From the link, `flatMap` to `hasher.hash`, and from the hash to `transactions.atomically`. In there, give `passwords.replace` the user from
        `users.lock(link.user())`, and return `Result.done()`. End the chain with `as(SuccessKind.NO_CONTENT)`.
  - title: Close the remaining gaps
    look: The transaction in `ResetPassword`.
    hints:
      - What you read before you had the lock may be out of date.
      - The tally goes by address, so load the user with `users.find` before the transaction. The time of asking is `job.askedAt()`.
      - >-
        The transaction does five things in order. It locks the tally, locks the user, looks up the link again, replaces the password, and saves the
        cleared tally. The last two happen only if the link is still open. Give `passwords.replace` the user `withVerifiedEmail()`.
