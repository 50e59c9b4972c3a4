package dev.rotable.cli.inspect;

import dev.rotable.cli.output.Rows;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.read.Extract;
import dev.rotable.ingest.read.ExtractReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecordBase;

/** What reading an extract from end to end gives. */
record Inspection(
    Extract extract,
    long accepted,
    long rejected,
    long leftOut,
    List<Sample> samples,
    List<Problems.Problem> problems) {

  record Sample(long row, SpecificRecordBase record) {}

  static Inspection of(Extract extract, int sampleRows) {
    long accepted = 0;
    long rejected = 0;
    long leftOut = 0;
    List<Sample> samples = new ArrayList<>();
    var problems = new Problems();
    try (ExtractReader reader = extract.open()) {
      for (ExtractReader.Row row = reader.next(); row != null; row = reader.next()) {
        if (row.outcome() instanceof Outcome.Accepted record) {
          if (accepted++ < sampleRows) {
            samples.add(new Sample(row.number(), record.record()));
          }
          for (Outcome.FieldNote note : record.notes()) {
            problems.add(row.number(), note);
          }
        } else if (row.outcome() instanceof Outcome.Rejected rejection) {
          rejected += rejection.isFaulty() ? 1 : 0;
          leftOut += rejection.isLeftOut() ? 1 : 0;
          problems.add(row.number(), rejection);
        } else {
          accepted++; // A deletion.
        }
      }
    }
    return new Inspection(extract, accepted, rejected, leftOut, samples, problems.commonestFirst());
  }

  /** The headers that have a name. */
  List<Extract.Header> headers() {
    return extract.headers().stream().filter(header -> !header.text().isEmpty()).toList();
  }

  Map<String, String> headerByColumn() {
    Map<String, String> headers = new LinkedHashMap<>();
    headers()
        .forEach(header -> header.column().ifPresent(column -> headers.put(column, header.text())));
    return headers;
  }

  Rows problemRows() {
    return Rows.of(problems)
        .column("effect", Problems.Problem::effect)
        .column("rows", Problems.Problem::rows)
        .column("first_row", Problems.Problem::firstRow)
        .column("problem", Problems.Problem::example)
        .build();
  }
}
