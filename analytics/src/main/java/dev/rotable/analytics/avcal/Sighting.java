package dev.rotable.analytics.avcal;

import dev.rotable.analytics.fleet.Authorized;
import dev.rotable.analytics.fleet.internal.CoveredFlight;
import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.job.Demand;
import dev.rotable.analytics.job.Job;
import dev.rotable.analytics.job.Placement;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.fact.SupplyFact;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the survey of the sites is made from. */
sealed interface Sighting {

  /** A line of an allowance list that names no site. */
  record Unsited(Authorized line) implements Sighting {}

  enum Source {
    FLIGHT,
    WORK
  }

  /**
   * The first day of the month is null for records outside the deployment, and for flights that the
   * MAFs do not cover.
   */
  record Slot(
      Source source,
      @Nullable String site,
      @Nullable String aircraftType,
      @Nullable String aircraft,
      @Nullable LocalDate month) {}

  /**
   * Flights, or else maintenance and supply records, summed.
   *
   * @param latest the latest time on any of them, completions and receipts included
   */
  record Activity(
      Slot slot,
      long sorties,
      long work,
      LocalDate firstDay,
      LocalDate lastDay,
      LocalDateTime latest)
      implements Sighting {

    static Activity of(CoveredFlight flown, Deployment deployment) {
      FlightFact flight = flown.flight();
      LocalDate day = flight.departedAt().toLocalDate();
      Slot slot =
          new Slot(
              Source.FLIGHT,
              flight.site(),
              flight.aircraftType(),
              flight.aircraft(),
              flown.isCovered() ? month(day, deployment) : null);
      return new Activity(slot, flight.sorties(), 0, day, day, flight.departedAt());
    }

    static void of(Job job, Deployment deployment, Consumer<Activity> out) {
      for (Action action : job.actions()) {
        var maf = action.maf();
        out.accept(
            work(
                action.placement(),
                maf.aircraft(),
                maf.receivedAt(),
                maf.completedAt(),
                deployment));
      }
      for (Demand demand : job.demands()) {
        if (demand.record() instanceof SupplyFact) {
          out.accept(
              work(demand.placement(), null, demand.orderedAt(), demand.filledAt(), deployment));
        }
      }
    }

    Activity plus(Activity other) {
      return new Activity(
          slot,
          sorties + other.sorties,
          work + other.work,
          firstDay.isBefore(other.firstDay) ? firstDay : other.firstDay,
          lastDay.isAfter(other.lastDay) ? lastDay : other.lastDay,
          latest.isAfter(other.latest) ? latest : other.latest);
    }

    private static Activity work(
        Placement placement,
        @Nullable String aircraft,
        LocalDateTime opened,
        @Nullable LocalDateTime closed,
        Deployment deployment) {
      LocalDate day = opened.toLocalDate();
      Slot slot =
          new Slot(
              Source.WORK,
              placement.site(),
              placement.aircraftType(),
              aircraft,
              month(day, deployment));
      return new Activity(
          slot, 0, 1, day, day, closed != null && closed.isAfter(opened) ? closed : opened);
    }

    private static @Nullable LocalDate month(LocalDate day, Deployment deployment) {
      return deployment.includes(day) ? day.withDayOfMonth(1) : null;
    }
  }
}
