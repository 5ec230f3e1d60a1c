package dev.cleanshop.usecases.catalog;

import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;
import static java.util.Comparator.comparing;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import dev.cleanshop.core.catalog.Product;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.money.MinorUnit;
import dev.cleanshop.core.result.Fault;
import dev.cleanshop.core.result.Note;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.catalog.ImportFault.NotAsPreviewed;
import dev.cleanshop.usecases.pipeline.AccessFault.NotYours;
import dev.cleanshop.usecases.pipeline.Caller;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What an import creates and changes. It reads the stored products in small batches and keeps none
 * of them, so its memory depends only on the file.
 */
final class ImportPlan {

  private static final int BATCH = 500;

  private final CatalogFile file;
  private final ImportCatalog.Command options;
  private final Caller caller;
  private final MinorUnit unit;
  private final ImportChanges changes = new ImportChanges();
  private final List<Product> created = new ArrayList<>();
  private final List<Long> linesRefused = new ArrayList<>();
  private final List<Long> linesWithStockReplaced = new ArrayList<>();
  private final List<Long> linesWithStockKept = new ArrayList<>();
  private final List<Long> linesSoldOut = new ArrayList<>();
  private final List<Long> linesWithStockAssumed = new ArrayList<>();
  private int updated;

  ImportPlan(CatalogFile file, ImportCatalog.Command options, Caller caller, MinorUnit unit) {
    this.file = file;
    this.options = options;
    this.caller = caller;
    this.unit = unit;
  }

  /** The names of those products that exist. */
  static Map<Sku, String> storedNames(List<Sku> skus, Products products) {
    var names = new HashMap<Sku, String>();
    batches(skus, identity())
        .map(products::findAll)
        .forEach(
            found -> found.forEach(product -> names.put(product.sku(), product.listing().name())));
    return names;
  }

  /** A dry run, which stores nothing. */
  Result<ImportPlan> tryOut(Products products) {
    batches(file.rows(), CatalogRow::sku)
        .forEach(rows -> plan(rows, products::findAll, changed -> {}));
    return outcome();
  }

  /** Needs a transaction, which a failure rolls back. */
  Result<ImportPlan> carryOut(Products products) {
    batches(file.rows(), CatalogRow::sku)
        .forEach(rows -> plan(rows, products::lock, products::save));
    return outcome()
        .ensure(ImportPlan::isAsPreviewed, plan -> new NotAsPreviewed())
        .flatMap(plan -> products.add(created).map(added -> plan));
  }

  private boolean isAsPreviewed() {
    return options.expectedFingerprint().map(changes.fingerprint()::equals).orElse(true);
  }

  /** In SKU order, because every transaction locks products in that order. */
  private static <T> Stream<List<T>> batches(List<T> items, Function<T, Sku> sku) {
    List<T> rows = items.stream().sorted(comparing(sku)).toList();
    return Stream.iterate(0, from -> from < rows.size(), from -> from + BATCH)
        .map(from -> rows.subList(from, Math.min(from + BATCH, rows.size())));
  }

  private void plan(
      List<CatalogRow> rows,
      Function<List<Sku>, List<Product>> load,
      Consumer<List<Product>> store) {
    Map<Sku, Product> stored =
        load.apply(rows.stream().map(CatalogRow::sku).toList()).stream()
            .collect(toMap(Product::sku, identity()));
    var changed = new ArrayList<Product>();
    for (CatalogRow row : rows) {
      Product old = stored.get(row.sku());
      if (old == null) {
        create(row);
      } else if (caller.manages(old)) {
        update(row, old).ifPresent(changed::add);
      } else {
        linesRefused.add(row.line());
      }
    }
    updated += changed.size();
    store.accept(changed);
  }

  private Result<ImportPlan> outcome() {
    List<Fault> refusals =
        linesRefused.stream()
            .sorted()
            .map(line -> CatalogRow.at(line, new NotYours("product")))
            .toList();
    return refusals.isEmpty() ? success(this).noting(warnings()) : failure(refusals);
  }

  private void create(CatalogRow row) {
    Product product = row.create(caller.merchantId(), options.uncountedStock());
    created.add(product);
    changes.add(ImportChange.of(null, product, unit));
    if (row.stock().isEmpty()) {
      (product.stock().units() == 0 ? linesSoldOut : linesWithStockAssumed).add(row.line());
    }
  }

  private Optional<Product> update(CatalogRow row, Product old) {
    Product product = row.applyTo(old, options.keepStock());
    if (!product.stock().equals(old.stock())) linesWithStockReplaced.add(row.line());
    if (!row.stock().orElse(product.stock()).equals(product.stock())) {
      linesWithStockKept.add(row.line());
    }
    if (product.equals(old)) return Optional.empty();

    changes.add(ImportChange.of(old, product, unit));
    return Optional.of(product);
  }

  private List<Note> warnings() {
    return Stream.of(
            warning(
                "import.stock_replaced",
                "The file replaces the stock of an existing product, which undoes any sales since the file was saved",
                linesWithStockReplaced),
            warning(
                "import.stock_kept",
                "The file has another stock for an existing product, and the shop keeps its own count",
                linesWithStockKept),
            warning(
                "import.stock_assumed",
                "A new product is sold out, because the file does not count its stock",
                linesSoldOut),
            warning(
                    "import.stock_uncounted",
                    "A new product is in stock without a count, and starts with "
                        + options.uncountedStock().units(),
                    linesWithStockAssumed)
                .map(note -> note.with("units", options.uncountedStock().units())))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Note> warning(String code, String what, List<Long> lines) {
    return lines.isEmpty() ? Optional.empty() : Optional.of(CatalogRow.warning(code, what, lines));
  }

  ImportReport report(List<Note> warnings) {
    int unchanged = file.rows().size() - created.size() - updated;
    return new ImportReport(
        created.size(),
        updated,
        unchanged + file.passedOver(),
        warnings.stream().map(Note::message).toList(),
        linesWithStockReplaced.size(),
        linesSoldOut.size(),
        unchanged,
        file.passedOver(),
        changes.risky(),
        changes.listed(),
        changes.fingerprint());
  }
}
