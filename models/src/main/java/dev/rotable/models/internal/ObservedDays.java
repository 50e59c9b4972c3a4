package dev.rotable.models.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The days over which a site's demands were recorded. */
public final class ObservedDays {
  /** Fewer days than four weeks say too little of a year's demand to buy by. */
  public static final int FEWEST_FOR_A_RATE = 28;

  private static final int SHORTEST_GAP = 28;
  private static final int SHORTEST_GAP_AMONG_FEW = 90;
  private static final int ENOUGH_PAUSES = 20;
  private static final int LONGEST_QUIET_SPELL = 366;

  /**
   * At a steady rate, one pause in 160,000 is this many times as long as the mean of the others.
   */
  private static final int IMPROBABLE = 12;

  private ObservedDays() {}

  /**
   * From the first of the days with a record to the last, without the days known to be missing and
   * without pauses that are improbable beside the others, as a stray date or a refit leaves.
   */
  public static int count(Collection<LocalDate> active, Predicate<LocalDate> isMissing) {
    return list(active, isMissing).size();
  }

  /** The days that {@link #count} counts, in order. */
  public static List<LocalDate> list(Collection<LocalDate> active, Predicate<LocalDate> isMissing) {
    List<LocalDate> marks = new TreeSet<>(active).stream().filter(isMissing.negate()).toList();
    List<Long> pauses = new ArrayList<>();
    for (int i = 1; i < marks.size(); i++) {
      pauses.add(marks.get(i - 1).datesUntil(marks.get(i)).filter(isMissing.negate()).count());
    }
    long longest = longestQuietSpell(new ArrayList<>(pauses));
    List<LocalDate> days = new ArrayList<>();
    for (int i = 0; i < marks.size(); i++) {
      if (i < pauses.size() && pauses.get(i) <= longest) {
        marks.get(i).datesUntil(marks.get(i + 1)).filter(isMissing.negate()).forEach(days::add);
      } else {
        days.add(marks.get(i));
      }
    }
    return days;
  }

  private static long longestQuietSpell(List<Long> pauses) {
    pauses.sort(Comparator.reverseOrder());
    long quiet = pauses.stream().mapToLong(Long::longValue).sum();
    int gaps = 0;
    for (long pause : pauses) {
      int others = pauses.size() - gaps - 1;
      boolean isImprobable = others == 0 || pause > IMPROBABLE * (double) (quiet - pause) / others;
      int shortest = others < ENOUGH_PAUSES ? SHORTEST_GAP_AMONG_FEW : SHORTEST_GAP;
      if (pause <= (isImprobable ? shortest : LONGEST_QUIET_SPELL)) {
        return pause;
      }
      quiet -= pause;
      gaps++;
    }
    return 0;
  }
}
