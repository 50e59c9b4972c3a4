package dev.rotable.ingest.read.form;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.internal.CutRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Splits RFC 4180 text into rows.
 *
 * <p>CSV libraries neither keep a row's raw text nor recover from an unclosed quote. Here such a
 * quote costs the line that it is on, and reading resumes on the next.
 */
final class DelimitedRows implements Rows {
  private static final String UNCLOSED = "a quote opens on this line and is not closed";
  private static final String UNCLOSED_IN_LIMIT =
      UNCLOSED + " within the limit of " + Limits.grouped(Limits.FIELD_CHARS) + " characters";

  private final Lines lines;
  private final char delimiter;

  /** The lines after the first that the current row has taken. */
  private final List<String> continuation = new ArrayList<>();

  private String line = "";
  private int position;
  private int rowChars;
  private int previousWidth;
  private boolean isOpenAtEnd;

  DelimitedRows(Lines lines, char delimiter) {
    this.lines = lines;
    this.delimiter = delimiter;
  }

  @Override
  public @Nullable RawRow next() throws IOException {
    for (String first = lines.next(); first != null; first = lines.next()) {
      RawRow row = row(lines.number(), first);
      if (!row.isBlank()) {
        return row;
      }
    }
    return null;
  }

  private RawRow row(long number, String first) throws IOException {
    continuation.clear();
    isOpenAtEnd = false;
    line = first;
    position = 0;
    rowChars = first.length();
    List<Cell> cells = new ArrayList<>(previousWidth);
    do {
      String field = field();
      if (field == null) {
        return unclosed(number, first);
      }
      if (cells.size() == Limits.COLUMNS) {
        throw new FormException(number, Limits.TOO_MANY_COLUMNS);
      }
      cells.add(Cell.of(field));
    } while (position++ < line.length());
    if (continuation.isEmpty()) {
      previousWidth = cells.size();
      return RawRow.of(number, List.of(), cells, text(first));
    }
    return spanning(number, first, cells);
  }

  /**
   * A stray quote can be closed by another, such as an inch mark, many rows later. The lines
   * between give that away by looking like rows themselves.
   */
  private RawRow spanning(long number, String first, List<Cell> cells) {
    long rowLike = continuation.stream().filter(this::looksLikeRow).count();
    boolean mostlyRows = rowLike * 2 > continuation.size();
    if (mostlyRows && (rowLike > 1 || cells.size() != previousWidth)) {
      return unclosed(number, first);
    }
    String raw = first + "\n" + String.join("\n", continuation);
    RawRow row = RawRow.of(number, List.of(), cells, text(raw));
    return rowLike == 0
        ? row
        : row.doubted(
            "has a quoted field that runs to line %s and holds what looks like another row"
                .formatted(lines.number()));
  }

  private Supplier<String> text(String raw) {
    return lines.isUnended() ? new CutRow.UnendedText(raw) : () -> raw;
  }

  /** Prose puts a space after its commas; rows do not, and have digits. */
  private boolean looksLikeRow(String text) {
    int delimiters = 0;
    for (int at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) {
      delimiters += text.startsWith(" ", at + 1) ? 0 : 1;
    }
    return delimiters >= Math.max(1, previousWidth - 1)
        && text.chars().anyMatch(Character::isDigit);
  }

  private RawRow unclosed(long number, String first) {
    lines.putBack(continuation);
    // Rows after the quote show that it is a stray one, and that the file went on.
    if (isOpenAtEnd && continuation.stream().noneMatch(this::isAsWideAsRow)) {
      return RawRow.faulty(number, first, UNCLOSED + ". " + CutRow.REASON);
    }
    return RawRow.faulty(
        number, first, rowChars > Limits.FIELD_CHARS ? UNCLOSED_IN_LIMIT : UNCLOSED);
  }

  private boolean isAsWideAsRow(String text) {
    return text.chars().filter(c -> c == delimiter).count() >= previousWidth - 1;
  }

  /** The field at the position, which moves to its delimiter; null if its quote never closes. */
  private @Nullable String field() throws IOException {
    int start = position;
    while (start < line.length() && line.charAt(start) == ' ' && delimiter != ' ') {
      start++;
    }
    if (start < line.length() && line.charAt(start) == '"') {
      position = start + 1;
      return quoted();
    }
    return untilDelimiter();
  }

  private String untilDelimiter() {
    int start = position;
    int end = line.indexOf(delimiter, start);
    position = end < 0 ? line.length() : end;
    return line.substring(start, position);
  }

  private @Nullable String quoted() throws IOException {
    var field = new StringBuilder();
    int linesBefore = continuation.size();
    while (true) {
      int quote = line.indexOf('"', position);
      if (quote < 0) {
        field.append(line, position, line.length()).append('\n');
        if (field.length() > Limits.FIELD_CHARS || !continueOnNextLine()) {
          return null;
        }
      } else if (line.startsWith("\"", quote + 1)) {
        field.append(line, position, quote + 1);
        position = quote + 2;
      } else {
        field.append(line, position, quote);
        position = quote + 1;
        String rest = untilDelimiter();
        if (rest.isBlank()) {
          return field.toString();
        }
        // On a later line, text after the quote means that it opened another row's field.
        return continuation.size() > linesBefore ? null : withInnerQuotes(field, rest);
      }
    }
  }

  /** Either "a 5" pipe", whose inner quote was not doubled, or "NO GO" light, never quoted. */
  private static String withInnerQuotes(StringBuilder start, String rest) {
    return rest.strip().endsWith("\"")
        ? start + "\"" + rest.substring(0, rest.lastIndexOf('"'))
        : "\"" + start + "\"" + rest;
  }

  private boolean continueOnNextLine() throws IOException {
    String next = lines.next();
    if (next == null) {
      isOpenAtEnd = true;
      return false;
    }
    continuation.add(next);
    line = next;
    position = 0;
    rowChars += next.length() + 1;
    if (rowChars > Limits.ROW_CHARS) {
      throw new FormException(lines.number() - continuation.size(), Limits.ROW_TOO_LONG);
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
