package dev.rotable.analytics.spares;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.fleet.internal.CoveredFlight;
import dev.rotable.analytics.job.Action;
import dev.rotable.ingest.fact.FlightFact;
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
    LocalDate day = action.maf().receivedAt().toLocalDate();
    String aircraft = action.maf().aircraft();
    String type = action.placement().aircraftType();
    out.accept(new Day(action.placement().site(), day, 0));
    if (type != null) {
      out.accept(new Type(action.placement().site(), type));
    }
    if (aircraft != null) {
      out.accept(new Tail(action.placement().site(), action.maf().month(), aircraft, false));
    }
  }

  static void ofFlight(CoveredFlight flown, Consumer<SiteFact> out) {
    FlightFact flight = flown.flight();
    if (flown.isCovered()) {
      out.accept(
          new Day(
              flight.site(),
              flight.departedAt().toLocalDate(),
              Math.round(flight.flightHours() * Day.PER_HOUR)));
    }
    if (flight.aircraftType() != null) {
      out.accept(new Type(flight.site(), flight.aircraftType()));
    }
    if (flight.aircraft() != null) {
      out.accept(new Tail(flight.site(), flight.month(), flight.aircraft(), true));
    }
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
      return new Day(site, day, 0);
    }

    @Override
    public Day plus(SiteFact other) {
      return new Day(site, day, hours + ((Day) other).hours);
    }
  }

  /** A type of aircraft that a flight or a MAF names. */
  record Type(@Nullable String site, String aircraftType) implements SiteFact {}

  /** A part that the catalog lists or some record names. It belongs to no one site. */
  record Known(Part part) implements SiteFact {
    @Override
    public @Nullable String site() {
      return null;
    }
  }

  /** An aircraft that a flight, or else a MAF, names in a month. */
  record Tail(@Nullable String site, LocalDate month, String aircraft, boolean hasFlown)
      implements SiteFact {}

  record Allowed(@Nullable String site, String partKey, int allowance) implements SiteFact {}
}
