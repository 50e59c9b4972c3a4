package dev.rotable.studies.pool;

import static dev.rotable.cli.output.Words.counted;
import static java.time.temporal.ChronoUnit.DAYS;

import dev.rotable.cli.read.CheckedRow;
import dev.rotable.cli.read.OwnTable;
import dev.rotable.cli.settings.Range;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.pool.Coverage;
import dev.rotable.models.pool.History;
import dev.rotable.models.pool.Removal;
import dev.rotable.models.pool.Removal.Fate;
import dev.rotable.models.pool.Removals;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.internal.PoolRanges;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Reads a pool's history: a row for each removal, or a row for each day. */
final class PoolTable {
  private PoolTable() {}

  static Records read(Path file, Scenario.Source source) {
    Table table = OwnTable.read(file);
    if (table.rows().isEmpty()) {
      throw new InvalidInputException(file + ": has no rows.");
    }
    if (table.has("removed_on")) {
      if (!table.has("completed_on")) {
        table.require("turnaround_days");
      }
      return removals(table, source);
    }
    if (table.has("demands")) {
      table.require("date", "demands", "repairs");
      return days(table, source);
    }
    throw new InvalidInputException(
        "%s: needs the columns removed_on and turnaround_days, or date, demands and repairs. Headers found: %s."
            .formatted(file, String.join(", ", table.headers())));
  }

  private static Records removals(Table table, Scenario.Source source) {
    List<Removal> removals = table.rows().stream().map(PoolTable::removal).toList();
    Coverage coverage =
        removals.stream()
            .map(
                removal -> {
                  Integer days = removal.turnaroundDays();
                  LocalDate day = removal.removedOn();
                  return Coverage.of(day, days == null ? day : day.plusDays(days));
                })
            .reduce(Coverage::plus)
            .orElseThrow();
    return Records.of(
        new Removals(removals), source, coverage.first(), coverage.last(), Optional.empty());
  }

  private static Removal removal(Table.Row row) {
    CheckedRow cells = new CheckedRow(row);
    LocalDate removedOn = row.dateTime("removed_on").toLocalDate();
    OptionalInt days = cells.optionalInteger("turnaround_days", PoolRanges.DAYS);
    LocalDate completedOn =
        row.optionalDateTime("completed_on").map(LocalDateTime::toLocalDate).orElse(null);
    if (completedOn != null) {
      long between = DAYS.between(removedOn, completedOn);
      if (!PoolRanges.DAYS.allows().test((double) between)
          || days.orElse((int) between) != between) {
        throw row.invalid(
            "completed_on is %s after removed_on (must be %s, and agree with any turnaround_days)."
                .formatted(counted(between, "day"), PoolRanges.DAYS.description()));
      }
      days = OptionalInt.of((int) between);
    }
    Fate known = days.isPresent() ? Fate.REPAIRED : Fate.UNRECORDED;
    boolean isOpen = row.optionalBool("open").orElse(false);
    boolean isBcm = row.optionalBool("bcm").orElse(false);
    if (isOpen && (isBcm || days.isPresent())) {
      throw row.invalid("is open, so it can have neither a turnaround nor a BCM.");
    }
    Range phase = days.isPresent() ? Range.from(0, days.getAsInt() + 1.0) : PoolRanges.DAYS;
    return new Removal(
        removedOn,
        cells.optionalInteger("quantity", Range.from(1, 1_000_000)).orElse(1),
        isOpen ? Fate.OPEN : isBcm ? Fate.BCM : known,
        days.isPresent() ? days.getAsInt() : null,
        Records.orNull(cells.optionalNumber("processing_days", phase)),
        Records.orNull(cells.optionalNumber("awaiting_parts_days", phase)));
  }

  private static Records days(Table table, Scenario.Source source) {
    NavigableMap<LocalDate, Table.Row> seen = new TreeMap<>();
    List<History.Day> days = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      LocalDate date = row.dateTime("date").toLocalDate();
      Table.Row earlier = seen.put(date, row);
      if (earlier != null) {
        throw row.invalid("date " + date + " is also in row " + earlier.line() + ".");
      }
      CheckedRow cells = new CheckedRow(row);
      days.add(
          new History.Day(
              date,
              cells.integer("demands", PoolRanges.UNITS),
              cells.integer("repairs", PoolRanges.UNITS)));
    }
    return new Records(
        Records.history(days, source, seen.firstKey(), seen.lastKey()),
        new Removals(List.of()),
        source.bcmDelayDays().orElse(PoolRanges.BCM_DELAY_DAYS),
        Optional.empty());
  }
}
