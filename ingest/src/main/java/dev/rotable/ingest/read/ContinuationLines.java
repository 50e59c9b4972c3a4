package dev.rotable.ingest.read;

import static java.util.Objects.requireNonNull;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.internal.FileRule;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Rows that seem to continue the row above, in a sheet that has no {@code fill_down}.
 *
 * @param headers those that the lines leave blank; empty if there are no such lines
 */
record ContinuationLines(long firstRow, List<String> headers) implements Serializable {
  static final ContinuationLines NONE = new ContinuationLines(0, List.of());

  /** Blanks in fewer rows than one in so many may be values that were forgotten. */
  private static final int RARE = 10;

  /** A line starts with blanks, or with the number of the job above and then blanks. */
  static ContinuationLines in(Sample sample, ColumnMapping mapping) {
    Layout layout = sample.layout();
    Map<String, Role> roles = new LinkedHashMap<>();
    List<Role> all = Role.all(mapping, FileRule.NONE);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).couldNameParent()) {
        roles.put(mapping.headers().get(i), all.get(i));
      }
    }
    List<RawRow> parents = new ArrayList<>();
    List<RawRow> lines = new ArrayList<>();
    Set<String> blank = new HashSet<>();
    for (RawRow row : sample.rows()) {
      List<String> left =
          parents.isEmpty()
              ? List.of()
              : leftToParent(row, parents.get(parents.size() - 1), layout, roles);
      (left.isEmpty() ? parents : lines).add(row);
      blank.addAll(left);
    }
    // Under a header that some parent leaves blank, a blank may mean that there is no value.
    // So it may under a part, if other lines name their own.
    List<String> headers =
        roles.keySet().stream()
            .filter(blank::contains)
            .filter(header -> parents.stream().noneMatch(row -> layout.cell(row, header).isEmpty()))
            .filter(
                header ->
                    requireNonNull(roles.get(header)).describesJob()
                        || lines.stream().allMatch(row -> layout.cell(row, header).isEmpty()))
            .toList();
    boolean losesDate =
        roles.entrySet().stream()
            .anyMatch(
                it -> headers.contains(it.getKey()) && it.getValue().sort() == Role.Sort.DATE);
    boolean isHabit =
        lines.size() * RARE >= sample.rows().size() && isSaidOnce(headers, parents, layout);
    boolean isLikely =
        headers.size() > 1
            ? losesDate || isHabit
            : !headers.isEmpty() && isHabit && lines.size() > 1;
    return isLikely ? new ContinuationLines(lines.get(0).number(), headers) : NONE;
  }

  private static List<String> leftToParent(
      RawRow row, RawRow parent, Layout layout, Map<String, Role> roles) {
    List<String> blank = new ArrayList<>();
    boolean repeatsNumber = false;
    boolean losesDate = false;
    for (var header : roles.entrySet()) {
      Cell cell = layout.cell(row, header.getKey());
      Role.Sort sort = header.getValue().sort();
      if (cell.isEmpty()) {
        blank.add(header.getKey());
        losesDate |= sort == Role.Sort.DATE;
      } else if (sort == Role.Sort.NUMBER && cell.equals(layout.cell(parent, header.getKey()))) {
        repeatsNumber = true;
      } else {
        break;
      }
    }
    blank.removeIf(header -> layout.cell(parent, header).isEmpty());
    return repeatsNumber && !losesDate ? List.of() : blank;
  }

  /** A report that leaves out repeated values never states the same ones twice running. */
  private static boolean isSaidOnce(List<String> headers, List<RawRow> parents, Layout layout) {
    return IntStream.range(1, parents.size())
        .noneMatch(
            i ->
                headers.stream()
                    .allMatch(
                        header ->
                            layout
                                .cell(parents.get(i), header)
                                .equals(layout.cell(parents.get(i - 1), header))));
  }

  String problem() {
    return "Rows such as row %s leave %s blank, and are rejected or read without those values."
        .formatted(firstRow, Refusals.listed(headers));
  }

  Optional<String> notice() {
    return headers.isEmpty()
        ? Optional.empty()
        : Optional.of(problem() + " If they continue the row above, " + remedy() + ".");
  }

  /** The outcome of a row, with the remedy if it is such a line and lacks a required value. */
  Outcome explained(Outcome outcome, RawRow row, Layout layout) {
    return outcome instanceof Outcome.Rejected rejected
            && rejected.isFaulty()
            && rejected.reason().endsWith(" is missing")
            && headers.stream().anyMatch(header -> layout.cell(row, header).isEmpty())
        ? new Outcome.Rejected(
            rejected.reason() + ". If the row continues the one above, " + remedy(), rejected.raw())
        : outcome;
  }

  private String remedy() {
    return "give the file " + RuleText.fillDown(headers) + " under files in rotable.yaml";
  }
}
