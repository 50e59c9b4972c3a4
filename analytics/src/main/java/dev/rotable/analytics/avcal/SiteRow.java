package dev.rotable.analytics.avcal;

import dev.rotable.models.avcal.Category;
import dev.rotable.models.avcal.IndentureFault;
import dev.rotable.models.avcal.Parent;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A row of one of the stage's tables. The comments of the views explain the components. */
public sealed interface SiteRow {

  /** AWP(N) and P(N). A null type stands for the air wing, here and below. */
  record AwpRow(
      @Nullable String site,
      String scenario,
      int horizonDays,
      @Nullable String aircraftType,
      int tolerated,
      long awp,
      long badParts,
      double codSortiesPerDay,
      @Nullable Double probabilityOfLasting)
      implements SiteRow {}

  /** A part behind the shortfall. The root cause is the last in its chain of starving parts. */
  record ShortfallRow(
      @Nullable String site,
      String scenario,
      int horizonDays,
      int rank,
      String partKey,
      long awp,
      long stock,
      double backorders,
      int runsOutDay,
      long coverUnits,
      double starvedBackorders,
      @Nullable String starvedBy,
      @Nullable Integer starverRunsOutDay,
      @Nullable Long starverCoverUnits,
      @Nullable String rootCause)
      implements SiteRow {}

  /** One day of the stochastic projection. */
  record DayRow(
      @Nullable String site,
      String scenario,
      @Nullable String aircraftType,
      int day,
      int replications,
      double awpMean,
      int awpP05,
      int awpP50,
      int awpP95,
      double downMean,
      int downP05,
      int downP50,
      int downP95)
      implements SiteRow {}

  /** A part that halted an aircraft in some replication. */
  record RiskRow(
      @Nullable String site,
      String scenario,
      int horizonDays,
      String partKey,
      double probabilityOfHalting,
      double backorders)
      implements SiteRow {}

  /** A part's totals and factors. */
  record PartRow(
      @Nullable String site,
      String partKey,
      Category category,
      long demands,
      long stockouts,
      long inductions,
      long repairs,
      long bcms,
      boolean replaysInductions,
      double bcmRate,
      double repairDays,
      long removals,
      @Nullable Long allowance,
      @Nullable Double requisitionPrice)
      implements SiteRow {}

  /** A reconstructed level. */
  record LevelRow(@Nullable String site, String partKey, int resupplyDays, long reconstructedLevel)
      implements SiteRow {}

  /** A link of the indenture structure. */
  record LinkRow(
      @Nullable String site,
      String partKey,
      Parent.Kind parentKind,
      @Nullable String parent,
      double removalRate,
      double repairsPerDemand,
      double unitsPerOrder)
      implements SiteRow {}

  /** A cycle or an orphan. */
  record FaultRow(
      @Nullable String site,
      IndentureFault.Kind fault,
      String partKey,
      @Nullable String parent,
      long units)
      implements SiteRow {}

  /** An aircraft type, as on record and as evaluated. */
  record TypeRow(
      @Nullable String site,
      String aircraftType,
      LocalDate firstDay,
      LocalDate lastDay,
      int deploymentDays,
      long sorties,
      @Nullable Integer aircraftOnRecord,
      @Nullable Integer aircraft,
      double sortiesPerDay,
      boolean lacksAircraft)
      implements SiteRow {}
}
