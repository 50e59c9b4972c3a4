package dev.rotable.ingest.read;

import static java.util.stream.Collectors.groupingBy;

import dev.rotable.ingest.cleanse.internal.FlightLimit;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.ingest.read.internal.Unit;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Notices flight hours that can only be minutes or the readings of a meter. */
final class HoursCheck {
  private static final int HOURS_A_DAY = 24;
  private static final int LONG_SORTIE_HOURS = 12;
  private static final double MOSTLY = 0.9;

  /** So many rises in a row are unlikely among the totals of separate months. */
  private static final int TELLING_RISES = 10;

  /** No aircraft lands so often in a month. */
  private static final int MOST_CYCLES = 2000;

  private static final Pattern METER = Pattern.compile(".*(meter|hobbs|reading|smu|ttaf).*");

  private final boolean isNamedMeter;
  private final String header;
  private final List<FlightRow> flights;
  private final List<List<FlightRow>> byAircraft;

  HoursCheck(String header, List<FlightRow> rows) {
    isNamedMeter = METER.matcher(HeaderAliases.key(header)).matches();
    this.header = Cell.of(header).quoted();
    flights = rows.stream().filter(row -> !row.aircraft().isEmpty()).toList();
    byAircraft =
        List.copyOf(
            flights.stream()
                .sorted(
                    Comparator.comparing(FlightRow::time).thenComparingDouble(FlightRow::amount))
                .collect(groupingBy(FlightRow::aircraft, TreeMap::new, Collectors.toList()))
                .values());
  }

  /** Why the numbers cannot be hours, if they cannot. */
  Optional<Doubt> doubt() {
    if (isNamedMeter && rises(0)) {
      return Optional.of(meter(" is the name of a running meter (else give the unit hours)."));
    }
    if (share(flight -> flight.amount() > HOURS_A_DAY) <= 0.5) {
      return Optional.empty();
    }
    Optional<String> impossible = arePeriodTotals() ? Optional.empty() : impossibleDay();
    boolean exceedsMonths = share(flight -> flight.amount() > FlightLimit.HOURS) > 0.5;
    if (rises(2) && (exceedsMonths || (impossible.isPresent() && rises(TELLING_RISES)))) {
      return Optional.of(
          meter(
              " only rises for each aircraft, and is too large for hours flown. It looks like a"
                  + " running meter."));
    }
    if (impossible.isPresent() && (exceedsMonths || rises(1))) {
      return Optional.of(
          Doubt.of(
              "%s cannot be hours: %s. Say what it is under files in rotable.yaml: give the file units: {flight_hours: minutes}, or seconds, or meter for running totals."
                  .formatted(header, impossible.get())));
    }
    return impossible.map(
        day ->
            new Doubt(
                "%s cannot be hours: %s. It looks like minutes (the other units are seconds, meter and hours)."
                    .formatted(header, day),
                FileRule.NONE.withUnit("flight_hours", Unit.MINUTES),
                false));
  }

  /** Whether numbers of cycles are running totals, which is likely beside a meter of hours. */
  boolean countsUp(boolean isBesideMeter) {
    return (isBesideMeter && rises(1))
        || (rises(TELLING_RISES) && !arePeriodTotals())
        || (rises(0) && share(row -> row.amount() > MOST_CYCLES) > 0.5);
  }

  private Doubt meter(String sign) {
    return new Doubt(header + sign, FileRule.NONE.withUnit("flight_hours", Unit.METER), false);
  }

  /** What is odd about numbers that could still be hours. */
  Optional<String> notice() {
    if (share(flight -> flight.amount() > HOURS_A_DAY) <= 0.5) {
      return Optional.empty();
    }
    String unit = rises(TELLING_RISES) ? "meter" : arePeriodTotals() ? null : "minutes";
    return Optional.ofNullable(unit)
        .map(
            other ->
                "%s is read as totals of hours over several days. If it holds %s, give the file units: {flight_hours: %s} under files in rotable.yaml."
                    .formatted(
                        header, other.equals("meter") ? "running totals" : "minutes", other));
  }

  private boolean rises(int leastSteps) {
    int steps = 0;
    int falls = 0;
    for (List<FlightRow> rows : byAircraft) {
      for (int i = 1; i < rows.size(); i++) {
        double change = rows.get(i).amount() - rows.get(i - 1).amount();
        // Rows of one time were sorted by their amounts, and so prove nothing.
        if (change != 0 && !rows.get(i).time().equals(rows.get(i - 1).time())) {
          steps++;
          falls += change < 0 ? 1 : 0;
        }
      }
    }
    // Between two resets a meter shows few falls, and other numbers fall every other time.
    return steps >= leastSteps && falls * 4 <= steps;
  }

  /**
   * Totals count enough sorties for their hours, or are dated at the turn of a month, or on one day
   * of each month or week.
   */
  private boolean arePeriodTotals() {
    LocalDateTime usual = flights.get(flights.size() / 2).time();
    boolean spansDays = flights.stream().map(f -> f.time().toLocalDate()).distinct().count() > 1;
    return share(f -> f.amount() <= LONG_SORTIE_HOURS * f.sorties()) >= MOSTLY
        || share(f -> f.time().getDayOfMonth() == 1 || f.time().getDayOfMonth() >= 28) >= MOSTLY
        || (spansDays
            && (share(f -> f.time().getDayOfMonth() == usual.getDayOfMonth()) >= MOSTLY
                || share(f -> f.time().getDayOfWeek() == usual.getDayOfWeek()) >= MOSTLY));
  }

  /** A day with more hours than an aircraft's rows around it leave room for. */
  private Optional<String> impossibleDay() {
    for (List<FlightRow> rows : byAircraft) {
      for (int i = 0; i < rows.size(); i++) {
        FlightRow row = rows.get(i);
        long before = i == 0 ? -1 : daysBetween(rows.get(i - 1), row);
        long after = i == rows.size() - 1 ? -1 : daysBetween(row, rows.get(i + 1));
        long room = before == 0 || after == 0 ? 0 : Math.max(before, after);
        boolean isOneFlight = !row.time().toLocalTime().equals(LocalTime.MIDNIGHT) && before < 0;
        boolean isBounded = room == 0 || (before > 0 && after > 0) || isOneFlight;
        if (isBounded && row.amount() > HOURS_A_DAY * (isOneFlight ? 1 : room + 1)) {
          LocalDate day = row.time().toLocalDate();
          double total =
              rows.stream()
                  .filter(other -> other.time().toLocalDate().equals(day))
                  .mapToDouble(FlightRow::amount)
                  .sum();
          return Optional.of(
              String.format(
                  Locale.ROOT, "%s would have flown %,.0f on %s", row.aircraft(), total, day));
        }
      }
    }
    return Optional.empty();
  }

  private static long daysBetween(FlightRow earlier, FlightRow later) {
    return ChronoUnit.DAYS.between(earlier.time().toLocalDate(), later.time().toLocalDate());
  }

  private double share(Predicate<FlightRow> test) {
    return flights.isEmpty() ? 0 : (double) flights.stream().filter(test).count() / flights.size();
  }
}
