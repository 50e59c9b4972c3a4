package dev.rotable.models.spares.allowance;

import dev.rotable.models.internal.ObservedDays;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A site's records in time, from which an {@link Outlook} is fitted.
 *
 * @param site its parts; their usage is taken from the events instead
 * @param days those whose demands are all on record, in order
 * @param events on those days
 */
public record SiteHistory(
    SiteRecord site,
    List<Day> days,
    List<Event> events,
    List<Hole> holes,
    Flying flying,
    double stockoutDays) {

  /**
   * A day on record.
   *
   * @param flightHours null if the flights do not cover it
   */
  public record Day(LocalDate date, @Nullable Double flightHours) {}

  /**
   * An aircraft's wait for a part.
   *
   * @param aircraft null if no record names it
   * @param hasFlown whether it flew on a day between the first and the last of the wait; null if
   *     the flights cannot tell
   * @param isCannibalization whether the part was taken for another aircraft
   */
  public record Hole(
      String partKey,
      @Nullable String aircraft,
      LocalDateTime at,
      double days,
      @Nullable Boolean hasFlown,
      boolean isCannibalization) {}

  /**
   * What the flights say of the site's aircraft.
   *
   * @param daysFlownShare of an aircraft's days, those on which a flight of it is dated
   */
  public record Flying(int aircraftTypes, double daysFlownShare) {
    public static final Flying UNKNOWN = new Flying(1, 0);
  }

  /** From the events alone. */
  public static SiteHistory of(SiteRecord site, List<Event> events) {
    List<LocalDate> active = events.stream().map(event -> event.at().toLocalDate()).toList();
    return new SiteHistory(
        site,
        ObservedDays.list(active, day -> false).stream().map(day -> new Day(day, null)).toList(),
        events,
        List.of(),
        Flying.UNKNOWN,
        1);
  }

  /** What was known when a day began. */
  SiteHistory before(LocalDate split) {
    LocalDateTime time = split.atStartOfDay();
    return new SiteHistory(
        site,
        days.stream().filter(day -> day.date.isBefore(split)).toList(),
        events.stream().filter(it -> it.at().isBefore(time)).map(it -> it.knownAt(time)).toList(),
        holes.stream().filter(it -> PartLog.days(it.at) + it.days < PartLog.days(time)).toList(),
        flying,
        stockoutDays);
  }
}
