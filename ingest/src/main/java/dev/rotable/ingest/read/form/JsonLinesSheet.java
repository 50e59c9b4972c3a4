package dev.rotable.ingest.read.form;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text with one JSON object on each line. */
record JsonLinesSheet(TextFile file) implements Sheet {

  @Override
  public Rows open() throws IOException {
    var lines = new Lines(file);
    return new Rows() {
      @Override
      public @Nullable RawRow next() throws IOException {
        String line = lines.next();
        while (line != null && line.isBlank()) {
          line = lines.next();
        }
        return line == null ? null : JsonRow.of(lines.number(), line);
      }

      @Override
      public void close() throws IOException {
        lines.close();
      }
    };
  }

  @Override
  public String member() {
    return file.content().member();
  }

  @Override
  public String description() {
    return "JSON Lines, " + file.description();
  }

  @Override
  public boolean isSelfNaming() {
    return true;
  }

  @Override
  public List<String> notices() {
    return file.notices();
  }
}
