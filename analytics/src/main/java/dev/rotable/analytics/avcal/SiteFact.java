package dev.rotable.analytics.avcal;

import dev.rotable.analytics.fleet.Authorized;
import dev.rotable.models.avcal.PartActivity;
import dev.rotable.models.avcal.SupplyMonth;
import dev.rotable.models.avcal.Usage;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of a site once its records are summed. */
sealed interface SiteFact {
  @Nullable String site();

  /**
   * One part.
   *
   * @param covered the totals of the covered days, which give the rates; null if it had no removal
   *     then
   * @param levels one for each resupply time of the settings, in their order
   * @param unitPrice on its latest requisition that has one
   */
  record Reconstructed(
      @Nullable String site,
      PartActivity activity,
      @Nullable PartActivity covered,
      boolean replaysInductions,
      List<Long> levels,
      @Nullable Double unitPrice)
      implements SiteFact {}

  record Used(@Nullable String site, Usage usage) implements SiteFact {}

  record Allowed(@Nullable String site, String partKey, long units) implements SiteFact {}

  /** A row of {@code avcal_history}. */
  record Month(
      @Nullable String site,
      String partKey,
      LocalDate month,
      long demands,
      long stockouts,
      long openBackorders)
      implements SiteFact {

    static Month of(@Nullable String site, String partKey, SupplyMonth month) {
      return new Month(
          site,
          partKey,
          month.month().atDay(1),
          month.fillRate().demands(),
          month.fillRate().stockouts(),
          month.openBackorders());
    }
  }

  /**
   * The site's deployment. Looked up by the site.
   *
   * @param lastOnRecord the latest time on any record of any site, until which open demands waited
   */
  record Calendar(
      @Nullable String site,
      LocalDate firstDay,
      LocalDate lastDay,
      boolean hasFlown,
      LocalDate lastRecordDay,
      LocalDateTime lastOnRecord)
      implements SiteFact {}

  /**
   * The flying, and the lines of allowance lists that name no site.
   *
   * @param types by name
   */
  record Wing(
      @Nullable String site,
      Calendar calendar,
      List<Flown> types,
      List<Authorized> sharedAllowances)
      implements SiteFact {}

  /**
   * One type's flying on its covered days. The number of aircraft is null if no record names one.
   */
  record Flown(String aircraftType, @Nullable Integer aircraft, long sorties, int days) {}
}
