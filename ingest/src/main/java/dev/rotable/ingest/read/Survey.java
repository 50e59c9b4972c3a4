package dev.rotable.ingest.read;

import dev.rotable.ingest.read.form.Forms;
import dev.rotable.ingest.read.form.Sheet;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Settles which sheets of one file are read. Each member of an archive counts as a file. */
final class Survey {
  /** A sheet with this many of a kind's columns is records with a fault, and not a cover page. */
  private static final int RECORD_LIKE_COLUMNS = 3;

  private final Path file;
  private final ReadSettings settings;
  private final Map<String, List<SheetSurvey>> byMember = new LinkedHashMap<>();
  private final List<String> skipped = new ArrayList<>();
  private boolean isAnySkippedOnPurpose;

  Survey(Path file, ReadSettings settings) throws IOException {
    this.file = file;
    this.settings = settings;
    for (Sheet sheet : Forms.sheets(file, settings.encoding(), settings.delimiter())) {
      ReadSettings own = settings.forSheet(file, sheet);
      if (own.rule().isSkipped()) {
        isAnySkippedOnPurpose = true;
        continue;
      }
      Layout layout = HeaderSearch.find(sheet, knownHeaders(own)).orElse(null);
      if (layout != null && FileSearch.mayBeOther(sheet.member()) && !FileSearch.isTable(layout)) {
        skipped.add(sheet.member() + " is skipped: it holds no table.");
      } else if (layout != null) {
        byMember
            .computeIfAbsent(sheet.member(), member -> new ArrayList<>())
            .add(new SheetSurvey(file, layout, own));
      }
    }
  }

  List<SheetSurvey> sheets() {
    return byMember.values().stream().flatMap(List::stream).toList();
  }

  List<Extract> extracts() throws IOException {
    if (byMember.isEmpty() && !isAnySkippedOnPurpose) {
      throw Refusals.nothingIn(file);
    }
    List<SheetSurvey> usable = new ArrayList<>();
    for (List<SheetSurvey> sheets : byMember.values()) {
      if (sheets.stream().noneMatch(this::holdsRecords)) {
        throw refusal(Collections.max(sheets, Comparator.comparing(s -> s.mapping().size())));
      }
      for (SheetSurvey sheet : sheets) {
        if (holdsRecords(sheet)) {
          usable.add(sheet);
        } else if (isFaulty(sheet)) {
          throw refusal(sheet);
        } else {
          skipped.add(
              "Sheet \"%s\" is skipped: its headers (%s) are not those of records."
                  .formatted(sheet.layout().name(), Refusals.listed(sheet.layout().headers())));
        }
      }
    }
    checkHeadersOfSettings(usable);
    List<Extract> extracts = new ArrayList<>();
    for (SheetSurvey sheet : usable) {
      extracts.add(sheet.extract(extracts.isEmpty() ? skipped : List.of()));
    }
    return List.copyOf(extracts);
  }

  /** Beside other records, a part number among unknown headers is a summary, not a catalog. */
  boolean holdsRecords(SheetSurvey sheet) {
    ColumnMapping mapping = sheet.mapping();
    boolean slight = mapping.size() == 1 && !mapping.unclaimed().isEmpty() && !isNamed(sheet);
    return mapping.isComplete()
        && !(slight
            && siblings(sheet).stream()
                .anyMatch(s -> s.mapping().isComplete() && s.mapping().size() > 1));
  }

  /** Whether a sheet that cannot be read is one that the user means to be. */
  boolean isFaulty(SheetSurvey sheet) {
    ColumnMapping mapping = sheet.mapping();
    return isNamed(sheet)
        || siblings(sheet).stream().noneMatch(this::holdsRecords)
        || (sheet.given().kind().isEmpty()
            && mapping.size() >= RECORD_LIKE_COLUMNS
            && mapping.missing().size() == 1
            && !mapping.unclaimed().isEmpty()
            && mapping.size() > mapping.unclaimed().size());
  }

  private List<SheetSurvey> siblings(SheetSurvey sheet) {
    return byMember.getOrDefault(sheet.layout().sheet().member(), List.of());
  }

  private boolean isNamed(SheetSurvey sheet) {
    return settings.namesSheet(file, sheet.layout().sheet());
  }

  /**
   * A misspelt header would lose a column in silence, in a filter every row, and in a key every
   * match.
   */
  private static void checkHeadersOfSettings(List<SheetSurvey> sheets) {
    for (SheetSurvey sheet : sheets) {
      for (String header : sheet.absentHeaders()) {
        boolean isInOtherSheet = sheets.stream().anyMatch(s -> s.has(header));
        FileRule rule = sheet.given().rule();
        if (!isInOtherSheet || rule.only().containsKey(header) || rule.key().contains(header)) {
          throw Refusals.absentHeader(sheet, header);
        }
      }
    }
  }

  private static InvalidInputException refusal(SheetSurvey sheet) {
    return sheet.absentHeaders().isEmpty()
        ? Refusals.unrecognised(sheet)
        : Refusals.absentHeader(sheet, sheet.absentHeaders().get(0));
  }

  /** Counts the most distinct columns that any one kind finds among some headers. */
  private static ToIntFunction<List<String>> knownHeaders(ReadSettings settings) {
    Map<String, String> own = new HashMap<>();
    settings.rule().columns().forEach((column, names) -> names.forEach(n -> own.put(n, column)));
    List<HeaderAliases> aliases =
        settings.kind().map(List::of).orElse(List.of(RecordKind.values())).stream()
            .map(kind -> kind == RecordKind.MAF ? settings.logAliases() : settings.aliases(kind))
            .map(standard -> standard.with(own))
            .toList();
    return headers ->
        aliases.stream()
            .mapToInt(
                kind ->
                    (int)
                        headers.stream()
                            .map(kind::match)
                            .flatMap(Optional::stream)
                            .map(HeaderAliases.Match::column)
                            .distinct()
                            .count())
            .max()
            .orElse(0);
  }
}
