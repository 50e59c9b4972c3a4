package dev.rotable.cli.inspect;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.cleanse.internal.Wording;
import dev.rotable.ingest.cleanse.value.Cell;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts rejections and notes, taking together those that differ only in their values. */
final class Problems {

  private final Map<String, Problem> byWording = new LinkedHashMap<>();

  /**
   * One kind of problem.
   *
   * @param effect "rejected", "left out" by a filter, or "noted" where the record is kept
   * @param example its wording in the first row that has it
   */
  record Problem(String effect, long rows, long firstRow, String example) {}

  void add(long row, Outcome.Rejected rejection) {
    count(new Problem(rejection.isLeftOut() ? "left out" : "rejected", 1, row, rejection.reason()));
  }

  void add(long row, Outcome.FieldNote note) {
    String value = Cell.of(note.value()).quoted();
    count(new Problem("noted", 1, row, note.field() + " " + value + " " + note.problem()));
  }

  List<Problem> commonestFirst() {
    return byWording.values().stream()
        .sorted(Comparator.comparing(Problem::effect).thenComparing(Problem::rows).reversed())
        .toList();
  }

  private void count(Problem problem) {
    byWording.merge(
        problem.effect() + Wording.withoutParticulars(problem.example()),
        problem,
        (first, next) ->
            new Problem(first.effect(), first.rows() + 1, first.firstRow(), first.example()));
  }
}
