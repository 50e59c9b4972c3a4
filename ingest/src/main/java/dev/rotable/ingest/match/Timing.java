package dev.rotable.ingest.match;

/** When a job's requisition was made, which says how likely it is to be for the item itself. */
public enum Timing {
  /** Within hours of the removal, and before the shop had the item. */
  WITH_REMOVAL,
  /** Within days of the removal, and before the shop had the item. */
  BEFORE_SHOP,
  /** Just before the shop inducted a sub-assembly, and so among its parent's other sub-parts. */
  WITH_SUB_ASSEMBLY,
  /** The job's first, but made when it could as well be for a sub-part. */
  LATE,
  /** For work that removed nothing. */
  WITHOUT_REMOVAL,
  NONE;

  boolean followsRemoval() {
    return this == WITH_REMOVAL || this == BEFORE_SHOP;
  }
}
