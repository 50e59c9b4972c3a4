package dev.rotable.studies.review;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.rotable.cli.output.Words;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import dev.rotable.sql.Sql;
import dev.rotable.studies.Progress;
import dev.rotable.studies.Question;
import dev.rotable.studies.Sentence;
import dev.rotable.studies.StoredResults;
import dev.rotable.studies.Table;
import dev.rotable.studies.internal.Only;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How did the fleet do in one month, and what has changed since the month before? */
public final class ReviewQuestion implements Question<Review> {
  private static final List<String> TABLES =
      List.of(
          "fleet",
          "history",
          "alerts",
          "removal_changes",
          "failure_changes",
          "cost_changes",
          "above_alert_level",
          "repeat_defects",
          "coverage");
  private static final int MOST_ALERTS_NAMED = 5;

  private @Nullable YearMonth month;

  /** Any month on record. By default it is the latest with both MAFs and covered hours. */
  public ReviewQuestion month(@Nullable YearMonth month) {
    this.month = month;
    return this;
  }

  @Override
  public Review ask(StoredResults store, Progress progress) {
    try (Database database = Only.resultsWith("causes", store)) {
      LocalDate first = firstDay(database);
      Map<String, Table> tables = new LinkedHashMap<>();
      TABLES.forEach(name -> tables.put(name, Table.of(database, query(name), first)));
      List<Row> history = requireNonNull(tables.get("history")).rows();
      LocalDate before = first.minusMonths(1);
      Row totals = history.get(history.size() - 1);
      Optional<Row> earlier =
          history.stream()
              .filter(row -> row.date("month").equals(before) && hasMafs(row))
              .findAny();
      if (earlier.isEmpty()) {
        // Against nothing, everything would be a rise.
        tables.replaceAll(
            (name, table) ->
                name.endsWith("_changes") ? new Table(table.columns(), List.of()) : table);
      }
      List<Row> alerts = requireNonNull(tables.get("alerts")).rows();
      List<Sentence> summary = new ArrayList<>();
      boolean isTested = totals.optionalNumber("covered_hours").orElse(0) > 0;
      summary.add(new Sentence("Which alerts are there?", inWords(alerts, isTested)));
      earlier.ifPresent(row -> summary.add(new Sentence("What has changed?", change(totals, row))));
      for (Row row : database.rows(query("trust"), first)) {
        summary.add(new Sentence("Can the figures be trusted?", row.text("sentence")));
      }
      return new Review(
          YearMonth.from(first),
          totals,
          new Review.Alerts(
              with("new", alerts).size(),
              with("continuing", alerts).size(),
              with("cleared", alerts).size(),
              isTested),
          summary,
          tables);
    }
  }

  private static boolean hasMafs(Row month) {
    return month.whole("actions") > 0;
  }

  private LocalDate firstDay(Database database) {
    List<Row> months = database.rows(query("months"));
    if (months.isEmpty()) {
      throw new InvalidInputException("The store has no MAF and no flight, so no month to review.");
    }
    return months.stream()
        .filter(row -> month == null ? row.isTrue("is_latest") : month.equals(monthOf(row)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--month is %s, which has no MAF and no flight. The records run from %s to %s."
                        .formatted(
                            month, monthOf(months.get(0)), monthOf(months.get(months.size() - 1)))))
        .date("month");
  }

  private static YearMonth monthOf(Row row) {
    return YearMonth.from(row.date("month"));
  }

  private static String change(Row month, Row before) {
    return String.format(
        Locale.ROOT,
        "The month had %s and %s, against %,d and %,d in the month before.",
        Words.counted(month.whole("failures"), "failure"),
        Words.counted(month.whole("unscheduled_removals"), "unscheduled removal"),
        before.whole("failures"),
        before.whole("unscheduled_removals"));
  }

  private static String inWords(List<Row> alerts, boolean isTested) {
    if (alerts.isEmpty()) {
      return isTested
          ? "There is no alert, and there was none in the month before."
          : "That is not known: alerts need flight hours for the days of this month's MAFs.";
    }
    List<String> sentences = new ArrayList<>();
    for (String status : List.of("New", "Continuing", "Cleared", "Not tested")) {
      List<Row> rows = with(status.toLowerCase(Locale.ROOT).replace(' ', '_'), alerts);
      if (!rows.isEmpty()) {
        String names =
            rows.stream().limit(MOST_ALERTS_NAMED).map(ReviewQuestion::name).collect(joining("; "));
        int more = rows.size() - MOST_ALERTS_NAMED;
        sentences.add(status + ": " + names + (more > 0 ? "; and " + more + " more." : "."));
      }
    }
    return String.join(" ", sentences);
  }

  private static String name(Row alert) {
    String subject =
        alert
            .optionalText("part_key")
            .map(key -> alert.optionalText("nomenclature").orElse("part") + " (" + key + ")")
            .orElseGet(
                () ->
                    "system "
                        + alert.text("wuc")
                        + alert
                            .optionalText("nomenclature")
                            .map(name -> " (" + name + ")")
                            .orElse(""));
    return subject + alert.optionalText("aircraft_type").map(type -> " on the " + type).orElse("");
  }

  private static List<Row> with(String status, List<Row> alerts) {
    return alerts.stream().filter(row -> row.text("status").equals(status)).toList();
  }

  private static String query(String name) {
    return Sql.file("review/read_" + name + ".sql");
  }
}
