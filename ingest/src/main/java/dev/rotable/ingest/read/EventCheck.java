package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Keeps a table of dated events from being read as a catalog, requisitions or flights. */
final class EventCheck {
  /** Dates that a catalog may give of its lines. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          ".*(updat|modif|revis|effective|valid|expir|price|chang|assign|install|asof|last|added"
              + "|introduc|obsole).*");

  /** A list of parts names no unit, and does not say what went wrong. */
  private static final List<String> EVENT_COLUMNS =
      List.of("aircraft", "serial_number", "reason", "action_taken", "malfunction", "man_hours");

  private static final List<String> CATALOG_COLUMNS =
      List.of("unit_price", "family_niin", "quantity_per_aircraft", "smr", "lead_time_days");

  private static final List<String> WORK_COLUMNS =
      List.of("jcn", "action_taken", "discrepancy", "corrective_action");

  private static final double DISTINCT_PARTS = 0.9;

  private final ColumnMapping mapping;
  private final ColumnMapping log;
  private final Sample sample;

  EventCheck(ColumnMapping mapping, Sample sample, ReadSettings settings) {
    this.mapping = mapping;
    this.sample = sample;
    log = ColumnMapping.ofLog(mapping.headers(), settings);
  }

  Optional<Doubt> doubt() {
    if (mapping.kind() == RecordKind.FLIGHT) {
      return mapping
          .headerOf("flight_hours")
          .filter(header -> HeaderAliases.key(header).matches("(total)?(hours|hrs)"))
          .filter(header -> KindClaims.hasAny(log, WORK_COLUMNS))
          .map(EventCheck::labourOrFlying);
    }
    if (mapping.kind() == RecordKind.SUPPLY) {
      boolean couldBeLog =
          log.has("reason")
              && !mapping.has("quantity")
              && !KindClaims.hasAny(mapping, List.of("document_number", "ordered_at"));
      return mapping.headerOf("ordered_at").filter(date -> couldBeLog).map(this::doubt);
    }
    boolean namesEvents = EVENT_COLUMNS.stream().anyMatch(log::has);
    boolean describesParts = CATALOG_COLUMNS.stream().anyMatch(mapping::has);
    return date().filter(date -> namesEvents || !describesParts || repeatsParts()).map(this::doubt);
  }

  /** A catalog lists a part number once. A stock number may stand once for each maker or holder. */
  private boolean repeatsParts() {
    List<Cell> parts = mapping.headerOf("part_number").map(sample::under).orElse(List.of());
    return !mapping.has("niin")
        && !mapping.has("aircraft_type")
        && Set.copyOf(parts).size() < DISTINCT_PARTS * parts.size();
  }

  private static Doubt labourOrFlying(String hours) {
    return new Doubt(
        ("%s could be hours flown or hours of work. If the rows are flights, give the file kind:"
                + " flight. The settings below read them as repairs.")
            .formatted(Cell.of(hours).quoted()),
        FileRule.NONE
            .withKind(RecordKind.MAF)
            .withColumn("man_hours", List.of(hours))
            .withConstant("action_taken", "repair"),
        true);
  }

  /** For a catalog that has dates, and prices or the like to show that it is one. */
  Optional<String> notice() {
    return date()
        .map(
            date ->
                "This is read as a catalog, so the dates in %s count for nothing. If its rows are orders, give the file kind: supply and columns: {ordered_at: %s} under files in rotable.yaml."
                    .formatted(Cell.of(date).quoted(), RuleText.scalar(date)));
  }

  private Optional<String> date() {
    return mapping.kind() != RecordKind.CATALOG
        ? Optional.empty()
        : mapping.ignored().stream()
            .filter(header -> !BOOKKEEPING.matcher(HeaderAliases.key(header)).matches())
            .filter(sample::holdsDates)
            .findFirst();
  }

  private Doubt doubt(String date) {
    return new Doubt(
        "the rows have dates in %s, and nothing says what happened on them. If they are orders, give the file kind: supply and columns: {ordered_at: %s}; if it is a list of parts, kind: catalog. The settings below read it as removals."
            .formatted(Cell.of(date).quoted(), RuleText.scalar(date)),
        FileRule.NONE
            .withKind(RecordKind.MAF)
            .withColumn("received_at", List.of(date))
            .withConstant("action_taken", "replace"),
        true);
  }
}
