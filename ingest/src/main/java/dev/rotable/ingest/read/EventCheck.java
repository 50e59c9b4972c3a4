package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Keeps a table of dated events from being read as a catalog, or as requisitions. */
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

  private final ColumnMapping mapping;
  private final ColumnMapping log;
  private final Sample sample;

  EventCheck(ColumnMapping mapping, Sample sample, ReadSettings settings) {
    this.mapping = mapping;
    this.sample = sample;
    log = ColumnMapping.ofLog(mapping.headers(), settings);
  }

  Optional<Doubt> doubt() {
    if (mapping.kind() == RecordKind.SUPPLY) {
      boolean couldBeLog =
          log.has("reason")
              && !mapping.has("quantity")
              && !KindClaims.hasAny(mapping, List.of("document_number", "ordered_at"));
      return mapping.headerOf("ordered_at").filter(date -> couldBeLog).map(this::doubt);
    }
    boolean namesEvents = EVENT_COLUMNS.stream().anyMatch(log::has);
    boolean describesParts = CATALOG_COLUMNS.stream().anyMatch(mapping::has);
    return date().filter(date -> namesEvents || !describesParts).map(this::doubt);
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
