package dev.rotable.analytics.spares;

import dev.rotable.analytics.fleet.internal.CoveredFlight;
import dev.rotable.ingest.fact.FlightFact;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What one site's recommendation is made from. */
sealed interface SiteInput permits Stockroom, SiteEvent, SiteHole, SiteInput.Flown {
  @Nullable String site();

  /** A day on which a flight of an aircraft is dated. */
  record Flown(@Nullable String site, String aircraft, LocalDate day) implements SiteInput {
    static void of(CoveredFlight flown, Consumer<SiteInput> out) {
      FlightFact flight = flown.flight();
      if (flown.isCovered() && flight.aircraft() != null && flight.flightHours() > 0) {
        out.accept(new Flown(flight.site(), flight.aircraft(), flight.departedAt().toLocalDate()));
      }
    }
  }
}
