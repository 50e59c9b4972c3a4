package dev.rotable.ingest.match;

import java.util.Locale;

/** How a record got its part, strongest evidence first. The last three are failures to match. */
public enum Method {
  RECORD_NIIN,
  DECISION,
  CATALOG,
  SAME_JOB,
  OTHER_JOBS,
  NORMALIZED,
  NEAR_SPELLING,
  COMMON_SPELLING,
  UNMATCHED,
  AMBIGUOUS,
  DAMAGED;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** The value of {@code match_method}. */
  String label() {
    return label;
  }

  /** Whether it rests on what somebody stated, rather than on inference. */
  boolean isFirm() {
    return compareTo(CATALOG) <= 0;
  }

  boolean isMatch() {
    return compareTo(UNMATCHED) < 0;
  }
}
