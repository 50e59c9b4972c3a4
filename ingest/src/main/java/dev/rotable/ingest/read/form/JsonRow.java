package dev.rotable.ingest.read.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.rotable.ingest.cleanse.value.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads one JSON object, from a line or a message, as a row. */
public final class JsonRow {
  /** Python writes NaN although JSON has none. Keys are not interned: they come from outside. */
  static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .build();

  /** Avro's JSON encoding wraps an optional value in its type, as in {"string": "R"}. */
  private static final Set<String> UNION_BRANCHES =
      Set.of("string", "int", "long", "float", "double", "boolean");

  private static final int RAW_PREFIX = 1000;

  private JsonRow() {}

  /** The row in a message. Anything wrong with it becomes the row's fault. */
  public static RawRow of(byte[] message) {
    if (message.length > Limits.ROW_CHARS) {
      return RawRow.faulty(1, new String(message, 0, RAW_PREFIX, UTF_8), Limits.ROW_TOO_LONG);
    }
    return of(1, Lines.withoutByteOrderMark(Utf8Reader.decode(message)));
  }

  static RawRow of(long number, String json) {
    try (JsonParser parser = JSON.createParser(json)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return RawRow.faulty(number, json, "the row is not a JSON object");
      }
      List<String> names = new ArrayList<>();
      List<Cell> cells = new ArrayList<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        names.add(name);
        parser.nextToken();
        cells.add(cell(parser, json));
      }
      if (names.size() > Limits.COLUMNS) {
        return RawRow.faulty(number, json, Limits.TOO_MANY_COLUMNS);
      }
      // Lines cut from an array keep their comma.
      String rest = json.substring((int) parser.currentLocation().getCharOffset()).strip();
      return rest.isEmpty() || rest.equals(",")
          ? RawRow.of(number, names, cells, () -> json)
          : RawRow.faulty(number, json, "the row goes on after its JSON object");
    } catch (IOException e) {
      return RawRow.faulty(number, json, "the row is not valid JSON: " + summary(e));
    }
  }

  private static Cell cell(JsonParser parser, String json) throws IOException {
    return switch (parser.currentToken()) {
      case VALUE_NULL -> Cell.EMPTY;
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Cell.number(parser.getText());
      case START_OBJECT, START_ARRAY -> nested(parser, json);
      default -> Cell.of(parser.getText());
    };
  }

  /** The value inside a union's wrapper, or else the structure as text, which no rule accepts. */
  private static Cell nested(JsonParser parser, String json) throws IOException {
    int start = (int) parser.currentTokenLocation().getCharOffset();
    parser.skipChildren();
    String text = json.substring(start, (int) parser.currentLocation().getCharOffset());
    try (JsonParser inner = JSON.createParser(text)) {
      String branch = inner.nextToken() == JsonToken.START_OBJECT ? inner.nextFieldName() : null;
      if (branch != null && UNION_BRANCHES.contains(branch) && inner.nextToken().isScalarValue()) {
        Cell value = cell(inner, text);
        if (inner.nextToken() == JsonToken.END_OBJECT) {
          return value;
        }
      }
    }
    return Cell.of(text);
  }

  static String summary(IOException e) {
    String message =
        String.valueOf(
            e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage());
    int detail = message.indexOf(": ");
    return detail < 0 ? message : message.substring(0, detail);
  }
}
