package dev.rotable.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Records, maps, lists and cell values as the JSON that the page's script reads. */
final class Json {
  private static final long LARGEST_EXACT = 1L << 53;

  private Json() {}

  /** Text that is JSON already. */
  record Verbatim(String json) {}

  static String of(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      write(value, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Without a {@code <}, no text can end the script element that holds it. */
  static String forScript(Object value) {
    return of(value).replace("<", "\\u003c");
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value == null || (value instanceof Number n && !Double.isFinite(n.doubleValue()))) {
      json.writeNull();
    } else if (value instanceof Long whole && (whole > LARGEST_EXACT || whole < -LARGEST_EXACT)) {
      json.writeString(whole.toString());
    } else if (value instanceof Number number) {
      json.writeNumber(number.toString());
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof LocalDateTime time) {
      json.writeString(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).replace('T', ' '));
    } else if (value instanceof Verbatim verbatim) {
      json.writeRawValue(verbatim.json());
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(String.valueOf(member.getKey()));
        write(member.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Record fields) {
      writeFields(fields, json);
    } else {
      json.writeString(value.toString());
    }
  }

  private static void writeFields(Record fields, JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (RecordComponent field : fields.getClass().getRecordComponents()) {
      json.writeFieldName(field.getName());
      try {
        write(field.getAccessor().invoke(fields), json);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(e.getMessage(), e);
      }
    }
    json.writeEndObject();
  }
}
