package dev.rotable.analytics.cost;

import dev.rotable.ingest.match.Part;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Units of a part that a job drew from supply, and whether they add to its cost.
 *
 * @param slot the work that they are charged to; null if they belong to no MAF
 * @param unitPrice null until it is known
 * @param share of the price that is charged
 */
record Draw(
    Charge.@Nullable Slot slot,
    @Nullable String partKey,
    int units,
    @Nullable Double unitPrice,
    double share,
    Treatment treatment) {

  /** Why a draw is or is not counted. */
  enum Treatment {
    REQUISITION,
    /** Bought in exchange for a carcass that the shop sent to the depot. */
    DEPOT_EXCHANGE,
    /** Removed with no requisition on record, which costs its price if it is an expendable. */
    EXPENDABLE_REMOVED,
    COVERED_BY_MAF,
    REPAIRED_IN_SHOP,
    NO_MAF
  }

  boolean isCounted() {
    return switch (treatment) {
      case REQUISITION, DEPOT_EXCHANGE, EXPENDABLE_REMOVED -> true;
      case COVERED_BY_MAF, REPAIRED_IN_SHOP, NO_MAF -> false;
    };
  }

  boolean needsCatalog() {
    return isCounted() && unitPrice == null;
  }

  /** This draw at the catalog's price; empty for a removed part that is not known to be used up. */
  Optional<Draw> priced(Optional<Part> part) {
    if (treatment == Treatment.EXPENDABLE_REMOVED && part.filter(Draw::isExpendable).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Draw(
            slot,
            partKey,
            units,
            part.map(Part::unitPrice).map(Draw::price).orElse(null),
            share,
            treatment));
  }

  @Nullable Double dollars() {
    return unitPrice == null ? null : units * unitPrice * share;
  }

  /** Extracts write 0 for a price that they do not have. */
  static @Nullable Double price(@Nullable Double written) {
    return written == null || written == 0 ? null : written;
  }

  /** The fourth character of an SM&amp;R code names the lowest level that may repair; Z is none. */
  static boolean isExpendable(Part part) {
    String smr = part.smr();
    return smr != null && smr.length() > 3 && smr.charAt(3) == 'Z';
  }
}
