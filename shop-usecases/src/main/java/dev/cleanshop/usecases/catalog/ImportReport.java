package dev.cleanshop.usecases.catalog;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/**
 * What an import did, or in a dry run would do.
 *
 * @param skipped the sum of {@code unchanged} and {@code dropped}
 * @param stockReplaced existing products whose stock the file changed
 * @param soldOutUncounted new products that start with a stock of 0, because the file has no count
 * @param unchanged rows whose product is already as the row describes it
 * @param dropped rows that were not imported. A warning gives the reason for each
 * @param risky changes that have a risk, whether they are listed or not
 * @param changes the new and changed products, the risky ones first, up to {@link #MAX_CHANGES}
 * @param fingerprint the same for two imports that make exactly the same changes
 */
public record ImportReport(
    int created,
    int updated,
    int skipped,
    List<String> warnings,
    int stockReplaced,
    int soldOutUncounted,
    int unchanged,
    int dropped,
    int risky,
    List<ImportChange> changes,
    String fingerprint) {

  static final int MAX_CHANGES = 1000;

  public ImportReport {
    // The JSON of a report may have neither of these.
    changes = requireNonNullElse(changes, List.of());
    fingerprint = requireNonNullElse(fingerprint, "");
  }

  public ImportReport withWarnings(List<String> changed) {
    return with(changed, changes);
  }

  public ImportReport withFirstChanges(int count) {
    return with(warnings, changes.stream().limit(count).toList());
  }

  private ImportReport with(List<String> texts, List<ImportChange> listed) {
    return new ImportReport(
        created,
        updated,
        skipped,
        texts,
        stockReplaced,
        soldOutUncounted,
        unchanged,
        dropped,
        risky,
        listed,
        fingerprint);
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out the changes, and counts every
   *     skipped row as dropped.
   */
  @Deprecated
  public ImportReport(
      int created,
      int updated,
      int skipped,
      List<String> warnings,
      int stockReplaced,
      int soldOutUncounted) {
    this(
        created,
        updated,
        skipped,
        warnings,
        stockReplaced,
        soldOutUncounted,
        0,
        skipped,
        0,
        List.of(),
        "");
  }

  /**
   * @deprecated Use the longer constructor. This one leaves out the changes, and the two counts
   *     about stock.
   */
  @Deprecated
  public ImportReport(int created, int updated, int skipped, List<String> warnings) {
    this(created, updated, skipped, warnings, 0, 0);
  }
}
