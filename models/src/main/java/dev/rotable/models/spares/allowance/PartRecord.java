package dev.rotable.models.spares.allowance;

import org.jspecify.annotations.Nullable;

/**
 * What is known of one part at a site.
 *
 * @param unitPrice null if no record gives one above zero
 * @param isRepairable by its SM&amp;R code; a part that the shop has inducted is repairable anyway
 * @param allowance the present one
 */
public record PartRecord(
    String partKey,
    String nomenclature,
    @Nullable Double unitPrice,
    boolean isRepairable,
    int allowance,
    Usage usage,
    Listing listing) {

  /** One of which the catalog says no more. */
  public PartRecord(
      String partKey,
      String nomenclature,
      @Nullable Double unitPrice,
      boolean isRepairable,
      int allowance,
      Usage usage) {
    this(partKey, nomenclature, unitPrice, isRepairable, allowance, usage, Listing.NONE);
  }

  /**
   * What the catalog adds.
   *
   * @param isForSite whether it lists the part for this site's aircraft, so that the site could
   *     stock it without ever having asked for it
   */
  public record Listing(
      boolean isForSite, @Nullable Double leadTimeDays, @Nullable Double essentiality) {
    public static final Listing NONE = new Listing(false, null, null);
  }

  public PartRecord withUsage(Usage other) {
    return new PartRecord(
        partKey, nomenclature, unitPrice, isRepairable, allowance, other, listing);
  }
}
