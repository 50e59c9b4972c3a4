package dev.rotable.ingest.read.form;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a sheet. */
public interface Rows extends Closeable {

  /** The next row that is not blank, or null at the end. */
  @Nullable RawRow next() throws IOException;
}
