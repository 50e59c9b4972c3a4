package dev.rotable.cli.inspect;

import dev.rotable.cli.output.Rows;
import dev.rotable.ingest.read.Extract;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Inspections as a row each, for programs. */
final class InspectionRows {
  private InspectionRows() {}

  static Rows of(List<Inspection> inspections) {
    return Rows.of(inspections)
        .column("source", each -> each.extract().source())
        .column("kind", each -> each.extract().kind().label())
        .column("form", each -> each.extract().form())
        .column("header_row", each -> each.extract().headerRow())
        .column("accepted", Inspection::accepted)
        .column("rejected", Inspection::rejected)
        .column("columns", each -> each.headerByColumn())
        .column("ignored", each -> ignored(each))
        .column("notices", each -> each.extract().notices())
        .column("samples", each -> objects(samples(each)))
        .column("problems", each -> objects(each.problemRows()))
        .column("left_out", Inspection::leftOut)
        .build();
  }

  private static Rows samples(Inspection inspection) {
    Rows.Builder<Inspection.Sample> rows =
        Rows.of(inspection.samples()).column("source_row", Inspection.Sample::row);
    for (String column : inspection.headerByColumn().keySet()) {
      rows.column(column, sample -> sample.record().get(column));
    }
    return rows.build();
  }

  private static List<Map<String, @Nullable Object>> objects(Rows rows) {
    List<Map<String, @Nullable Object>> objects = new ArrayList<>();
    for (List<@Nullable Object> row : rows.values()) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      for (int i = 0; i < row.size(); i++) {
        object.put(rows.columns().get(i), row.get(i));
      }
      objects.add(object);
    }
    return objects;
  }

  private static List<String> ignored(Inspection inspection) {
    Map<String, String> uses = inspection.extract().otherUses();
    return inspection.headers().stream()
        .filter(header -> header.column().isEmpty())
        .filter(header -> !uses.containsKey(header.text()))
        .map(Extract.Header::text)
        .toList();
  }
}
