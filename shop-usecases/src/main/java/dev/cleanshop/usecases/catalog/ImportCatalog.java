package dev.cleanshop.usecases.catalog;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.account.Role.SELLER;
import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.Results.combine;
import static dev.cleanshop.core.result.SuccessKind.UNCHANGED;
import static dev.cleanshop.core.validation.Fields.optional;
import static dev.cleanshop.core.validation.Fields.required;
import static java.util.Objects.requireNonNullElse;

import dev.cleanshop.core.catalog.StockLevel;
import dev.cleanshop.core.money.MinorUnit;
import dev.cleanshop.core.result.Attempts;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Severity;
import dev.cleanshop.core.result.Text;
import dev.cleanshop.core.validation.InputFault.Malformed;
import dev.cleanshop.core.validation.Parse;
import dev.cleanshop.usecases.catalog.ImportFault.ImportBusy;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.Transactions;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.time.Duration;
import java.util.Currency;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Creates and updates products from a file: all of them, or none. */
public final class ImportCatalog
    implements UseCase<ImportCatalog.Input, ImportCatalog.Command, ImportReport> {

  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /**
   * With the fingerprint of a dry run as {@code expectedFingerprint}, the import makes exactly the
   * changes of that dry run, or fails.
   */
  @SuppressWarnings("ArrayRecordComponent") // Up to 20 MB, read once: not worth a copy.
  public record Input(
      byte[] file,
      @Nullable String dryRun,
      @Nullable String keepStock,
      @Nullable String uncountedStock,
      @Nullable String expectedFingerprint)
      implements Request<ImportReport> {

    /**
     * @deprecated Use the longer constructor. This one leaves out the fingerprint, so the import
     *     may differ from its dry run.
     */
    @Deprecated
    public Input(
        byte[] file,
        @Nullable String dryRun,
        @Nullable String keepStock,
        @Nullable String uncountedStock) {
      this(file, dryRun, keepStock, uncountedStock, null);
    }

    /**
     * @deprecated Use the longer constructor. This one leaves out the options for stock, so the
     *     file's counts replace the shop's.
     */
    @Deprecated
    public Input(byte[] file, @Nullable String dryRun) {
      this(file, dryRun, null, null);
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  public record Command(
      byte[] file,
      boolean dryRun,
      boolean keepStock,
      StockLevel uncountedStock,
      Optional<String> expectedFingerprint) {

    /**
     * @deprecated Use the longer constructor. This one leaves out the fingerprint, so the import
     *     may differ from its dry run.
     */
    @Deprecated
    public Command(byte[] file, boolean dryRun, boolean keepStock, StockLevel uncountedStock) {
      this(file, dryRun, keepStock, uncountedStock, Optional.empty());
    }

    /**
     * @deprecated Use the longer constructor. This one leaves out the options for stock, so the
     *     file's counts replace the shop's.
     */
    @Deprecated
    public Command(byte[] file, boolean dryRun) {
      this(file, dryRun, false, new StockLevel(0));
    }
  }

  /** A parsed file fills far more memory than its bytes, so an instance parses one at a time. */
  private final Lock oneAtATime = new ReentrantLock(true);

  private final CatalogFiles files;
  private final Products products;
  private final Transactions transactions;
  private final MinorUnit unit;

  ImportCatalog(
      CatalogFiles files, Products products, Transactions transactions, Currency currency) {
    this.files = files;
    this.products = products;
    this.transactions = transactions;
    this.unit = MinorUnit.of(currency);
  }

  @Override
  public Access access() {
    return Access.anyOf(SELLER, ADMIN);
  }

  @Override
  public boolean transactional() {
    return false;
  }

  @Override
  public Result<Command> validate(Input input) {
    // A blank flag is refused, because whoever sends it may well mean true.
    return combine(
        success(input.file()),
        required("dryRun", requireNonNullElse(input.dryRun(), "false"), ImportCatalog::parseFlag),
        required(
            "keepStock", requireNonNullElse(input.keepStock(), "false"), ImportCatalog::parseFlag),
        optional(
                "uncountedStock",
                input.uncountedStock(),
                text -> Parse.wholeNumber(text, 0, StockLevel.MAX))
            .map(units -> new StockLevel(units.orElse(0))),
        success(Optional.ofNullable(input.expectedFingerprint())),
        Command::new);
  }

  @Override
  public Result<ImportReport> handle(Command command, Caller caller) {
    Result<ImportPlan> done =
        Attempts.locked(
            oneAtATime,
            PATIENCE,
            ImportBusy::new,
            () ->
                files
                    .read(command.file(), skus -> ImportPlan.storedNames(skus, products))
                    .flatMap(file -> run(file, command, caller)));
    return done.map(plan -> plan.report(done.notes(Severity.WARNING)));
  }

  private Result<ImportPlan> run(CatalogFile file, Command command, Caller caller) {
    var plan = new ImportPlan(file, command, caller, unit);
    return command.dryRun()
        ? plan.tryOut(products).as(UNCHANGED)
        : transactions.atomically(() -> plan.carryOut(products));
  }

  private static Result<Boolean> parseFlag(String input) {
    return success(input)
        .ensure(
            Set.of("true", "false")::contains,
            other -> new Malformed(Text.of("expected.boolean", "true or false")))
        .map(Boolean::valueOf);
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out the currency, so the report gives
   *     prices with at least two decimals.
   */
  @Deprecated
  public ImportCatalog(CatalogFiles files, Products products, Transactions transactions) {
    this(files, products, transactions, Currency.getInstance("USD"));
  }
}
