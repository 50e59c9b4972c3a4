package dev.rotable.ingest.read;

import static java.util.Objects.requireNonNull;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.Outcome.FieldNote;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.ingest.read.internal.Unit;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one sheet holds, what must be assumed to read it, and what the user has to settle. */
final class SheetSurvey {

  private final Path file;
  private final Layout layout;
  private final Sample sample;
  private final ReadSettings given;
  private final List<String> notices = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  private ReadSettings settings;
  private Mappings mappings;
  private @Nullable NotationScan scan;
  private ContinuationLines lines = ContinuationLines.NONE;

  SheetSurvey(Path file, Layout found, ReadSettings given) {
    this.file = file;
    this.given = given;
    FolderColumns folders = FolderColumns.of(file, found.inFolders(Map.of()), given);
    ReadSettings known = given.with(folders.ownFirst());
    layout = filled(folders.layout(), known);
    sample = new Sample(layout);
    Recognition recognition = Recognition.of(sample, known);
    settings = known.with(recognition.inferred());
    mappings = new Mappings(recognition.mapping().kind(), layout.headers(), settings);
  }

  /** The kind says how cells are filled, and the filled cells may in turn show another kind. */
  private static Layout filled(Layout found, ReadSettings given) {
    if (!found.hasMergedCells() && given.rule().fillDown().isEmpty()) {
      return found;
    }
    Layout first = found.readAs(Recognition.of(new Sample(found), given).mapping(), given.rule());
    return found.readAs(Recognition.of(new Sample(first), given).mapping(), given.rule());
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

  /** Whether the sheet has a header that the settings name, or a column that they fill down. */
  boolean has(String name) {
    return ColumnMapping.indexOf(layout.headers(), name) >= 0
        || (given.rule().fillDown().contains(name) && Statements.isKnown(name, mapping()));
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
    Stream.concat(rule.key().stream(), rule.fillDown().stream())
        .filter(name -> !Statements.isKnown(name, mapping()))
        .forEach(absent::add);
    return absent;
  }

  /** Reads as much as it takes to settle a sheet that has its kind's required columns. */
  List<Doubt> examine() throws IOException {
    if (scan == null) {
      switch (mapping().kind()) {
        case MAF -> {
          checkCodes();
          new WorkCheck(sample, mappings).tell(notices::add, doubts::add);
          if (given.rule().only().isEmpty()) {
            notices.addAll(CancelledWork.notices(layout, mapping()));
          }
        }
        case CATALOG -> {
          checkEvents();
          checkCodes();
        }
        case SUPPLY, FLIGHT -> checkEvents();
        case INSTALLATION -> checkStates();
        case ALLOWANCE -> {}
      }
      if (given.rule().fillDown().isEmpty()) {
        lines = ContinuationLines.in(sample, mapping());
      }
      scan = NotationScan.asNeeded(layout, mapping().kind(), settings);
      checkDates(scan.verdict());
      if (mapping().kind() == RecordKind.FLIGHT) {
        new UsageCheck(sample, mappings, settings, scan.verdict().notations())
            .tell(notices::add, doubts::add);
      }
    }
    return doubts;
  }

  /** The rows that seem to need {@code fill_down}, once the sheet is examined. */
  ContinuationLines continuationLines() {
    return lines;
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

  /** The headers that are neither read as a column nor used in another way. */
  List<String> unused() {

    Map<String, String> used = OtherUses.of(mapping(), settings.rule());
    return mapping().ignored().stream().filter(header -> !used.containsKey(header)).toList();
  }

  Extract extract(List<String> skipped) throws IOException {
    if (!examine().isEmpty()) {
      throw Refusals.doubtful(this, doubts.get(0));
    }
    List<String> all = notices();
    lines.notice().ifPresent(all::add);
    if (!unused().isEmpty()) {
      all.add("Ignored columns: " + Refusals.listed(unused()) + ".");
    }
    all.addAll(skipped);
    return new Extract(
        source(), layout, mapping().kind(), settings, requireNonNull(scan), lines, all);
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

  private void checkStates() {
    boolean givesReasons = ColumnMapping.ofLog(layout.headers(), given).has("reason");
    mapping()
        .headerOf("removed_at")
        .filter(header -> given.kind().isEmpty() && (givesReasons || sample.isMostlyFilled(header)))
        .ifPresent(
            header ->
                notice(
                    "The rows are read as periods for which parts were fitted, and count no"
                        + " failures. To count their removals, give the file kind: maf and only:"
                        + " {%s: \"*\"} under files in rotable.yaml.",
                    RuleText.scalar(header)));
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
}
