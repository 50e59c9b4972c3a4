package dev.rotable.ingest.read.form;

import dev.rotable.ingest.read.internal.CutRow;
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
        if (line == null) {
          return null;
        }
        RawRow row = JsonRow.of(lines.number(), line);
        return lines.isUnended() && row.fault() != null && isOpenObject(line.strip())
            ? row.faulted("the last line has no closing brace. " + CutRow.REASON)
            : row;
      }

      @Override
      public void close() throws IOException {
        lines.close();
      }
    };
  }

  private static boolean isOpenObject(String line) {
    return line.startsWith("{") && !line.endsWith("}");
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
