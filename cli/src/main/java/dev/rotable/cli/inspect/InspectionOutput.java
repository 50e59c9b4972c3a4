package dev.rotable.cli.inspect;

import dev.rotable.cli.output.Cells;
import dev.rotable.cli.output.Format;
import dev.rotable.cli.output.Rows;
import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.value.DecimalMark;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.Extract;
import java.io.PrintWriter;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prints inspections: a page each for people, or a row each for programs. */
final class InspectionOutput {
  private static final int WIDEST_SAMPLE = 26;

  private InspectionOutput() {}

  static void print(List<Inspection> inspections, Format format, PrintWriter out) {
    if (format == Format.TABLE) {
      inspections.forEach(inspection -> printPage(inspection, out));
      out.flush();
    } else if (!inspections.isEmpty()) {
      print(summary(inspections), format, out);
    }
  }

  private static void print(Rows rows, Format format, PrintWriter out) {
    format.print(rows.columns(), rows.values().iterator(), out);
  }

  private static void printPage(Inspection inspection, PrintWriter out) {
    Extract extract = inspection.extract();
    out.println(Cells.oneLine(extract.source()));
    out.println("  kind     " + extract.kind().label());
    out.println("  form     " + Cells.oneLine(extract.form()));
    if (extract.headerRow() > 0) {
      out.println("  header   row " + extract.headerRow());
    }
    out.printf(
        Locale.ROOT,
        "  rows     %,d read = %,d accepted + %,d rejected%n",
        inspection.accepted() + inspection.rejected(),
        inspection.accepted(),
        inspection.rejected());
    if (!absent(extract).isEmpty()) {
      out.println("  absent   " + String.join(", ", absent(extract)));
    }
    extract.notices().forEach(notice -> out.println("  notice   " + Cells.oneLine(notice)));
    out.println();
    print(columnsWithSamples(inspection), Format.TABLE, out);
    out.println();
    if (inspection.problems().isEmpty()) {
      out.println("No problems.");
    } else {
      print(problems(inspection), Format.TABLE, out);
    }
    out.println();
  }

  /** Records run down the page, since they have more columns than a terminal has room for. */
  private static Rows columnsWithSamples(Inspection inspection) {
    Rows.Builder<Extract.Header> rows =
        Rows.of(named(inspection.extract()))
            .column("header", Extract.Header::text)
            .column("read as", header -> header.column().orElse("(ignored)") + notation(header));
    for (Inspection.Sample sample : inspection.samples()) {
      rows.column(
          "row " + sample.row(),
          header -> header.column().map(column -> shown(sample.record().get(column))).orElse(""));
    }
    return rows.build();
  }

  private static String shown(@Nullable Object value) {
    String text =
        value instanceof LocalDateTime time
            ? time.toString().replace('T', ' ')
            : Objects.toString(value, "");
    return text.length() > WIDEST_SAMPLE ? text.substring(0, WIDEST_SAMPLE - 3) + "..." : text;
  }

  private static String notation(Extract.Header header) {
    Notation notation = header.notation();
    List<String> traits = new ArrayList<>();
    Optional.ofNullable(notation.dateOrder())
        .ifPresent(order -> traits.add(order.name().toLowerCase(Locale.ROOT)));
    Optional.ofNullable(notation.julianDecade())
        .ifPresent(first -> traits.add("Julian " + first + "-" + (first + 9)));
    if (notation.decimalMark() == DecimalMark.COMMA) {
      traits.add("decimal comma");
    }
    return traits.isEmpty() ? "" : " (" + String.join(", ", traits) + ")";
  }

  private static Rows problems(Inspection inspection) {
    return Rows.of(inspection.problems())
        .column("effect", Problems.Problem::effect)
        .column("rows", Problems.Problem::rows)
        .column("first_row", Problems.Problem::firstRow)
        .column("problem", Problems.Problem::example)
        .build();
  }

  private static Rows summary(List<Inspection> inspections) {
    return Rows.of(inspections)
        .column("source", each -> each.extract().source())
        .column("kind", each -> each.extract().kind().label())
        .column("form", each -> each.extract().form())
        .column("header_row", each -> each.extract().headerRow())
        .column("accepted", Inspection::accepted)
        .column("rejected", Inspection::rejected)
        .column("columns", each -> headerByColumn(each.extract()))
        .column("ignored", each -> ignored(each.extract()))
        .column("notices", each -> each.extract().notices())
        .column("samples", each -> objects(samples(each)))
        .column("problems", each -> objects(problems(each)))
        .build();
  }

  private static Rows samples(Inspection inspection) {
    Rows.Builder<Inspection.Sample> rows =
        Rows.of(inspection.samples()).column("source_row", Inspection.Sample::row);
    for (String column : headerByColumn(inspection.extract()).keySet()) {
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

  private static List<Extract.Header> named(Extract extract) {
    return extract.headers().stream().filter(header -> !header.text().isEmpty()).toList();
  }

  private static Map<String, String> headerByColumn(Extract extract) {
    Map<String, String> headers = new LinkedHashMap<>();
    named(extract)
        .forEach(header -> header.column().ifPresent(column -> headers.put(column, header.text())));
    return headers;
  }

  private static List<String> ignored(Extract extract) {
    return named(extract).stream()
        .filter(header -> header.column().isEmpty())
        .map(Extract.Header::text)
        .toList();
  }

  private static List<String> absent(Extract extract) {
    List<String> absent = new ArrayList<>(Columns.of(extract.kind()));
    absent.removeAll(headerByColumn(extract).keySet());
    return absent;
  }
}
