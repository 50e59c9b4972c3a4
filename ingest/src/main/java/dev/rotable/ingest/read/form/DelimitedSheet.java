package dev.rotable.ingest.read.form;

import java.io.IOException;
import java.util.List;

/** CSV and its relatives. */
public final class DelimitedSheet implements Sheet {
  private static final long serialVersionUID = 1L;

  private final TextFile file;
  private final String delimiters;

  /** A file split by the first of the delimiters, the others being alternative readings. */
  DelimitedSheet(TextFile file, String delimiters) {
    this.file = file;
    this.delimiters = delimiters;
  }

  public char delimiter() {
    return delimiters.charAt(0);
  }

  @Override
  public Rows open() throws IOException {
    return new DelimitedRows(new Lines(file), delimiter());
  }

  @Override
  public List<Sheet> readings() {
    return delimiters
        .chars()
        .<Sheet>mapToObj(delimiter -> new DelimitedSheet(file, Character.toString(delimiter)))
        .toList();
  }

  @Override
  public String member() {
    return file.content().member();
  }

  @Override
  public String description() {
    String separator =
        switch (delimiter()) {
          case ',' -> "commas";
          case ';' -> "semicolons";
          case '\t' -> "tabs";
          default -> "\"" + delimiter() + "\"";
        };
    return "text, " + file.description() + ", separated by " + separator;
  }

  @Override
  public List<String> notices() {
    return file.notices();
  }
}
