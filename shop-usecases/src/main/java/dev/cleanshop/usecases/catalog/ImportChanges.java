package dev.cleanshop.usecases.catalog;

import dev.cleanshop.core.account.Secret;
import java.util.List;
import java.util.TreeSet;

/** Collects the changes of one import. It keeps only those that the report lists. */
final class ImportChanges {

  private final TreeSet<ImportChange> listed = new TreeSet<>(ImportChange.RISKY_FIRST);
  private String fingerprint = new Secret("").digest();
  private int risky;

  void add(ImportChange change) {
    fingerprint = new Secret(fingerprint + change).digest();
    if (!change.risks().isEmpty()) risky++;
    listed.add(change.shortened());
    if (listed.size() > ImportReport.MAX_CHANGES) listed.pollLast();
  }

  List<ImportChange> listed() {
    return List.copyOf(listed);
  }

  int risky() {
    return risky;
  }

  /** A hash of all the changes, with their old and new values. */
  String fingerprint() {
    return fingerprint;
  }
}
