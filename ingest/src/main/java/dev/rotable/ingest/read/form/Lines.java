package dev.rotable.ingest.read.form;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, of bounded length, which can be put back to be read again. */
final class Lines implements Closeable {
  private final Reader reader;
  private final char[] buffer = new char[1 << 15];
  private final Deque<String> returned = new ArrayDeque<>();
  private long number;
  private boolean lacksLastBreak;

  /** The text in hand, as a string because that is searched and cut far faster than an array. */
  private String chunk = "";

  private int position;
  private int nextLineFeed;
  private int nextCarriageReturn;

  Lines(TextFile file) throws IOException {
    reader = file.decode(file.content().open());
  }

  /** The number of the line last read, from 1. */
  long number() {
    return number;
  }

  /** The next line, without its ending, or null at the end. */
  @Nullable String next() throws IOException {
    String line = returned.isEmpty() ? read() : returned.pop();
    if (line == null) {
      return null;
    }
    number++;
    return withoutByteOrderMark(line);
  }

  /** Whether the line last read ends the file, and has no line break. */
  boolean isUnended() {
    return lacksLastBreak && returned.isEmpty();
  }

  /** Files that were pasted together have a mark at the start of each part. */
  static String withoutByteOrderMark(String line) {
    int start = 0;
    while (start < line.length() && line.charAt(start) == 0xFEFF) {
      start++;
    }
    return line.substring(start);
  }

  /** Takes back the lines last read. */
  void putBack(List<String> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      returned.push(lines.get(i));
    }
    number -= lines.size();
  }

  private @Nullable String read() throws IOException {
    StringBuilder partial = null;
    while (hasMore()) {
      int start = position;
      position = endOfLine();
      if (partial == null && position < chunk.length()) {
        return ended(chunk.substring(start, position));
      }
      partial = partial == null ? new StringBuilder() : partial;
      if (partial.append(chunk, start, position).length() > Limits.ROW_CHARS) {
        throw new FormException(number + 1, Limits.ROW_TOO_LONG);
      }
      if (position < chunk.length()) {
        return ended(partial.toString());
      }
    }
    lacksLastBreak |= partial != null;
    // DOS programs end a file with Ctrl-Z.
    return partial == null ? null : partial.toString().replace("\032", "");
  }

  private int endOfLine() {
    if (nextLineFeed < position) {
      nextLineFeed = indexOrEnd('\n');
    }
    if (nextCarriageReturn < position) {
      nextCarriageReturn = indexOrEnd('\r');
    }
    return Math.min(nextLineFeed, nextCarriageReturn);
  }

  private int indexOrEnd(char wanted) {
    int index = chunk.indexOf(wanted, position);
    return index < 0 ? chunk.length() : index;
  }

  private String ended(String line) throws IOException {
    if (chunk.charAt(position++) == '\r' && hasMore() && chunk.charAt(position) == '\n') {
      position++;
    }
    return line;
  }

  private boolean hasMore() throws IOException {
    if (position == chunk.length()) {
      chunk = new String(buffer, 0, Math.max(0, reader.read(buffer)));
      position = 0;
      nextLineFeed = -1;
      nextCarriageReturn = -1;
    }
    return position < chunk.length();
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
