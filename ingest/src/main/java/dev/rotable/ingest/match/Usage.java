package dev.rotable.ingest.match;

import com.google.common.collect.Comparators;
import dev.rotable.ingest.match.Evidence.Clue;
import dev.rotable.ingest.match.Evidence.Context;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The clues, added up and put in an order that does not depend on how they arrived. */
final class Usage {
  static final Comparator<String> LEAST_DAMAGED =
      Comparator.comparingInt(Usage::blemishes).thenComparing(Comparator.naturalOrder());

  private static final Comparator<String> TEXT = Comparator.nullsFirst(Comparator.naturalOrder());
  private static final Comparator<Iterable<String>> TEXTS = Comparators.lexicographical(TEXT);
  private static final Comparator<Context> ORDER =
      Comparator.comparing(
              Context::spelling,
              Comparator.comparing(Spelling::partNumber, TEXT)
                  .thenComparing(Spelling::cage, TEXT)
                  .thenComparing(Spelling::niin, TEXT)
                  .thenComparing(Spelling::wuc, TEXT))
          .thenComparing(Context::timing)
          .thenComparing(Context::ordered, TEXTS)
          .thenComparing(Context::otherNumbers, TEXTS);

  /** Every use of one written number. */
  private static final class Uses {
    final List<Clue> clues = new ArrayList<>(1);
    long records;
    long jobs;
  }

  private static final Uses UNUSED = new Uses();

  private final List<Clue> clues = new ArrayList<>();
  private final Map<String, Uses> byNumber = new LinkedHashMap<>();
  private final Map<String, Long> recordsByNiin = new HashMap<>();

  Usage(List<Clue> unsorted) {
    Map<Context, Clue> sums = new LinkedHashMap<>();
    unsorted.forEach(clue -> sums.merge(clue.context(), clue, Clue::plus));
    clues.addAll(sums.values());
    clues.sort(Comparator.comparing(Clue::context, ORDER));
    for (Clue clue : clues) {
      Spelling spelling = clue.spelling();
      if (spelling.partNumber() != null) {
        Uses uses = byNumber.computeIfAbsent(spelling.partNumber(), number -> new Uses());
        uses.clues.add(clue);
        uses.records += clue.records();
        uses.jobs += clue.jobs();
      }
      if (spelling.niin() != null) {
        recordsByNiin.merge(spelling.niin(), clue.records(), Long::sum);
      }
    }
  }

  List<Clue> clues() {
    return clues;
  }

  List<Clue> clues(String number) {
    return byNumber.getOrDefault(number, UNUSED).clues;
  }

  long records(String number) {
    return byNumber.getOrDefault(number, UNUSED).records;
  }

  long jobs(String number) {
    return byNumber.getOrDefault(number, UNUSED).jobs;
  }

  long recordsWithNiin(String niin) {
    return recordsByNiin.getOrDefault(niin, 0L);
  }

  Set<String> numbers() {
    return byNumber.keySet();
  }

  /** The most used first; among equals, the one that looks least damaged. */
  Comparator<String> likeliestFirst() {
    return Comparator.<String>comparingLong(number -> -records(number))
        .thenComparing(LEAST_DAMAGED);
  }

  /** Makers avoid O and I, and people lose dashes more often than they add them. */
  private static int blemishes(String number) {
    int blemishes = number.indexOf('-') < 0 ? 1 : 0;
    for (int i = 0; i < number.length(); i++) {
      blemishes += "OI _:#".indexOf(number.charAt(i)) < 0 ? 0 : 2;
    }
    return blemishes + (number.startsWith("P/N") || number.startsWith("PN") ? 2 : 0);
  }
}
