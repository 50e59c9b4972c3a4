package dev.rotable.ingest.read;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.ingest.read.internal.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecordBase;

/** Everything that came of reading a file. */
record Reading(List<Extract> extracts, List<ExtractReader.Row> rows) {

  static Reading of(Path file) {
    return of(file, ReadSettings.defaults());
  }

  static Reading of(Path file, ReadSettings settings) {
    List<Extract> extracts = Extracts.survey(file, settings);
    List<ExtractReader.Row> rows = new ArrayList<>();
    for (Extract extract : extracts) {
      try (ExtractReader reader = extract.open()) {
        for (ExtractReader.Row row = reader.next(); row != null; row = reader.next()) {
          rows.add(row);
        }
      }
    }
    return new Reading(extracts, rows);
  }

  static Reading ofText(Path folder, String text) throws IOException {
    return ofText(folder, text, ReadSettings.defaults());
  }

  static Reading ofText(Path folder, String text, ReadSettings settings) throws IOException {
    return of(Files.writeString(folder.resolve("extract.csv"), text), settings);
  }

  /** Settings with one entry, for every file. */
  static ReadSettings settings(FileRule rule) {
    return ReadSettings.defaults().withRule(Scope.ALL, rule);
  }

  List<SpecificRecordBase> records() {
    return accepted().stream().map(Outcome.Accepted::record).toList();
  }

  /** One field of every record, as text. */
  List<String> column(String name) {
    return records().stream().map(record -> String.valueOf(record.get(name))).toList();
  }

  /** Some fields of every record, between spaces. */
  List<String> columns(String... names) {
    return records().stream()
        .map(
            record ->
                Stream.of(names)
                    .map(name -> String.valueOf(record.get(name)))
                    .collect(joining(" ")))
        .toList();
  }

  List<String> keys() {
    return accepted().stream().map(accepted -> String.valueOf(accepted.stated().key())).toList();
  }

  List<String> rejections() {
    return rows.stream()
        .filter(row -> row.outcome() instanceof Outcome.Rejected)
        .map(row -> row.number() + ": " + ((Outcome.Rejected) row.outcome()).reason())
        .toList();
  }

  List<String> notes() {
    return accepted().stream()
        .flatMap(accepted -> accepted.notes().stream())
        .map(note -> note.field() + " " + note.problem())
        .toList();
  }

  List<String> notices() {
    return extracts.stream().flatMap(extract -> extract.notices().stream()).toList();
  }

  private List<Outcome.Accepted> accepted() {
    return rows.stream()
        .map(ExtractReader.Row::outcome)
        .filter(Outcome.Accepted.class::isInstance)
        .map(Outcome.Accepted.class::cast)
        .toList();
  }
}
