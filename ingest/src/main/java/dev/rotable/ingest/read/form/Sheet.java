package dev.rotable.ingest.read.form;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/** Something with rows: a text, Avro or Parquet file, or one sheet of a workbook. */
public interface Sheet extends Serializable {

  Rows open() throws IOException;

  /** The form in words, such as "text, UTF-8, separated by commas". */
  String description();

  /** The name within a workbook; otherwise empty. */
  default String name() {
    return "";
  }

  /** The name of its file within a zip archive; otherwise empty. */
  default String member() {
    return "";
  }

  /** Whether each row names its own cells, instead of standing under a header. */
  default boolean isSelfNaming() {
    return false;
  }

  /** The ways in which the sheet might be split into cells, the likeliest first. */
  default List<Sheet> readings() {
    return List.of(this);
  }

  default MergedRanges merged() {
    return MergedRanges.NONE;
  }

  /** What was assumed in order to read it. */
  default List<String> notices() {
    return List.of();
  }
}
