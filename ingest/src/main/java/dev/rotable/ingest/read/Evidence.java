package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.DateOrder;
import dev.rotable.ingest.cleanse.value.DecimalMark;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.cleanse.value.WrittenNumber;
import dev.rotable.ingest.cleanse.value.WrittenTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Settles each column's notation: by its own values, else the settings, else the sheet's other
 * columns. What remains open for more than a tenth of a column's values is a question for the user;
 * fewer are left to fail row by row.
 */
final class Evidence {
  private final Notation settings;
  private final char delimiter;
  private final Map<String, TimeEvidence> times = new LinkedHashMap<>();
  private final Map<String, NumberEvidence> numbers = new LinkedHashMap<>();
  private final Years years = new Years();
  private final IntConsumer addYear = years::add;

  /**
   * The notations, with what the user should know of them.
   *
   * @param questions each starts with its row, to follow the name of the file
   * @param swaps the columns in which a spreadsheet seems to have swapped days and months
   */
  record Verdict(
      Map<String, Notation> notations,
      List<String> notices,
      List<String> questions,
      Map<String, SwapEvidence> swaps) {}

  Evidence(Notation settings, char delimiter) {
    this.settings = settings;
    this.delimiter = delimiter;
  }

  void addTime(String column, long row, Cell cell) {
    if (!cell.isAbsent()) {
      times.computeIfAbsent(column, c -> new TimeEvidence()).add(row, cell, addYear);
    }
  }

  void addNumber(String column, long row, Cell cell) {
    if (!cell.isAbsent()) {
      numbers.computeIfAbsent(column, c -> new NumberEvidence()).add(row, cell);
    }
  }

  /** Whether the values so far depend on what the rest of the sheet shows. */
  boolean raisesQuestion() {
    return times.values().stream().anyMatch(TimeEvidence::raisesQuestion)
        || numbers.values().stream().anyMatch(NumberEvidence::raisesQuestion);
  }

  /** The notation of each column that has one to show or needs one. */
  Verdict verdict() {
    var verdict =
        new Verdict(
            new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
    numbers.forEach(
        (column, evidence) -> {
          if (evidence.shown() != null || evidence.raisesQuestion()) {
            DecimalMark mark = decimalMark(column, evidence, verdict);
            verdict.notations().put(column, new Notation(null, null, mark));
          }
        });
    times.forEach(
        (column, evidence) -> {
          if (evidence.raisesQuestion()) {
            DecimalMark mark =
                verdict.notations().getOrDefault(column, Notation.UNKNOWN).decimalMark();
            DateOrder order = dateOrder(column, evidence, verdict);
            Integer decade = julianDecade(column, evidence, verdict);
            verdict.notations().put(column, new Notation(order, decade, mark));
            if (evidence.swap.isSuspected()) {
              verdict.swaps().put(column, evidence.swap);
            }
          }
        });
    return verdict;
  }

  private @Nullable DateOrder dateOrder(String column, TimeEvidence evidence, Verdict verdict) {
    DateOrder set = settings.dateOrder();
    DateOrder shown = evidence.shown();
    if (set != null && shown != null && evidence.refutes(set)) {
      verdict
          .notices()
          .add(
              "%s is read as %s: its dates do not fit date_order %s."
                  .formatted(column, label(shown), label(set)));
      return shown;
    }
    if (set != null || shown != null) {
      return set != null ? set : shown;
    }
    if (evidence.seemsYearFirst() && evidence.yearFirst.isCommonIn(evidence.values())) {
      ask(
          column,
          evidence.yearFirst,
          "may start with its year. Set date_order to ymd, dmy or mdy in rotable.yaml",
          verdict);
      return null;
    }
    if (evidence.ambiguous.count() == 0 || (evidence.isMixed() && evidence.isMostlyUnaffected())) {
      return null;
    }
    if (evidence.isMixed()) {
      Tally other = evidence.monthFirst;
      ask(
          column,
          evidence.dayFirst,
          "has the day first, but %s in row %s has the month first. Correct the file, or set date_order in rotable.yaml"
              .formatted(other.example().quoted(), other.row()),
          verdict);
      return null;
    }
    DateOrder others = agreed(times.values(), TimeEvidence::shown);
    if (others != null || evidence.isDotted()) {
      DateOrder assumed = others != null ? others : DateOrder.DMY;
      verdict
          .notices()
          .add(
              "%s is read as %s, like %s. Set date_order in rotable.yaml if that is wrong."
                  .formatted(
                      column,
                      label(assumed),
                      others != null ? "the file's other dates" : "all dates with dots"));
      return assumed;
    }
    askIfCommon(column, evidence.ambiguous, evidence, verdict);
    return null;
  }

  private @Nullable Integer julianDecade(String column, TimeEvidence evidence, Verdict verdict) {
    // A few small numbers among full dates are more likely slips than Julian dates.
    if (settings.julianDecade() != null || evidence.julian.count() * 2 <= evidence.values()) {
      return settings.julianDecade();
    }
    Integer decade = years.surroundingDecade();
    if (decade == null) {
      askIfCommon(column, evidence.julian, evidence, verdict);
    } else {
      verdict
          .notices()
          .add(
              "Julian dates in %s are placed in %s to %s, around the file's full dates. Set julian_decade in rotable.yaml if that is wrong."
                  .formatted(column, decade, decade + 9));
    }
    return decade;
  }

  private @Nullable DecimalMark decimalMark(
      String column, NumberEvidence evidence, Verdict verdict) {
    if (settings.decimalMark() != null || evidence.shown() != null) {
      return settings.decimalMark() != null ? settings.decimalMark() : evidence.shown();
    }
    DecimalMark mark = evidence.isMixed() ? null : assumedMark(evidence);
    Cell example = evidence.ambiguous.example();
    if (mark == null && evidence.ambiguous.isCommonIn(evidence.values())) {
      ask(
          column,
          evidence.ambiguous,
          WrittenNumber.of(example).resolve(() -> Notation.UNKNOWN).problem(),
          verdict);
    } else if (mark == DecimalMark.COMMA || (mark != null && evidence.hasAmbiguousComma())) {
      verdict
          .notices()
          .add(
              "%s %s is read with a decimal %s. Set decimal_mark in rotable.yaml if that is wrong."
                  .formatted(column, example.quoted(), label(mark)));
    }
    return mark;
  }

  /** Commas separate fields where the mark is a point, and semicolons where it may not be. */
  private @Nullable DecimalMark assumedMark(NumberEvidence evidence) {
    if (numbers.values().stream().anyMatch(other -> other.shown() != null)) {
      return agreed(numbers.values(), NumberEvidence::shown);
    }
    boolean point = delimiter == ',' || (delimiter != ';' && !evidence.hasAmbiguousComma());
    return point ? DecimalMark.POINT : null;
  }

  private static <E, T> @Nullable T agreed(Collection<E> columns, Function<E, @Nullable T> shown) {
    List<T> all = columns.stream().map(shown).filter(Objects::nonNull).distinct().toList();
    return all.size() == 1 ? all.get(0) : null;
  }

  private static void askIfCommon(
      String column, Tally open, TimeEvidence evidence, Verdict verdict) {
    if (open.isCommonIn(evidence.values())) {
      ask(
          column,
          open,
          WrittenTime.of(open.example()).resolve(() -> Notation.UNKNOWN).problem(),
          verdict);
    }
  }

  private static void ask(String column, Tally open, @Nullable String problem, Verdict verdict) {
    verdict
        .questions()
        .add("row %s: %s %s %s.".formatted(open.row(), column, open.example().quoted(), problem));
  }

  private static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
