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
    Usage usage) {

  PartRecord withUsage(Usage other) {
    return new PartRecord(partKey, nomenclature, unitPrice, isRepairable, allowance, other);
  }
}
