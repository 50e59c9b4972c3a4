package dev.rotable.synthetic;

import java.util.List;

/** The values behind a {@link Deployment}, which changes only fresh copies. */
final class Spec {
  static final int FEWEST_PARTS = 20;
  static final int MOST_PARTS = 200_000;
  static final int MOST_SITES = 500;
  private static final int FROM_RECORDS = 0;

  long seed = 1;
  int records = 36_000;
  int parts = FROM_RECORDS;
  int sites = FROM_RECORDS;
  int months = 12;
  List<ListedPart> partList = List.of();
  int degradingParts = 1;
  double degradation = 4;
  int rogues = 2;
  int causeRemovals = 0;
  int causeCopies = 1;
  double misspellings = 0.25;
  double lostForms = 0.03;
  double catalogCoverage = 0.7;
  double repeats = 0.01;
  double corrections = 0.02;
  double unusableRows = 0.001;
  List<Misalignment> misalignments = List.of();

  int partCount() {
    if (!partList.isEmpty()) {
      return parts == FROM_RECORDS ? partList.size() : Math.min(parts, partList.size());
    }
    return parts == FROM_RECORDS ? Math.max(FEWEST_PARTS, Math.min(20_000, records / 12)) : parts;
  }

  int siteCount() {
    return sites == FROM_RECORDS ? Math.max(2, Math.min(MOST_SITES, records / 250_000)) : sites;
  }

  boolean catalogues(Part part) {
    return part.obscurity() < catalogCoverage;
  }

  Spec copy() {
    Spec copy = new Spec();
    copy.seed = seed;
    copy.records = records;
    copy.parts = parts;
    copy.sites = sites;
    copy.months = months;
    copy.partList = partList;
    copy.degradingParts = degradingParts;
    copy.degradation = degradation;
    copy.rogues = rogues;
    copy.causeCopies = causeCopies;
    copy.causeRemovals = causeRemovals;
    copy.misspellings = misspellings;
    copy.lostForms = lostForms;
    copy.catalogCoverage = catalogCoverage;
    copy.repeats = repeats;
    copy.corrections = corrections;
    copy.unusableRows = unusableRows;
    copy.misalignments = misalignments;
    return copy;
  }
}
