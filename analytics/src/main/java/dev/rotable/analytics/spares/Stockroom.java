package dev.rotable.analytics.spares;

import dev.rotable.models.spares.allowance.PartRecord;
import dev.rotable.models.spares.allowance.SiteRecord;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A {@link SiteRecord} as a row, which has no room for an optional number.
 *
 * @param unratedDemands for each of the parts
 */
record Stockroom(
    String site,
    int days,
    @Nullable Double aircraft,
    boolean hasAllowance,
    List<PartRecord> parts,
    List<Long> unratedDemands) {

  SiteRecord record() {
    return new SiteRecord(
        site,
        days,
        aircraft == null ? OptionalDouble.empty() : OptionalDouble.of(aircraft),
        hasAllowance,
        parts);
  }
}
