package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.WrittenNumber;
import dev.rotable.ingest.read.form.DelimitedSheet;
import dev.rotable.ingest.read.form.FormException;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import dev.rotable.ingest.read.form.Sheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the header below any titles, and with it the delimiter that splits the sheet best. */
final class HeaderSearch {
  private static final int ROWS = 100;
  private static final int TITLE_ROWS = 10;
  private static final int SELF_NAMING_ROWS = 1000;
  private static final int SAMPLE_CHARS = 2_000_000;
  private static final int LONGEST_HEADER = 200;

  private HeaderSearch() {}

  private record Candidate(Layout layout, int known, boolean isShapedLikeHeader, long support) {
    boolean beats(Candidate earlier) {
      return known > earlier.known
          || (known == earlier.known && isShapedLikeHeader && !earlier.isShapedLikeHeader);
    }

    /** Whether a later row could not beat this one even if all that it holds were known headers. */
    boolean isSafeFrom(RawRow later) {
      return isShapedLikeHeader && later.filled() <= known;
    }
  }

  /**
   * The row with the most known headers. Among equals it is the first that is shaped like a header,
   * under the delimiter that gives most rows its width. Empty if the sheet is.
   */
  static Optional<Layout> find(Sheet sheet, ToIntFunction<List<String>> knownHeaders)
      throws IOException {
    if (sheet.isSelfNaming()) {
      List<String> names =
          head(sheet, SELF_NAMING_ROWS).stream()
              .flatMap(row -> row.names().stream())
              .distinct()
              .toList();
      return names.isEmpty()
          ? Optional.empty()
          : Optional.of(new Layout(sheet, 0, 0, names, names.size()));
    }
    List<Candidate> candidates = new ArrayList<>();
    FormException refusal = null;
    for (Sheet reading : sheet.readings()) {
      try {
        List<RawRow> head = head(reading, ROWS);
        if (couldRival(head, candidates)) {
          best(reading, head, knownHeaders).ifPresent(candidates::add);
        }
      } catch (FormException e) {
        refusal = refusal == null ? e : refusal;
      }
    }
    Optional<Candidate> best =
        candidates.stream()
            .max(Comparator.comparing(Candidate::known).thenComparing(Candidate::support));
    if (refusal != null && best.filter(candidate -> candidate.support() > 0).isEmpty()) {
      throw refusal;
    }
    return best.map(Candidate::layout);
  }

  /** A row has no more known headers than it has cells that hold something. */
  private static boolean couldRival(List<RawRow> head, List<Candidate> candidates) {
    int known = candidates.stream().mapToInt(Candidate::known).max().orElse(0);
    return head.stream().anyMatch(row -> row.filled() >= known);
  }

  private static List<RawRow> head(Sheet sheet, int count) throws IOException {
    List<RawRow> head = new ArrayList<>();
    long chars = 0;
    try (Rows rows = new MergedCells(sheet.open(), sheet.merged(), null)) {
      for (int read = 0; read < count && chars < SAMPLE_CHARS; read++) {
        RawRow row = rows.next();
        if (row == null) {
          break;
        }
        if (row.fault() == null) {
          head.add(row);
          chars += row.cells().stream().mapToInt(cell -> cell.text().length() + 10).sum();
        }
      }
    }
    return head;
  }

  private static Optional<Candidate> best(
      Sheet sheet, List<RawRow> head, ToIntFunction<List<String>> knownHeaders) {
    Candidate best = null;
    for (int i = 0; i < head.size(); i++) {
      RawRow row = head.get(i);
      if (isSeparatorLine(row)) {
        continue;
      }
      if (best != null
          && head.get(i - 1).number() > best.layout().headerRow()
          && best.layout().repeatsHeader(row)) {
        // A second export follows the first, whose rows are no titles.
        break;
      }
      if (best == null || !best.isSafeFrom(row)) {
        Candidate candidate = candidate(sheet, head, i, knownHeaders);
        best = best == null || candidate.beats(best) ? candidate : best;
      }
    }
    return Optional.ofNullable(best);
  }

  private static Candidate candidate(
      Sheet sheet, List<RawRow> head, int index, ToIntFunction<List<String>> knownHeaders) {
    RawRow row = head.get(index);
    List<RawRow> below = head.subList(index + 1, head.size());
    List<String> headers =
        index > 0 && sheet.merged().joins(head.get(index - 1).number(), row.number())
            ? stacked(head.get(index - 1), row, knownHeaders)
            : headers(sheet, row, below);
    int titles = (int) head.stream().limit(index).filter(r -> !isSeparatorLine(r)).count();
    return new Candidate(
        new Layout(sheet, row.number(), titles, headers, usualWidth(below)),
        couldBeHeader(row) ? knownHeaders.applyAsInt(headers) : 0,
        isShapedLikeHeader(row, below),
        support(row, below));
  }

  private static boolean isSeparatorLine(RawRow row) {
    String text = row.cell(0).text();
    return row.extent() == 1 && text.length() <= 5 && text.regionMatches(true, 0, "sep=", 0, 4);
  }

  /** R writes row names under no header at all, which shifts every header by one. */
  private static List<String> headers(Sheet sheet, RawRow row, List<RawRow> below) {
    List<String> headers = new ArrayList<>(row.texts());
    boolean rowNames =
        sheet instanceof DelimitedSheet
            && below.size() > 1
            && IntStream.range(0, below.size())
                .allMatch(
                    i ->
                        below.get(i).cells().size() == headers.size() + 1
                            && below.get(i).cell(0).text().equals(Integer.toString(i + 1)));
    if (rowNames) {
      headers.add(0, "");
    }
    return List.copyOf(headers);
  }

  /** In a header of two rows, "Part" may stand over "Number" and "Serial", or "S/N" over "Off". */
  private static List<String> stacked(
      RawRow upper, RawRow lower, ToIntFunction<List<String>> knownHeaders) {
    List<String> headers = new ArrayList<>();
    String group = "";
    for (int i = 0; i < Math.max(upper.extent(), lower.extent()); i++) {
      String above = upper.cell(i).text();
      String own = lower.cell(i).text();
      group = above.isEmpty() ? group : above;
      Stream<String> names =
          own.isEmpty() || own.equals(above)
              ? Stream.of(above)
              : Stream.of(group + " " + own, own, above);
      headers.add(
          names
              .filter(name -> knownHeaders.applyAsInt(List.of(name)) > 0)
              .findFirst()
              .orElse(own.isEmpty() ? above : own));
    }
    return List.copyOf(headers);
  }

  /** Spares rows of data the cost of looking their cells up as headers. */
  private static boolean couldBeHeader(RawRow row) {
    return row.cells().stream().anyMatch(HeaderSearch::isLabel);
  }

  /** Labels in most cells, as far across as the rows below reach. Titles stop short. */
  private static boolean isShapedLikeHeader(RawRow row, List<RawRow> below) {
    long labels = row.cells().stream().filter(HeaderSearch::isLabel).count();
    int filled = row.filled();
    long wider = below.stream().filter(other -> other.filled() > filled + 1).count();
    boolean title =
        below.stream()
            .limit(TITLE_ROWS)
            .anyMatch(other -> other.filled() > filled && isAllLabels(other));
    return labels * 2 > filled && wider * 2 <= below.size() && !title;
  }

  private static boolean isAllLabels(RawRow row) {
    return row.cells().stream().allMatch(c -> c.isEmpty() || isLabel(c));
  }

  private static boolean isLabel(Cell cell) {
    return cell.text().length() <= LONGEST_HEADER
        && cell.text().chars().anyMatch(Character::isLetter)
        && !WrittenNumber.of(cell).isReadable();
  }

  private static int usualWidth(List<RawRow> rows) {
    return rows.stream()
        .mapToInt(row -> row.cells().size())
        .sorted()
        .skip(rows.size() / 2)
        .findFirst()
        .orElse(0);
  }

  /** How well a delimiter explains the sheet: the delimiters in rows as wide as the header. */
  private static long support(RawRow header, List<RawRow> below) {
    int width = header.cells().size();
    if (width == 1) {
      // In a lone column of numbers, 1,5 is not two cells.
      return below.stream()
          .filter(row -> row.cells().size() == 1 && WrittenNumber.of(row.cell(0)).isReadable())
          .count();
    }
    return (width - 1) * (1 + below.stream().filter(row -> row.cells().size() == width).count());
  }
}
