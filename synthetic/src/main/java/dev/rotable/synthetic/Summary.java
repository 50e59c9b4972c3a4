package dev.rotable.synthetic;

import java.time.LocalDate;

/**
 * What a deployment wrote. The five row counts include the repeats, the revisions that a correction
 * supersedes and the unusable rows; lost forms are in no file but the ground truth.
 */
public record Summary(
    LocalDate firstDay,
    LocalDate lastDay,
    int sites,
    int parts,
    long mafRows,
    long flightRows,
    long supplyRows,
    long catalogRows,
    long allowanceRows,
    long misspelledForms,
    long lostForms,
    long repeats,
    long corrections,
    long unusableRows) {

  /** Rows over the five record files. */
  public long rows() {
    return mafRows + flightRows + supplyRows + catalogRows + allowanceRows;
  }
}
