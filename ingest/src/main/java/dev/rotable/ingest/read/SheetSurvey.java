package dev.rotable.ingest.read;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.Outcome.FieldNote;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.ingest.read.internal.Unit;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.WorkWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one sheet holds, what must be assumed to read it, and what the user has to settle. */
final class SheetSurvey {
  private static final int VALUES_LISTED = 8;

  private final Path file;
  private final Layout layout;
  private final Sample sample;
  private final ReadSettings given;
  private final List<String> notices = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  private ReadSettings settings;
  private Mappings mappings;
  private @Nullable NotationScan scan;

  SheetSurvey(Path file, Layout layout, ReadSettings given) {
    this.file = file;
    this.layout = layout;
    this.given = given;
    sample = new Sample(layout);
    Recognition recognition = Recognition.of(sample, given);
    settings = given.with(recognition.inferred());
    mappings = new Mappings(recognition.mapping().kind(), layout.headers(), settings);
  }

  Path file() {
    return file;
  }

  String source() {
    return layout.source(file);
  }

  Layout layout() {
    return layout;
  }

  Sample sample() {
    return sample;
  }

  /** The settings as the user gave them for this sheet. */
  ReadSettings given() {
    return given;
  }

  /** The same with what was inferred. */
  ReadSettings settings() {
    return settings;
  }

  ColumnMapping mapping() {
    return mappings.ofHeader();
  }

  /** The headers that the settings name and the sheet lacks. */
  List<String> absentHeaders() {
    FileRule rule = given.rule();
    List<String> absent = new ArrayList<>(rule.only().keySet());
    rule.columns()
        .forEach(
            (column, headers) -> {
              boolean needsAll = Columns.type(column) == Columns.Type.TIME;
              if (Columns.of(mapping().kind()).contains(column)
                  && (needsAll || mapping().headerOf(column).isEmpty())) {
                absent.addAll(headers);
              }
            });
    absent.removeIf(header -> ColumnMapping.indexOf(layout.headers(), header) >= 0);
    return absent;
  }

  /** Reads as much as it takes to settle a sheet that has its kind's required columns. */
  List<Doubt> examine() throws IOException {
    if (scan == null) {
      switch (mapping().kind()) {
        case MAF -> {
          checkCodes();
          checkWords();
        }
        case CATALOG -> {
          checkEvents();
          checkCodes();
        }
        case SUPPLY -> checkEvents();
        case INSTALLATION -> checkStates();
        case FLIGHT, ALLOWANCE -> {}
      }
      scan = NotationScan.asNeeded(layout, mapping().kind(), settings);
      checkDates(scan.verdict());
      if (mapping().kind() == RecordKind.FLIGHT) {
        checkHours(scan.verdict());
      }
    }
    return doubts;
  }

  /** What the user should be told, once the sheet is examined. */
  List<String> notices() {
    List<String> all = new ArrayList<>(layout.sheet().notices());
    if (layout.titleRows() > 0) {
      all.add("The text above the header in row " + layout.headerRow() + " is skipped.");
    }
    all.addAll(notices);
    return all;
  }

  /** The headers that are neither read nor used by the filter. */
  List<String> unused() {
    List<String> filtered = List.copyOf(settings.rule().only().keySet());
    return mapping().ignored().stream()
        .filter(header -> ColumnMapping.indexOf(filtered, header) < 0)
        .toList();
  }

  Extract extract(List<String> skipped) throws IOException {
    if (!examine().isEmpty()) {
      throw Refusals.doubtful(this, doubts.get(0));
    }
    List<String> all = notices();
    if (!unused().isEmpty()) {
      all.add("Ignored columns: " + Refusals.listed(unused()) + ".");
    }
    all.addAll(skipped);
    return new Extract(source(), layout, mapping().kind(), settings, requireNonNull(scan), all);
  }

  private void infer(FileRule rule) {
    settings = settings.with(rule);
    mappings = new Mappings(mapping().kind(), layout.headers(), settings);
  }

  private void notice(String format, Object... values) {
    notices.add(String.format(Locale.ROOT, format, values));
  }

  private void checkEvents() {
    if (given.kind().isEmpty()) {
      var check = new EventCheck(mapping(), sample, given);
      check.doubt().ifPresentOrElse(doubts::add, () -> check.notice().ifPresent(notices::add));
    }
  }

  private void checkCodes() {
    String header = mapping().headerOf("wuc").orElse(null);
    if (header == null || mapping().has("ata") || given.rule().columns().containsKey("wuc")) {
      return;
    }
    var check = new CodeCheck(sample.under(header));
    String name = RuleText.scalar(header);
    if (check.areAta(mapping())) {
      infer(FileRule.NONE.withColumn("ata", List.of(header)));
      notice(
          "%s is read as ATA codes. If they are work unit codes, give the file columns: {wuc: %s}"
              + " under files in rotable.yaml.",
          Cell.of(header).quoted(), name);
    } else {
      check
          .doubtful()
          .ifPresent(
              code ->
                  notice(
                      "The work unit code %s is read as 0%s. If these are ATA codes, give the file"
                          + " columns: {ata: %s} under files in rotable.yaml.",
                      code, code, name));
    }
  }

  private void checkWords() {
    ColumnMapping mapping = mapping();
    LogHeaders.Deed deed = mapping.deed().orElse(null);
    if (deed == LogHeaders.Deed.FAULT) {
      notice("Each row is read as a report of a fault, and counts as a failure but no removal.");
    } else if (deed == LogHeaders.Deed.REMOVAL && !mapping.has("reason")) {
      notice(
          "Each row is read as a removal. Nothing gives its reason, so all count as unscheduled."
              + " If a column does, give the file columns: {reason: YOUR HEADER} under files in"
              + " rotable.yaml.");
    } else if (deed == null && !mapping.has("action_taken")) {
      List<String> reasons = sample.of("reason", mappings).stream().map(Cell::text).toList();
      if (!reasons.isEmpty() && reasons.stream().distinct().allMatch(SheetSurvey::isUnknown)) {
        doubts.add(unknownReasons(mapping.headersOf("reason")));
      }
    }
  }

  private static boolean isUnknown(String reason) {
    return WorkWords.ofReason(reason).isEmpty();
  }

  private Doubt unknownReasons(List<String> headers) {
    Map<String, String> blanks = new LinkedHashMap<>();
    sample.under(headers.get(0)).stream()
        .collect(groupingBy(Cell::text, TreeMap::new, counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(VALUES_LISTED)
        .forEach(entry -> blanks.put(entry.getKey(), ""));
    return new Doubt(
        "the values of %s are not known. Say what each means: %s."
            .formatted(Refusals.listed(headers), WorkWords.MEANINGS),
        FileRule.NONE.withValues("reason", blanks),
        true);
  }

  private void checkStates() {
    if (!mapping().has("removed_at") && given.rule().only().isEmpty()) {
      FileRule filter = UnitStates.filter(sample);
      infer(filter);
      filter
          .only()
          .forEach(
              (header, kept) ->
                  notice(
                      "Only units on an aircraft are ageing, so rows are left out unless %s is %s"
                          + " or the like.",
                      Cell.of(header).quoted(), Cell.of(kept.get(0)).quoted()));
    }
  }

  private void checkDates(Evidence.Verdict verdict) {
    verdict.questions().forEach(question -> doubts.add(Doubt.of(question)));
    notices.addAll(verdict.notices());
    verdict.swaps().forEach(this::checkSwap);
    if (layout.sheet().isSelfNaming()) {
      var conversions = new Conversions(mapping().kind(), settings, c -> Notation.UNKNOWN, true);
      for (RawRow row : sample.rows()) {
        FieldNote date = conversions.undecidedDate(mappings.cells(row));
        if (date != null) {
          doubts.add(Doubt.of("row " + row.number() + ": " + RowReading.sentence(date) + "."));
          break;
        }
      }
    }
  }

  private void checkSwap(String column, SwapEvidence swap) {
    if (given.rule().units().containsKey(column)) {
      return;
    }
    String sign = "its text dates all have days above 12, and its date cells never do";
    if (swap.isConvincing()) {
      infer(FileRule.NONE.withUnit(column, Unit.SWAPPED));
      notice(
          "A spreadsheet swapped day and month in %s: %s. They are swapped back. To keep them, give"
              + " the file units: {%s: as_written} under files in rotable.yaml.",
          column, sign, column);
    } else {
      notice(
          "A spreadsheet may have swapped day and month in %s: %s. They are read as written. To"
              + " swap them back, give the file units: {%s: swapped} under files in rotable.yaml.",
          column, sign, column);
    }
  }

  private void checkHours(Evidence.Verdict verdict) {
    String header = mapping().headerOf("flight_hours").orElse(null);
    Unit unit = given.rule().units().get("flight_hours");
    if (unit == Unit.METER) {
      notice(
          "Each aircraft's first meter reading adds no hours. Let the next file start with the last"
              + " readings of this one.");
    } else if (header != null && unit == null && mapping().givesMinutes()) {
      notice("%s is read as minutes.", Cell.of(header).quoted());
    } else if (header != null && unit == null) {
      Function<String, Notation> notations =
          column -> verdict.notations().getOrDefault(column, Notation.UNKNOWN);
      var check = new HoursCheck(header, flights("flight_hours", notations));
      check.doubt().ifPresentOrElse(doubts::add, () -> check.notice().ifPresent(notices::add));
    }
    boolean areCyclesUnsaid = !given.rule().units().containsKey("cycles");
    if (unit == Unit.METER && mapping().has("cycles") && areCyclesUnsaid) {
      notice(
          "The cycles are read as those of each row. If they are running totals too, add cycles:"
              + " meter to the units.");
    }
  }

  private List<FlightRow> flights(String column, Function<String, Notation> notations) {
    var conversions = new Conversions(RecordKind.FLIGHT, settings, notations, false);
    List<FlightRow> flights = new ArrayList<>();
    for (RawRow row : sample.rows()) {
      List<Cell> cells = mappings.cells(row);
      conversions.apply(mappings.of(row), cells, new ArrayList<>());
      FlightRow flight = FlightRow.of(cells, column, notations);
      if (flight != null && mappings.whyLeftOut(row) == null) {
        flights.add(flight);
      }
    }
    return flights;
  }
}
