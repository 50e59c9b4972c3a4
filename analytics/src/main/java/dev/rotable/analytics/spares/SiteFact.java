package dev.rotable.analytics.spares;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.fleet.internal.CoveredFlight;
import dev.rotable.analytics.job.Action;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.match.Part;
import dev.rotable.models.spares.allowance.Event;
import java.time.LocalDate;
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

  static void ofEvent(SiteEvent event, Consumer<SiteFact> out) {
    out.accept(Use.of(event));
    out.accept(new Day(event.site(), event.happenedAt().toLocalDate(), 0));
  }

  static void ofAction(Action action, Consumer<SiteFact> out) {
    String site = action.placement().site();
    MafFact maf = action.maf();
    out.accept(new Day(site, maf.receivedAt().toLocalDate(), 0));
    out.accept(
        new Tail(site, maf.month(), maf.aircraft(), action.placement().aircraftType(), false));
  }

  static void ofFlight(CoveredFlight flown, Consumer<SiteFact> out) {
    FlightFact flight = flown.flight();
    if (flown.isCovered()) {
      long hours = Math.round(flight.flightHours() * Day.PER_HOUR);
      out.accept(new Day(flight.site(), flight.departedAt().toLocalDate(), hours));
    }
    out.accept(
        new Tail(flight.site(), flight.month(), flight.aircraft(), flight.aircraftType(), true));
  }

  /** A part with an event, and the prices on its requisitions in hundredths of a cent. */
  record Use(
      @Nullable String site, String partKey, boolean isDemanded, long prices, long priceTotal)
      implements SiteFact {
    private static final double PER_DOLLAR = 10_000;

    static Use of(SiteEvent event) {
      long price = Math.round(requireNonNullElse(event.unitPrice(), 0.0) * PER_DOLLAR);
      return new Use(
          event.site(),
          event.partKey(),
          event.kind() != Event.Kind.INDUCTION && event.units() > 0,
          price > 0 ? 1 : 0,
          Math.max(0, price));
    }

    @Override
    public Object slot() {
      return new Use(site, partKey, false, 0, 0);
    }

    @Override
    public Use plus(SiteFact fact) {
      Use other = (Use) fact;
      return new Use(
          site,
          partKey,
          isDemanded || other.isDemanded,
          prices + other.prices,
          priceTotal + other.priceTotal);
    }

    @Nullable Double meanPrice() {
      return priceTotal <= 0 ? null : priceTotal / PER_DOLLAR / prices;
    }
  }

  /** A day with any record, and its covered flight hours in millionths. */
  record Day(@Nullable String site, LocalDate day, long hours) implements SiteFact {
    static final double PER_HOUR = 1e6;

    @Override
    public Object slot() {
      return hours == 0 ? this : new Day(site, day, 0);
    }

    @Override
    public Day plus(SiteFact other) {
      return new Day(site, day, hours + ((Day) other).hours);
    }
  }

  /** A part that the catalog lists or some record names. It belongs to no one site. */
  record Known(Part part) implements SiteFact {
    @Override
    public @Nullable String site() {
      return null;
    }
  }

  /** An aircraft and its type, as far as a flight, or else a MAF, names them in a month. */
  record Tail(
      @Nullable String site,
      LocalDate month,
      @Nullable String aircraft,
      @Nullable String aircraftType,
      boolean hasFlown)
      implements SiteFact {}

  record Allowed(@Nullable String site, String partKey, int allowance) implements SiteFact {}
}
