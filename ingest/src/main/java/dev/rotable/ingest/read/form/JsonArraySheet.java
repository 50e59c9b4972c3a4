package dev.rotable.ingest.read.form;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One JSON array of objects, streamed. A row's number is its place in the array. */
record JsonArraySheet(TextFile file) implements Sheet {
  /** A repeated key is the fault of one row, and is left for {@link JsonRow} to find. */
  private static final JsonFactory JSON =
      JsonRow.JSON
          .rebuild()
          .disable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Limits.ROW_CHARS).build())
          .build();

  @Override
  public Rows open() throws IOException {
    var text = new PushbackReader(file.decode(file.content().open()));
    int first = text.read();
    if (first >= 0 && first != 0xFEFF) {
      text.unread(first);
    }
    return new Elements(JSON.createParser(text));
  }

  @Override
  public String member() {
    return file.content().member();
  }

  @Override
  public String description() {
    return "JSON array, " + file.description();
  }

  @Override
  public boolean isSelfNaming() {
    return true;
  }

  @Override
  public List<String> notices() {
    return file.notices();
  }

  private static final class Elements implements Rows {
    private final JsonParser parser;
    private long number;

    Elements(JsonParser parser) {
      this.parser = parser;
    }

    @Override
    public @Nullable RawRow next() throws IOException {
      try {
        // Arrays that were pasted together are read as one.
        JsonToken token = parser.nextToken();
        while (token == JsonToken.END_ARRAY || (token == JsonToken.START_ARRAY && depth() == 1)) {
          token = parser.nextToken();
        }
        return token == null ? null : JsonRow.of(number + 1, element());
      } catch (JsonProcessingException e) {
        throw new FormException(
            number + 1, "the JSON array is damaged or past a limit: " + JsonRow.summary(e));
      } finally {
        number++;
      }
    }

    private int depth() {
      return parser.getParsingContext().getNestingDepth();
    }

    /** The text of the element that starts here, with its numbers as they were written. */
    private String element() throws IOException {
      var text = new StringWriter();
      try (JsonGenerator copy = JSON.createGenerator(text)) {
        while (true) {
          if (parser.currentToken().isNumeric()) {
            copy.writeNumber(parser.getText());
          } else {
            copy.copyCurrentEvent(parser);
          }
          if (text.getBuffer().length() > Limits.ROW_CHARS) {
            throw new FormException(number + 1, Limits.ROW_TOO_LONG);
          }
          if (depth() <= 1 && !parser.currentToken().isStructStart() && !isInObject()) {
            break;
          }
          parser.nextToken();
        }
      }
      return text.toString();
    }

    private boolean isInObject() {
      return parser.getParsingContext().inObject();
    }

    @Override
    public void close() throws IOException {
      parser.close();
    }
  }
}
