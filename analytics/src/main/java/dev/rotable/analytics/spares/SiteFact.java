package dev.rotable.analytics.spares;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.job.Action;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.models.spares.allowance.Usage;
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
    out.accept(new Day(event.site(), event.happenedAt().toLocalDate()));
  }

  static void ofAction(Action action, Consumer<SiteFact> out) {
    LocalDate day = action.maf().receivedAt().toLocalDate();
    String aircraft = action.maf().aircraft();
    out.accept(new Day(action.placement().site(), day));
    if (aircraft != null) {
      out.accept(new Tail(action.placement().site(), action.maf().month(), aircraft, false));
    }
  }

  static void ofFlight(FlightFact flight, Consumer<SiteFact> out) {
    LocalDate day = flight.departedAt().toLocalDate();
    out.accept(new Day(flight.site(), day));
    if (flight.aircraft() != null) {
      out.accept(new Tail(flight.site(), flight.month(), flight.aircraft(), true));
    }
  }

  /** A part's usage, and the prices on its requisitions in hundredths of a cent. */
  record Use(@Nullable String site, String partKey, Usage usage, long prices, long priceTotal)
      implements SiteFact {
    private static final double PER_DOLLAR = 10_000;

    static Use of(SiteEvent event) {
      long price = Math.round(requireNonNullElse(event.unitPrice(), 0.0) * PER_DOLLAR);
      return new Use(
          event.site(),
          event.partKey(),
          Usage.of(event.event()),
          price > 0 ? 1 : 0,
          Math.max(0, price));
    }

    @Override
    public Object slot() {
      return new Use(site, partKey, Usage.NONE, 0, 0);
    }

    @Override
    public Use plus(SiteFact fact) {
      Use other = (Use) fact;
      return new Use(
          site,
          partKey,
          usage.plus(other.usage),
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
