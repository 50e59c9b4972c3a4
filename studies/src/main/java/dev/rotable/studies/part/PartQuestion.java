package dev.rotable.studies.part;

import static java.util.stream.Collectors.joining;

import dev.rotable.cli.output.Words;
import dev.rotable.cli.settings.Flag;
import dev.rotable.models.internal.life.Replacement;
import dev.rotable.models.internal.life.Weibull;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.id.Niin;
import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import dev.rotable.sql.Sql;
import dev.rotable.studies.Progress;
import dev.rotable.studies.Question;
import dev.rotable.studies.Sentence;
import dev.rotable.studies.StoredResults;
import dev.rotable.studies.Table;
import dev.rotable.studies.internal.CauseKeys;
import dev.rotable.studies.internal.Only;
import dev.rotable.studies.internal.causes.CauseSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Why does this part come off, what will it do next, and what does it cost? */
public final class PartQuestion implements Question<PartStudy> {
  private static final List<String> TABLES =
      List.of(
          "rates",
          "by_month",
          "alerts",
          "why",
          "trend",
          "alert_level",
          "life",
          "survival",
          "bad_aircraft",
          "bad_units",
          "repeat_defects",
          "modifications",
          "cost",
          "stock");
  private static final int MOST_CANDIDATES_NAMED = 10;

  // As part_story.sql words them.
  private static final String REPLACING = "When should it be replaced?";
  private static final String AHEAD = "What lies ahead?";
  private static final String COSTING = "What does it cost?";

  private final String part;
  private @Nullable Integer months;
  private List<String> flightHours = List.of();
  private @Nullable Double aircraftHours;
  private @Nullable Double failureCostRatio;

  private PartQuestion(String part) {
    this.part = part;
  }

  /** By its key, NIIN, stock number, part number or name. */
  public static PartQuestion about(String part) {
    return new PartQuestion(part);
  }

  /** How far ahead to forecast; 12 by default. */
  public PartQuestion months(@Nullable Integer months) {
    this.months = months;
    return this;
  }

  /** The flying in those months: {@code HOURS} for all the part's types, or {@code TYPE=HOURS}. */
  public PartQuestion flightHours(List<String> flightHours) {
    this.flightHours = List.copyOf(flightHours);
    return this;
  }

  /** The flying as the hours of each aircraft in a month, which needs no flights on record. */
  public PartQuestion aircraftHours(@Nullable Double aircraftHours) {
    this.aircraftHours = aircraftHours;
    return this;
  }

  /** The cost of a failure over that of a planned replacement. */
  public PartQuestion failureCostRatio(@Nullable Double failureCostRatio) {
    this.failureCostRatio = failureCostRatio;
    return this;
  }

  @Override
  public PartStudy ask(StoredResults store, Progress progress) {
    PlannedFlying plan = PlannedFlying.of(months, flightHours, aircraftHours);
    OptionalDouble askedRatio =
        new Flag("--failure-cost-ratio", failureCostRatio).number(CauseKeys.COST_RATIO);
    try (Database database = Only.resultsWith("causes", store)) {
      Row found = find(database);
      String key = found.text("part_key");
      CauseSettings settings = CauseSettings.of(database::rows);
      double costRatio = askedRatio.orElse(settings.failureCostRatio());
      Map<String, Table> tables = new LinkedHashMap<>();
      TABLES.forEach(name -> tables.put(name, Table.of(database, query(name), key)));
      Optional<Row> life = database.rows(query("life"), key).stream().findFirst();
      Optional<Replacement> replacement =
          life.filter(row -> row.text("pattern").equals("wear_out"))
              .map(row -> new Weibull(row.number("shape"), row.number("scale_hours")))
              .flatMap(law -> Replacement.cheapest(law, costRatio));
      String caveat = life.flatMap(row -> row.optionalText("caveat")).orElse(null);
      List<PartStudy.Forecast> forecasts = plan.forecast(database, key, caveat);

      List<Sentence> story = new ArrayList<>();
      for (Row row : database.rows(query("story"), key)) {
        String question = row.text("question");
        if (question.equals(COSTING)) {
          story.addAll(ahead(database, forecasts, life));
        }
        if (question.equals(REPLACING)) {
          story.add(replacing(database, replacement, costRatio));
        } else if (!question.equals(AHEAD)) {
          story.add(new Sentence(question, row.text("sentence")));
        }
      }
      return new PartStudy(
          key,
          found.optionalText("nomenclature").orElse(null),
          found.optionalText("part_number").orElse(null),
          found.optionalNumber("unit_price"),
          story,
          forecasts,
          replacement.map(best -> new PartStudy.ReplacementAge(best.ageHours(), best.saving())),
          tables,
          settings.confidence());
    }
  }

  private Row find(Database database) {
    List<Row> found = database.rows(query("find"), part, Niin.parse(part.strip()).orElse(null));
    if (found.isEmpty()) {
      throw new InvalidInputException(
          "No part in the store has the NIIN, number or name \"%s\". The view part lists them."
              .formatted(part));
    }
    if (found.size() > 1) {
      throw new InvalidInputException(
          "\"%s\" fits %s: %s%s. Name one by the key in brackets."
              .formatted(
                  part,
                  Words.counted(found.size(), "part"),
                  found.stream()
                      .limit(MOST_CANDIDATES_NAMED)
                      .map(row -> row.text("label"))
                      .collect(joining("; ")),
                  found.size() > MOST_CANDIDATES_NAMED ? "; and more" : ""));
    }
    return found.get(0);
  }

  private static Sentence replacing(Database database, Optional<Replacement> best, double ratio) {
    Double age = best.map(Replacement::ageHours).orElse(null);
    Double saving = best.map(Replacement::saving).orElse(null);
    return worded(database, REPLACING, "replacement_text", age, saving, ratio);
  }

  private static List<Sentence> ahead(
      Database database, List<PartStudy.Forecast> forecasts, Optional<Row> life) {
    if (forecasts.isEmpty()) {
      boolean hasAges =
          life.filter(row -> row.value("shape") != null && row.whole("units_on_wing") > 0)
              .isPresent();
      return List.of(
          new Sentence(
              AHEAD,
              hasAges
                  ? "A forecast needs the planned flying. Give the hours that each aircraft will"
                      + " fly in a month with --aircraft-hours."
                  : "A forecast needs unscheduled removals and flight hours for the same days, or"
                      + " a life fit and the ages of the units that fly now."));
    }
    return forecasts.stream()
        .map(
            forecast ->
                worded(
                    database,
                    AHEAD,
                    "forecast_text",
                    forecast.aircraftType(),
                    forecast.months(),
                    forecast.plannedFlightHours().stream().boxed().findFirst().orElse(null),
                    forecast.expectedRemovals(),
                    forecast.lower(),
                    forecast.upper(),
                    forecast.basis(),
                    forecast.sinceMonth(),
                    forecast.note()))
        .toList();
  }

  private static Sentence worded(
      Database database, String question, String name, @Nullable Object... values) {
    return new Sentence(question, database.rows(query(name), values).get(0).text("sentence"));
  }

  private static String query(String name) {
    return Sql.file("story/read_" + name + ".sql");
  }
}
