package dev.rotable.analytics.spares;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.fleet.internal.CoveredFlight;
import dev.rotable.analytics.fleet.internal.SiteCoverage;
import dev.rotable.analytics.job.Action;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.models.spares.allowance.Usage;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Something known of a site, in a form that adds up before the shuffle. */
sealed interface SiteFact {
  @Nullable String site();

  /** Facts with equal slots can be added. */
  default Object slot() {
    return this;
  }

  default SiteFact plus(SiteFact other) {
    return this;
  }

  /** From one part's events at one site. Those on days that lack demands give only its price. */
  static void ofPart(List<SiteEvent> events, Lookups lookups, Consumer<SiteFact> out) {
    SiteCoverage coverage = SiteCoverage.in(lookups, events.get(0).site());
    for (SiteEvent event : events) {
      LocalDate day = event.happenedAt().toLocalDate();
      out.accept(Use.of(event, !coverage.lacksDemands(day)));
      out.accept(new Day(event.site(), day));
    }
  }

  static void ofAction(Action action, Consumer<SiteFact> out) {
    LocalDate day = action.maf().receivedAt().toLocalDate();
    String aircraft = action.maf().aircraft();
    out.accept(new Day(action.placement().site(), day));
    if (aircraft != null) {
      out.accept(new Tail(action.placement().site(), action.maf().month(), aircraft, false));
    }
  }

  static void ofFlight(CoveredFlight flown, Consumer<SiteFact> out) {
    FlightFact flight = flown.flight();
    if (flown.isCovered()) {
      out.accept(new Day(flight.site(), flight.departedAt().toLocalDate()));
    }
    if (flight.aircraft() != null) {
      out.accept(new Tail(flight.site(), flight.month(), flight.aircraft(), true));
    }
  }

  /**
   * A part's usage, and the prices on its requisitions in hundredths of a cent.
   *
   * @param unratedDemands those on days that lack demands, which the usage leaves out
   */
  record Use(
      @Nullable String site,
      String partKey,
      Usage usage,
      long unratedDemands,
      long prices,
      long priceTotal)
      implements SiteFact {
    private static final double PER_DOLLAR = 10_000;

    static Use of(SiteEvent event, boolean isRated) {
      Usage usage = Usage.of(event.event());
      long price = Math.round(requireNonNullElse(event.unitPrice(), 0.0) * PER_DOLLAR);
      return new Use(
          event.site(),
          event.partKey(),
          isRated ? usage : Usage.NONE,
          isRated ? 0 : usage.demands(),
          price > 0 ? 1 : 0,
          Math.max(0, price));
    }

    @Override
    public Object slot() {
      return new Use(site, partKey, Usage.NONE, 0, 0, 0);
    }

    @Override
    public Use plus(SiteFact fact) {
      Use other = (Use) fact;
      return new Use(
          site,
          partKey,
          usage.plus(other.usage),
          unratedDemands + other.unratedDemands,
          prices + other.prices,
          priceTotal + other.priceTotal);
    }

    @Nullable Double meanPrice() {
      return priceTotal <= 0 ? null : priceTotal / PER_DOLLAR / prices;
    }
  }

  /** A day with any record. */
  record Day(@Nullable String site, LocalDate day) implements SiteFact {}

  /** An aircraft that a flight, or else a MAF, names in a month. */
  record Tail(@Nullable String site, LocalDate month, String aircraft, boolean hasFlown)
      implements SiteFact {}

  record Allowed(@Nullable String site, String partKey, int allowance) implements SiteFact {}
}
