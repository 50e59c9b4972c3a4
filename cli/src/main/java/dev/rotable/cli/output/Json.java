package dev.rotable.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON in which a table is an array of objects, and a number that is not finite is null. */
final class Json {
  private final JsonGenerator json;

  private Json(PrintWriter out) throws IOException {
    json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
  }

  static void print(List<String> columns, Iterator<List<@Nullable Object>> rows, PrintWriter out) {
    try {
      Json printer = new Json(out);
      printer.table(columns, rows);
      printer.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void print(Answer answer, PrintWriter out) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>(answer.figures());
    members.putAll(answer.tables());
    members.put("notes", answer.notes());
    try {
      Json printer = new Json(out);
      printer.value(members);
      printer.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void table(List<String> columns, Iterator<List<@Nullable Object>> rows)
      throws IOException {
    json.writeStartArray();
    while (rows.hasNext()) {
      List<@Nullable Object> row = rows.next();
      json.writeStartObject();
      for (int i = 0; i < columns.size(); i++) {
        json.writeFieldName(columns.get(i));
        value(row.get(i));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void value(@Nullable Object value) throws IOException {
    if (value == null || (value instanceof Number n && !Double.isFinite(n.doubleValue()))) {
      json.writeNull();
    } else if (value instanceof Number) {
      json.writeNumber(Cells.exact(value));
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Rows rows) {
      table(rows.columns(), rows.values().iterator());
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        value(item);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(String.valueOf(member.getKey()));
        value(member.getValue());
      }
      json.writeEndObject();
    } else {
      json.writeString(Cells.exact(value));
    }
  }

  private void finish() throws IOException {
    json.writeRaw('\n');
    json.flush();
  }
}
