package dev.rotable.ingest.read;

import dev.rotable.ingest.read.form.Forms;
import dev.rotable.ingest.read.form.Sheet;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Settles how one file is to be read. */
final class Survey {
  /** A sheet with this many of a kind's columns is records with a fault, and not a cover page. */
  private static final int RECORD_LIKE_COLUMNS = 3;

  private final Path file;
  private final ReadSettings settings;
  private final List<HeaderAliases> aliases;

  private record Found(String source, Layout layout, ColumnMapping mapping) {}

  Survey(Path file, ReadSettings settings) {
    this.file = file;
    this.settings = settings;
    aliases =
        settings.kind().map(List::of).orElse(List.of(RecordKind.values())).stream()
            .map(settings::aliases)
            .toList();
  }

  List<Extract> extracts() throws IOException {
    List<Found> sheets = new ArrayList<>();
    for (Sheet sheet : Forms.sheets(file, settings.encoding(), settings.delimiter())) {
      HeaderSearch.find(sheet, this::knownHeaders)
          .map(l -> new Found(l.source(file), l, Recognition.of(l.headers(), settings)))
          .ifPresent(sheets::add);
    }
    List<Found> usable = sheets.stream().filter(found -> holdsRecords(found, sheets)).toList();
    if (usable.isEmpty()) {
      throw sheets.stream()
          .max(Comparator.comparing(found -> found.mapping().size()))
          .map(this::refusal)
          .orElse(Refusals.nothingIn(file));
    }
    List<String> skipped = new ArrayList<>();
    for (Found found : sheets) {
      if (!usable.contains(found)) {
        skipped.add(skip(found));
      }
    }
    List<Extract> extracts = new ArrayList<>();
    for (Found found : usable) {
      extracts.add(extract(found, extracts.isEmpty() ? skipped : List.of()));
    }
    return List.copyOf(extracts);
  }

  /** The most distinct columns that any one kind finds among the headers. */
  private int knownHeaders(List<String> headers) {
    return aliases.stream()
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

  /** Beside other records, a part number among unknown headers is a summary, not a catalog. */
  private static boolean holdsRecords(Found found, List<Found> sheets) {
    ColumnMapping mapping = found.mapping();
    boolean slight = mapping.size() == 1 && !mapping.ignored().isEmpty();
    return mapping.isComplete()
        && !(slight
            && sheets.stream().anyMatch(s -> s.mapping().isComplete() && s.mapping().size() > 1));
  }

  private String skip(Found found) {
    ColumnMapping mapping = found.mapping();
    if (settings.kind().isEmpty()
        && mapping.size() >= RECORD_LIKE_COLUMNS
        && mapping.missing().size() == 1
        && !mapping.ignored().isEmpty()
        && mapping.size() > mapping.ignored().size()) {
      throw refusal(found);
    }
    return "Sheet \"%s\" is skipped: its headers (%s) are not those of records."
        .formatted(found.layout().sheet().name(), Refusals.listed(mapping.headers()));
  }

  private InvalidInputException refusal(Found found) {
    return Refusals.unrecognised(found.source(), found.mapping(), settings);
  }

  private Extract extract(Found found, List<String> skipped) throws IOException {
    RecordKind kind = found.mapping().kind();
    NotationScan scan = NotationScan.asNeeded(found.layout(), kind, settings);
    if (!scan.verdict().questions().isEmpty()) {
      throw new InvalidInputException(found.source() + " " + scan.verdict().questions().get(0));
    }
    List<String> notices = new ArrayList<>(found.layout().sheet().notices());
    if (found.layout().titleRows() > 0) {
      notices.add(
          "The text above the header in row " + found.layout().headerRow() + " is skipped.");
    }
    if (!found.mapping().ignored().isEmpty()) {
      notices.add("Ignored columns: " + Refusals.listed(found.mapping().ignored()) + ".");
    }
    notices.addAll(scan.verdict().notices());
    notices.addAll(skipped);
    return new Extract(found.source(), found.layout(), kind, settings, scan, notices);
  }
}
