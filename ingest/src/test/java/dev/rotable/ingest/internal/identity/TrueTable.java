package dev.rotable.ingest.internal.identity;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A true table of synthetic records, and the untidy exports that might be made of it.
 *
 * @param fixed how many of the first columns every export has, with their true values
 * @param errors for a header, a value that an export may give by mistake
 * @param rows in order of their day
 */
record TrueTable(List<String> headers, int fixed, Map<String, String> errors, List<Entry> rows) {
  private static final LocalDate START = LocalDate.of(2024, 1, 1);
  private static final int DAYS = 240;

  record Entry(int day, List<String> cells) {
    static Entry of(int day, Object... cells) {
      return new Entry(day, Arrays.stream(cells).map(String::valueOf).toList());
    }
  }

  static TrueTable ofRemovals(Random random) {
    List<Entry> rows = new ArrayList<>();
    Set<List<Integer>> taken = new HashSet<>();
    for (int day = 0; day < DAYS; day += random.nextInt(6)) {
      int aircraft = random.nextInt(3);
      int part = random.nextInt(3);
      String reason = random.nextInt(3) == 0 ? "Scheduled" : "Unscheduled";
      String finding = List.of("", "Confirmed", "No fault found").get(random.nextInt(3));
      int age = 1 + random.nextInt(900);
      String order = "WO" + rows.size();
      int units = taken.add(List.of(day, aircraft, part)) ? 1 + random.nextInt(5) / 4 : 0;
      for (int unit = 0; unit < units; unit++) {
        rows.add(
            Entry.of(
                day,
                START.plusDays(day),
                "XX-A" + aircraft,
                "P-" + part,
                reason,
                finding,
                "S" + rows.size(),
                age,
                "3" + part + "-11",
                order));
      }
    }
    return new TrueTable(
        List.of(
            "Removal Date",
            "A/C Reg",
            "P/N",
            "Removal Reason",
            "Shop finding",
            "S/N Off",
            "TSI",
            "ATA",
            "Work order"),
        3,
        Map.of("Removal Reason", "Robbery", "TSI", "9999", "ATA", "21-11", "Shop finding", ""),
        rows);
  }

  static TrueTable ofWorkOrders(Random random) {
    List<Entry> rows = new ArrayList<>();
    for (int day = 0; day < DAYS; day += random.nextInt(9)) {
      String order = "WO" + rows.size();
      String asset = "XX-A" + random.nextInt(3);
      String part = random.nextBoolean() ? "P-" + random.nextInt(2) : "";
      String type = random.nextInt(3) == 0 ? "PM" : "CM";
      for (String craft :
          List.of("Fitter", "Welder", "Inspector").subList(0, 1 + random.nextInt(3))) {
        rows.add(
            Entry.of(
                day,
                order,
                START.plusDays(day),
                asset,
                part,
                type,
                craft,
                0.5 * (1 + random.nextInt(4)),
                random.nextInt(500),
                START.plusDays(day + 2),
                "Fault " + order));
      }
    }
    return new TrueTable(
        List.of(
            "Work order",
            "Report date",
            "Asset",
            "Part number",
            "Work type",
            "Craft",
            "Labor hours",
            "Material cost",
            "Date closed",
            "Description"),
        6,
        Map.of(
            "Labor hours",
            "40",
            "Material cost",
            "",
            "Date closed",
            "",
            "Description",
            "To follow"),
        rows);
  }

  static TrueTable ofMonthlyHours(Random random) {
    List<Entry> rows = new ArrayList<>();
    for (int month = 0; month < DAYS / 10; month++) {
      for (int aircraft = 0; aircraft < 3; aircraft++) {
        rows.add(
            Entry.of(
                10 * month,
                YearMonth.from(START.plusMonths(month)),
                "XX-A" + aircraft,
                month % 2 * 200 + 30 + random.nextInt(200),
                random.nextInt(200),
                "T" + aircraft));
      }
    }
    return new TrueTable(
        List.of("Month", "A/C Reg", "Flight Hours", "Landings", "Fleet"),
        3,
        Map.of("Flight Hours", "25", "Landings", "1"),
        rows);
  }

  static TrueTable ofOrders(Random random) {
    List<Entry> rows = new ArrayList<>();
    for (int day = 0; day < DAYS; day += random.nextInt(9)) {
      String order = "PO" + rows.size();
      for (int part = random.nextInt(3); part < 3; part++) {
        for (int lot = random.nextInt(3) == 0 ? 0 : 1; lot < 2; lot++) {
          rows.add(
              Entry.of(
                  day,
                  order,
                  "P-" + part,
                  START.plusDays(day),
                  START.plusDays(day + 5 + lot),
                  1 + random.nextInt(3),
                  10 + part,
                  "DEPOT"));
        }
      }
    }
    return new TrueTable(
        List.of(
            "Document number",
            "Part number",
            "Order date",
            "Received date",
            "Quantity",
            "Unit price",
            "Site"),
        5,
        Map.of("Unit price", "999"),
        rows);
  }

  String whole() {
    return csv(headers, rows.stream().map(Entry::cells).toList());
  }

  /** Each cell is true in the last export that has it, and one export at least has each. */
  List<String> exports(Random random) {
    List<String> exports = new ArrayList<>();
    Set<List<Integer>> givenLater = new HashSet<>();
    // The later exports are made first, to know which cells they put right.
    for (int to = DAYS, from = DAYS;
        from > 0;
        to = Math.min(DAYS, from + 10 + random.nextInt(80))) {
      from = Math.max(0, from - 30 - random.nextInt(60));
      boolean hasAll = false;
      for (int round = 0; !hasAll; round++) {
        hasAll = round == 2 || random.nextBoolean();
        exports.add(0, export(from, to, hasAll, givenLater, random));
      }
      if (random.nextBoolean()) {
        exports.add(0, export(from, to, false, givenLater, random));
      }
    }
    return exports;
  }

  private String export(
      int from, int to, boolean hasAll, Set<List<Integer>> givenLater, Random random) {
    List<Integer> columns = new ArrayList<>();
    IntStream.range(0, headers.size())
        .filter(column -> column < fixed || hasAll || random.nextBoolean())
        .forEach(columns::add);
    Collections.rotate(columns, -random.nextInt(fixed));
    boolean dropsHyphens = !hasAll && random.nextBoolean();
    List<List<String>> lines = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).day >= from && rows.get(row).day < to) {
        List<String> cells = new ArrayList<>();
        for (int column : columns) {
          String value = rows.get(row).cells.get(column);
          boolean isPutRight = !givenLater.add(List.of(row, column));
          if (isPutRight && !value.isEmpty() && random.nextInt(6) == 0) {
            value = errors.getOrDefault(headers.get(column), value);
          }
          cells.add(dropsHyphens ? value.replace("XX-", "XX") : value);
        }
        lines.add(cells);
      }
    }
    return csv(columns.stream().map(headers::get).toList(), lines);
  }

  private static String csv(List<String> headers, List<List<String>> lines) {
    return Stream.concat(Stream.of(headers), lines.stream())
        .map(cells -> String.join(",", cells) + "\n")
        .collect(joining());
  }
}
