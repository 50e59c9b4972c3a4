package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.form.FormException;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of an extract. Every row that is not blank has an outcome. */
public final class ExtractReader implements AutoCloseable {
  private final Extract extract;
  private final Rows rows;
  private final RowCleanser cleanser;
  private Map<String, Notation> notations;
  private boolean isSettled;

  /**
   * A row and what became of it.
   *
   * @param number the line on which the row starts, from 1, or its row in the spreadsheet
   */
  public record Row(long number, Outcome outcome) {}

  ExtractReader(Extract extract) throws IOException {
    this.extract = extract;
    notations = extract.notations();
    isSettled = extract.isSettled();
    cleanser = new RowCleanser(extract, this::notation);
    rows = new LastRowCheck(extract.layout(), extract.layout().open());
  }

  /**
   * The next row, or null at the end.
   *
   * @throws InvalidInputException if the rest of the file is damaged or past a limit
   */
  public @Nullable Row next() {
    try {
      RawRow row = rows.next();
      return row == null ? null : new Row(row.number(), cleanser.cleanse(row));
    } catch (IOException e) {
      throw FormException.refusal(extract.source(), e);
    }
  }

  /** Passes over so many rows without cleansing them, which takes a fifth of the time. */
  public void skip(long count) {
    try {
      long left = count;
      while (left > 0 && rows.next() != null) {
        left--;
      }
    } catch (IOException e) {
      throw FormException.refusal(extract.source(), e);
    }
  }

  /** A survey that stopped early is finished when the first value turns up that needs it. */
  private Notation notation(String column) {
    if (!isSettled && !notations.containsKey(column)) {
      try {
        notations = extract.scanWhole().verdict().notations();
        isSettled = true;
      } catch (IOException e) {
        throw FormException.refusal(extract.source(), e);
      }
    }
    return notations.getOrDefault(column, Notation.UNKNOWN);
  }

  @Override
  public void close() {
    try {
      rows.close();
    } catch (IOException e) {
      throw FormException.refusal(extract.source(), e);
    }
  }
}
