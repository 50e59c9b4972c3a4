package dev.rotable.analytics.spares;

import dev.rotable.models.spares.allowance.PartRecord;
import dev.rotable.models.spares.allowance.SiteHistory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a site has in common with others, and its days on record.
 *
 * @param parts without their usage
 * @param allowed the parts with a line on its allowance list
 */
record Stockroom(
    @Nullable String site,
    List<SiteHistory.Day> days,
    @Nullable Double aircraft,
    int aircraftTypes,
    List<PartRecord> parts,
    List<String> allowed)
    implements SiteInput {}
