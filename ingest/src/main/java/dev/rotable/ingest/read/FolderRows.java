package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows with the values of their file's folders after their own. */
final class FolderRows implements Rows {
  private final Rows rows;
  private final Layout layout;
  private final List<Cell> values;

  /** The names of the last row, without the folders' and with them. */
  private List<String> ownNames = List.of();

  private List<String> allNames = List.of();

  FolderRows(Rows rows, Layout layout) {
    this.rows = rows;
    this.layout = layout;
    values = layout.folders().stream().map(Cell::of).toList();
  }

  @Override
  public @Nullable RawRow next() throws IOException {
    RawRow row = rows.next();
    if (row == null) {
      return null;
    }
    if (!row.names().equals(ownNames)) {
      ownNames = row.names();
      allNames =
          ownNames.isEmpty()
              ? ownNames
              : Stream.concat(ownNames.stream(), layout.folderHeaders().stream()).toList();
    }
    return row.followedBy(layout.width(row), values).named(allNames);
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
