package dev.rotable.cli.inspect;

import dev.rotable.cli.output.Cells;
import dev.rotable.cli.output.Format;
import dev.rotable.cli.output.Rows;
import dev.rotable.cli.output.Words;
import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.value.DecimalMark;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.Extract;
import java.io.PrintWriter;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An inspection as a page for people. */
final class InspectionPage {
  private static final int WIDEST_SAMPLE = 26;

  private InspectionPage() {}

  static void print(Inspection inspection, PrintWriter out) {
    Extract extract = inspection.extract();
    out.println(Cells.oneLine(extract.source()));
    out.println("  kind     " + extract.kind().label());
    out.println("  form     " + Cells.oneLine(extract.form()));
    if (extract.headerRow() > 0) {
      out.println("  header   row " + extract.headerRow());
    }
    if (!extract.folderColumns().isEmpty()) {
      out.println("  folders  " + Cells.oneLine(extract.folderColumns()));
    }
    out.printf(
        Locale.ROOT,
        "  rows     %,d read = %,d accepted + %,d rejected%s%n",
        inspection.accepted() + inspection.rejected() + inspection.leftOut(),
        inspection.accepted(),
        inspection.rejected(),
        inspection.leftOut() == 0
            ? ""
            : String.format(Locale.ROOT, " + %,d left out", inspection.leftOut()));
    if (!absent(inspection).isEmpty()) {
      out.println("  absent   " + String.join(", ", absent(inspection)));
    }
    extract.notices().forEach(notice -> out.println("  notice   " + Cells.oneLine(notice)));
    out.println();
    print(columnsWithSamples(inspection), out);
    out.println();
    if (inspection.problems().isEmpty()) {
      out.println("No problems.");
    } else {
      print(inspection.problemRows(), out);
    }
    out.println();
  }

  private static void print(Rows rows, PrintWriter out) {
    Format.TABLE.print(rows.columns(), rows.values().iterator(), out);
  }

  /** Records run down the page, since they have more columns than a terminal has room for. */
  private static Rows columnsWithSamples(Inspection inspection) {
    Map<String, String> uses = inspection.extract().otherUses();
    Rows.Builder<Extract.Header> rows =
        Rows.of(inspection.headers())
            .column("header", Extract.Header::text)
            .column("read as", header -> reading(header, uses));
    for (Inspection.Sample sample : inspection.samples()) {
      rows.column(
          "row " + sample.row(),
          header -> header.column().map(column -> shown(sample.record().get(column))).orElse(""));
    }
    return rows.build();
  }

  private static String reading(Extract.Header header, Map<String, String> uses) {
    return header
        .column()
        .map(column -> column + notation(header))
        .orElseGet(() -> "(" + uses.getOrDefault(header.text(), "ignored") + ")");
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
    Optional.ofNullable(notation.dateOrder()).ifPresent(order -> traits.add(Words.label(order)));
    Optional.ofNullable(notation.julianDecade())
        .ifPresent(first -> traits.add("Julian " + first + "-" + (first + 9)));
    if (notation.decimalMark() == DecimalMark.COMMA) {
      traits.add("decimal comma");
    }
    return traits.isEmpty() ? "" : " (" + String.join(", ", traits) + ")";
  }

  private static List<String> absent(Inspection inspection) {
    List<String> absent = new ArrayList<>(Columns.of(inspection.extract().kind()));
    absent.removeAll(inspection.headerByColumn().keySet());
    return absent;
  }
}
