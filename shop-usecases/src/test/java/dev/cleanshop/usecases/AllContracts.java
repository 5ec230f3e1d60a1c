package dev.cleanshop.usecases;

import dev.cleanshop.usecases.account.AccessTokensContract;
import dev.cleanshop.usecases.account.AccountPagesContract;
import dev.cleanshop.usecases.account.OutsideIdentitiesContract;
import dev.cleanshop.usecases.account.PasswordHasherContract;
import dev.cleanshop.usecases.account.PasswordLinksContract;
import dev.cleanshop.usecases.account.SignInsContract;
import dev.cleanshop.usecases.account.TalliesContract;
import dev.cleanshop.usecases.account.UsersContract;
import dev.cleanshop.usecases.cart.CartsContract;
import dev.cleanshop.usecases.catalog.CatalogFilesContract;
import dev.cleanshop.usecases.catalog.ProductSearchContract;
import dev.cleanshop.usecases.catalog.ProductsContract;
import dev.cleanshop.usecases.customer.CustomersContract;
import dev.cleanshop.usecases.form.SentFormsContract;
import dev.cleanshop.usecases.job.JobsContract;
import dev.cleanshop.usecases.language.UserLanguagesContract;
import dev.cleanshop.usecases.mail.MailerContract;
import dev.cleanshop.usecases.order.CustomerDirectoryContract;
import dev.cleanshop.usecases.order.IdempotencyKeysContract;
import dev.cleanshop.usecases.order.OrdersContract;
import dev.cleanshop.usecases.order.StockContract;
import dev.cleanshop.usecases.payment.PaymentGateway;
import dev.cleanshop.usecases.payment.PaymentGatewayContract;
import dev.cleanshop.usecases.payment.PaymentPages;
import dev.cleanshop.usecases.payment.PaymentPagesContract;
import dev.cleanshop.usecases.payment.SandboxLedger;
import dev.cleanshop.usecases.pipeline.TelemetryContract;
import dev.cleanshop.usecases.pipeline.TransactionsContract;
import dev.cleanshop.usecases.placeholder.EmailCodesContract;
import dev.cleanshop.usecases.pricing.PurchaseHistoryContract;
import dev.cleanshop.usecases.workflow.RetriesContract;

/**
 * Every contract. {@link FakesTest} runs them on the fakes, and {@code AdaptersIT} runs them on the
 * real adapters. The fakes have no locks, so the rules about concurrent requests are tested on a
 * running shop instead.
 */
public interface AllContracts
    extends AccessTokensContract,
        AccountPagesContract,
        CartsContract,
        CatalogFilesContract,
        CustomerDirectoryContract,
        CustomersContract,
        EmailCodesContract,
        IdempotencyKeysContract,
        JobsContract,
        MailerContract,
        OrdersContract,
        OutsideIdentitiesContract,
        PasswordHasherContract,
        PasswordLinksContract,
        PaymentGatewayContract,
        PaymentPagesContract,
        ProductSearchContract,
        ProductsContract,
        PurchaseHistoryContract,
        RetriesContract,
        SentFormsContract,
        SignInsContract,
        StockContract,
        TalliesContract,
        TelemetryContract,
        TransactionsContract,
        UserLanguagesContract,
        UsersContract {

  @Override
  default PaymentGateway gateway() {
    return port(PaymentGateway.class);
  }

  @Override
  default SandboxLedger ledger() {
    return port(SandboxLedger.class);
  }

  @Override
  default PaymentPages pages() {
    return port(PaymentPages.class);
  }
}
