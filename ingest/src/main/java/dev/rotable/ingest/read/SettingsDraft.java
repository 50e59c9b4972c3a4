package dev.rotable.ingest.read;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.read.form.FormException;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.WorkWords;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.text.WordUtils;

/** Writes a commented rotable.yaml for some files. */
final class SettingsDraft {
  private static final int WIDTH = 100;
  private static final int VALUES_LISTED = 40;

  /** Fewer names of aircraft types than this are taken to be different types. */
  private static final int MANY_TYPES = 4;

  private final List<String> lines = new ArrayList<>();
  private final List<Path> files;

  private SettingsDraft(List<Path> files) {
    this.files = files;
  }

  static String of(List<Path> files) {
    var draft = new SettingsDraft(files);
    draft.lines.add(
        "# How Rotable reads these files. Settle each line marked CHECK, then run them.");
    draft.lines.add("files:");
    for (Path file : files) {
      draft.lines.add("");
      try {
        var survey = new Survey(file, ReadSettings.defaults());
        if (survey.sheets().isEmpty()) {
          draft.check(String.valueOf(Refusals.nothingIn(file).getMessage()));
        }
        for (SheetSurvey sheet : survey.sheets()) {
          draft.add(sheet, survey);
        }
      } catch (IOException e) {
        draft.check(String.valueOf(FormException.refusal(file.toString(), e).getMessage()));
      }
    }
    return String.join("\n", draft.lines) + "\n";
  }

  private void add(SheetSurvey found, Survey survey) throws IOException {
    String sheetName = found.layout().sheet().name();
    if (!survey.holdsRecords(found) && !survey.isFaulty(found)) {
      comment(
          "The sheet %s of %s is skipped: its headers are not those of records."
              .formatted(RuleText.scalar(sheetName), name(found)));
      return;
    }
    lines.addAll(RuleText.opening(name(found), sheetName));
    FileRule guessed = guessMissingColumns(found);
    SheetSurvey sheet =
        guessed.equals(FileRule.NONE)
            ? found
            : new SheetSurvey(found.file(), found.layout(), found.given().with(guessed));
    if (sheet.mapping().isComplete()) {
      describe(sheet, guessed);
    } else {
      askForColumns(sheet, guessed);
    }
  }

  private void describe(SheetSurvey sheet, FileRule guessed) throws IOException {
    List<Doubt> doubts = sheet.examine();
    ColumnMapping mapping = sheet.mapping();
    boolean isKindSure = doubts.stream().allMatch(doubt -> doubt.likeliest().kind() == null);
    lines.addAll(RuleText.body(isKindSure ? guessed.withKind(mapping.kind()) : guessed));
    if (!guessed.columns().isEmpty()) {
      check("The columns above are guessed from their values.");
    }
    comment("Reads " + columns(mapping) + ".");
    unused(sheet, sheet.unused());
    sheet.notices().forEach(this::comment);
    List<String> blank = sheet.continuationLines().headers();
    if (!blank.isEmpty()) {
      check(
          sheet.continuationLines().problem() + " If they continue the row above, switch this on:");
      lines.add("    # " + RuleText.fillDown(blank));
    }
    for (Doubt doubt : doubts) {
      if (doubt.likeliest().values().isEmpty()) {
        check(doubt.problem());
        RuleText.body(doubt.likeliest())
            .forEach(line -> lines.add(doubt.isGuess() ? switchedOff(line) : line));
      }
    }
    if (mapping.kind() == RecordKind.MAF || mapping.kind() == RecordKind.FLIGHT) {
      values(sheet);
    }
  }

  private void askForColumns(SheetSurvey sheet, FileRule guessed) {
    ColumnMapping mapping = sheet.mapping();
    boolean isKindKnown = mapping.showsKind();
    check(
        isKindKnown
            ? "This looks like %s records, but has no column for %s."
                .formatted(mapping.kind().label(), Refusals.needs(mapping.missing()))
            : "The kind of record is not recognised. Give it (maf, flight, supply, catalog,"
                + " allowance or installation) and name its columns, or set skip: true.");
    FileRule blank = guessed.withKind(mapping.kind());
    for (List<String> choice : mapping.missing()) {
      blank = blank.withColumn(Refusals.likeliest(choice), List.of("YOUR HEADER"));
    }
    Optional<String> date =
        mapping.headers().stream().filter(sheet.sample()::holdsDates).findFirst();
    if (!isKindKnown && date.isPresent()) {
      comment("If each row is a repair:");
      blank =
          FileRule.NONE
              .withKind(RecordKind.MAF)
              .withColumn("received_at", List.of(date.get()))
              .withConstant("action_taken", "repair");
    }
    RuleText.body(blank).forEach(line -> lines.add(switchedOff(line)));
    if (isKindKnown && mapping.missing().stream().anyMatch(c -> c.contains("action_taken"))) {
      comment("If no column says what was done, give it for every row (replace or repair):");
      lines.add("    # constants: {action_taken: replace}");
    }
    unused(sheet, mapping.ignored());
  }

  /** The first column of dates for a date that is missing, and one of words for the reason. */
  private static FileRule guessMissingColumns(SheetSurvey sheet) {
    ColumnMapping mapping = sheet.mapping();
    FileRule guessed = FileRule.NONE;
    for (List<String> choice : mapping.size() < 2 ? List.<List<String>>of() : mapping.missing()) {
      Sample sample = sheet.sample();
      boolean isDate = Columns.type(choice.get(0)) == Columns.Type.TIME;
      Optional<String> header =
          mapping.unclaimed().stream()
              .filter(sample::isMostlyFilled)
              .filter(
                  h ->
                      isDate
                          ? sample.holdsDates(h)
                          : choice.contains("reason") && namesSortOfWork(h, sample))
              .findFirst();
      if (header.isPresent()) {
        guessed =
            guessed
                .withKind(mapping.kind())
                .withColumn(isDate ? choice.get(0) : "reason", List.of(header.get()));
      }
    }
    return guessed;
  }

  private static boolean namesSortOfWork(String header, Sample sample) {
    return sample.isMostly(header, cell -> WorkWords.isTerm(cell.text()))
        || (HeaderAliases.key(header).matches(".*(type|kind|class|categ|cause|activity).*")
            && sample.under(header).stream().distinct().count() <= VALUES_LISTED);
  }

  /** Lists the words that need a meaning, and the spellings of types that might be merged. */
  private void values(SheetSurvey sheet) throws IOException {
    ColumnMapping mapping = sheet.mapping();
    Map<String, Map<String, Long>> counts = OpenValues.count(sheet);
    boolean needsReason = !mapping.has("action_taken") && mapping.deed().isEmpty();
    Map<String, Long> actions = counts.getOrDefault("action_taken", Map.of());
    Map<String, Long> reasons = counts.getOrDefault("reason", Map.of());
    Map<String, Long> types = counts.getOrDefault("aircraft_type", Map.of());
    boolean isOpen = !actions.isEmpty() || (needsReason && !reasons.isEmpty());
    boolean offersReasons =
        !needsReason && !reasons.isEmpty() && mapping.deed().orElse(null) != LogHeaders.Deed.FAULT;
    if (isOpen) {
      check(
          "Say what each value means: %s. Rows with a value left blank are rejected."
              .formatted(WorkWords.MEANINGS));
      lines.add("    values:");
      OpenValues.list("action_taken", actions).forEach(lines::add);
      OpenValues.list("reason", needsReason ? reasons : Map.of()).forEach(lines::add);
    } else if (offersReasons || types.size() >= MANY_TYPES) {
      lines.add("    # values:");
    }
    if (offersReasons) {
      comment("Removals for these reasons count as unscheduled, unless you say otherwise.");
      OpenValues.list("reason", reasons).forEach(line -> lines.add(switchedOff(line)));
    }
    if (types.size() >= MANY_TYPES) {
      comment("Each of these is a type of its own. Give the same name to those that are one;");
      comment("in a quoted value, * stands for any text.");
      OpenValues.list("aircraft_type", types).forEach(line -> lines.add(switchedOff(line)));
    }
  }

  private static String columns(ColumnMapping mapping) {
    return Columns.of(mapping.kind()).stream()
        .filter(column -> mapping.headerOf(column).isPresent())
        .map(
            c ->
                mapping.headersOf(c).stream().map(RuleText::scalar).collect(joining(" + "))
                    + " as "
                    + c)
        .collect(joining(", "));
  }

  private void unused(SheetSurvey sheet, List<String> headers) {
    String listed =
        headers.stream()
            .flatMap(
                header ->
                    sheet.sample().under(header).stream()
                        .limit(1)
                        .map(example -> RuleText.scalar(header) + " (" + example.quoted() + ")"))
            .limit(VALUES_LISTED)
            .collect(joining(", "));
    if (!listed.isEmpty()) {
      comment("Does not read " + listed + ".");
    }
  }

  /** The file's name, after its folder's if another file has the same. */
  private String name(SheetSurvey sheet) {
    Path file = sheet.file().toAbsolutePath().normalize();
    String name = Refusals.fileName(sheet);
    boolean isShared =
        files.stream().filter(other -> other.getFileName().toString().equals(name)).count() > 1;
    return isShared && file.getNameCount() > 1 && sheet.layout().sheet().member().isEmpty()
        ? file.getName(file.getNameCount() - 2) + "/" + name
        : name;
  }

  private static String switchedOff(String line) {
    return "    # " + line.substring(4);
  }

  private void check(String problem) {
    comment("CHECK: " + problem);
  }

  private void comment(String text) {
    var printable = new StringBuilder();
    text.replace(" under files in rotable.yaml", "")
        .codePoints()
        .forEach(c -> printable.appendCodePoint(RuleText.isPrintable(c) ? c : ' '));
    WordUtils.wrap(printable.toString(), WIDTH - 6, "\n", false)
        .lines()
        .forEach(line -> lines.add("    # " + line));
  }
}
