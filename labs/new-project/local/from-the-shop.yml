# --auth local: accounts with passwords, in the project's own database.
main:
  core/account: [Password, PasswordHash, PasswordLink, SignIn, Tally, User]
  usecases/account:
    [ChangePassword, CreateFirstAdmin, ForgetExpiredSecrets, ListUsers, LogIn, LogOut, Notice, Occasion,
     PasswordChanges, PasswordChecks, PasswordHasher, PasswordLinks, RefreshTokens, RequestPasswordReset,
     ResetPassword, SendAccountNotice, SendPasswordLink, SetRoles, SignInChanges, SignIns, Tallies,
     TokensView, Users]
  infrastructure/account:
    [Argon2PasswordHasher, JdbcPasswordLinks, JdbcSignIns, JdbcTallies, JpaUsers, JwtAccessTokens,
     UserEntity, UserRepository]
  web/account: [AccountController, PasswordController]
  web/http: [RateLimited, SecretJsonConfiguration]
  web/http/limit: [RateLimitInterceptor]

test:
  core/account: [CredentialsTest, SignInTest, TallyTest, UserTest]
  usecases: [FakeAccessTokens, FakeHasher, FakePasswordLinks, FakeSignIns, FakeTallies, FakeUsers, Pages]
  usecases/account:
    [ManagingPeopleTest, PasswordHasherContract, PasswordLinksContract, PasswordResetTest,
     SigningInTest, SignInsContract, TalliesContract, UsersContract]
  usecases/pipeline: [TransactionsContract]
  web/http/limit: [RateLimitInterceptorTest]

unused:
  AccessTokens: [evictFromCache]
  JwtAccessTokens: [evictFromCache]
  AccountController: [register, whoAmI]
  AccountFault: [VerifyTokenInvalid, EmailUnverified]
  HttpFault:
    [RouteNotFound, MethodNotAllowed, NotAcceptable, UnsupportedMediaType, BodyTooLarge, FormTooLarge,
     MalformedRequest, UnknownField, StaleForm, Overloaded]
  Notice: [PASSWORD_REMOVED, BECAME_CUSTOMER]
  Occasion: [NEW_USER, NEW_CUSTOMER]
  PasswordChanges: [remove]
  PasswordLink: [VERIFY_EMAIL]
  SignIn: [BROWSER]
  Tally: [VERIFICATION_MAILS]
  User: [invite, withoutPassword, withConfirmedEmail, alsoAs, merchantId, enable, hasOpenInvitation]
  Users: [saveWithNewEmail]
  JpaUsers: [saveWithNewEmail]
  FakeUsers: [saveWithNewEmail]
  UsersContract: [aUserCanGetANewAddressButNotOneThatIsTaken]
  ManagingPeopleTest:
    [createCustomer, anInvitedUserHasNoPasswordAndThreeDaysToChooseOne,
     aNewCustomerGetsAWelcomeWithAPasswordLink, anExistingUserBecomesACustomerAndKeepsTheirRoles,
     aProfileIsForItsCustomerAndForAdmins, anAdminFindsACustomerByTheUsualSpellingOfAnInternationalDomain]
  PasswordLinksContract: [aLinkKeepsItsPurpose]
  SigningInTest:
    [recognise, registeringMakesABuyerWhoIsACustomer, aBrowserStaysSignedInForADayAndOnlyWithItsOwnKindOfToken]
  SignInTest: [aBrowsersTokenLastsADayAndNeitherKindPassesForTheOther]
  UserTest:
    [onlyASellerIsAMerchant, removingThePasswordOrAddingARoleIsSuchAChangeToo,
     anInvitationIsOpenUntilThereIsAPasswordOrAConfirmedAddress]
