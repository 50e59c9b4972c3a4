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
import org.jspecify.annotations.Nullable;

/** The clues, added up and put in an order that does not depend on how they arrived. */
final class Usage {
  static final Comparator<String> LEAST_DAMAGED =
      Comparator.comparingInt(Usage::blemishes).thenComparing(Comparator.naturalOrder());

  private static final Comparator<String> TEXT = Comparator.nullsFirst(Comparator.naturalOrder());
  private static final Comparator<Iterable<String>> TEXTS = Comparators.lexicographical(TEXT);

  /** Every use of one written number. */
  private static final class Uses {
    final List<Clue> clues = new ArrayList<>(1);
    long records;
    long jobs;
    @Nullable Traits traits;
  }

  private static final Uses UNUSED = new Uses();

  private final List<Clue> clues = new ArrayList<>();
  private final Map<String, Uses> byNumber = new LinkedHashMap<>();
  private final Map<String, Long> recordsByNiin = new HashMap<>();

  Usage(List<Clue> unsorted) {
    List<Clue> sorted = new ArrayList<>(unsorted);
    sorted.sort(Usage::compare);
    for (Clue clue : sorted) {
      int last = clues.size() - 1;
      if (last >= 0 && clues.get(last).context().equals(clue.context())) {
        clues.set(last, clues.get(last).plus(clue));
      } else {
        clues.add(clue);
      }
    }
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

  /** What the records call a number, and where they say that it sits. */
  Traits traits(String number) {
    Uses uses = byNumber.get(number);
    if (uses == null) {
      return Traits.NONE;
    }
    if (uses.traits == null) {
      uses.traits =
          Traits.of(
              uses.clues.stream().map(clue -> clue.context().name()),
              uses.clues.stream().map(clue -> clue.spelling().wuc()));
    }
    return uses.traits;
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

  /** By context. It is spelt out because a chain of comparators takes several times as long. */
  private static int compare(Clue first, Clue second) {
    Context a = first.context();
    Context b = second.context();
    int order = TEXT.compare(a.spelling().partNumber(), b.spelling().partNumber());
    order = order != 0 ? order : TEXT.compare(a.spelling().cage(), b.spelling().cage());
    order = order != 0 ? order : TEXT.compare(a.spelling().niin(), b.spelling().niin());
    order = order != 0 ? order : TEXT.compare(a.spelling().wuc(), b.spelling().wuc());
    order = order != 0 ? order : TEXT.compare(a.name(), b.name());
    order = order != 0 ? order : a.timing().compareTo(b.timing());
    order = order != 0 ? order : TEXTS.compare(a.ordered(), b.ordered());
    return order != 0 ? order : TEXTS.compare(a.otherNumbers(), b.otherNumbers());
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
