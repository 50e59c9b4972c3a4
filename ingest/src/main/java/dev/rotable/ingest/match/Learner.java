package dev.rotable.ingest.match;

import dev.rotable.ingest.match.Evidence.Clue;
import dev.rotable.ingest.match.Known.Backing;
import dev.rotable.ingest.match.Known.Source;
import dev.rotable.ingest.match.Register.Resemblance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Works out the part number of each NIIN that the catalog gives none for, and adds it to the
 * register. A record that carries both is direct evidence. A job that writes a number and orders
 * the NIIN is a link, which may instead lead to a sub-part or to a seal ordered along with it.
 */
final class Learner {
  /** Where one job's timing proves little, the same link must show in this many. */
  private static final int FEWEST_REPEATED_JOBS = 3;

  /** One side wins a dispute only with more than this many times the evidence of the other. */
  private static final int CLEAR_LEAD = 2;

  /** The jobs that agree on a number must be most of the NIIN's evidence. */
  private static final double MAJORITY = 0.5;

  /**
   * A NIIN that is mostly ordered in other jobs is a seal or a fastener, and not the item. So the
   * linked jobs must hold more than this share of its orders, where their timing can be trusted.
   */
  private static final double LEAST_SHARE_OF_ORDERS = 0.25;

  /** Where timing alone proves little, this share of the number's jobs must order the NIIN. */
  private static final double LEAST_SHARE_OF_JOBS = 2.0 / 3;

  /** A catalog number that only resembles a learned one counts against it as this many jobs. */
  private static final long LIKE_CATALOG_JOBS = 5;

  /** The evidence about one NIIN. */
  private record Case(String niin, List<Clue> direct, List<Clue> links) {
    long weight() {
      return Stream.concat(direct.stream(), links.stream()).mapToLong(Learner::weight).sum();
    }
  }

  private final Usage usage;
  private final Register register;
  private final LikenessRules likeness;
  private final Function<Timing, Trust> trust;
  private final Map<Known, Long> support = new HashMap<>();

  private Learner(Usage usage, Register register, LikenessRules likeness) {
    this.likeness = likeness;
    this.usage = usage;
    this.register = register;
    trust = Trust.measure(usage, register);
  }

  /** The best attested NIINs go first, so that what they explain is no evidence for the rest. */
  static void learn(Usage usage, Register register, LikenessRules likeness) {
    Learner learner = new Learner(usage, register, likeness);
    record Ranked(Case it, long weight) {}
    learner.cases().stream()
        .map(it -> new Ranked(it, it.weight()))
        .sorted(
            Comparator.<Ranked, Boolean>comparing(ranked -> ranked.it.direct.isEmpty())
                .thenComparingLong(ranked -> -ranked.weight))
        .forEachOrdered(ranked -> learner.decide(ranked.it));
  }

  private Collection<Case> cases() {
    Map<String, Case> cases = new TreeMap<>();
    Function<String, Case> caseOf =
        niin -> cases.computeIfAbsent(niin, n -> new Case(n, new ArrayList<>(), new ArrayList<>()));
    for (Clue clue : usage.clues()) {
      Spelling spelling = clue.spelling();
      if (spelling.partNumber() == null || !Shape.identifies(spelling.partNumber())) {
        continue;
      }
      if (spelling.niin() != null && !hasNumber(spelling.niin())) {
        caseOf.apply(spelling.niin()).direct.add(clue);
      }
      if (trust.apply(clue.context().timing()) != Trust.NONE) {
        clue.context().ordered().stream()
            .filter(niin -> !hasNumber(niin))
            .forEach(niin -> caseOf.apply(niin).links.add(clue));
      }
    }
    return cases.values();
  }

  private void decide(Case it) {
    List<String> written = it.direct.stream().map(Learner::number).distinct().toList();
    List<Clue> clues = new ArrayList<>(it.direct);
    for (Clue link : it.links) {
      boolean fits = written.isEmpty() ? isOpen(link, it.niin) : resembles(link, written);
      if (fits) {
        clues.add(link);
      }
    }
    if (clues.isEmpty()) {
      return;
    }
    String number = commonest(clues);
    List<Clue> agreeing = clues.stream().filter(clue -> resembles(clue, List.of(number))).toList();
    long weight = agreeing.stream().mapToLong(Learner::weight).sum();
    Known known = new Known(number, it.niin, Source.RECORDS);
    agreeing.forEach(clue -> known.seenWith(clue.spelling().cage(), clue.spelling().wuc()));
    if (!it.direct.isEmpty()) {
      if (!enter(known, it.niin, weight)) {
        register.fileByNiin(known);
      }
    } else if (linksSuffice(it, known, agreeing, weight)) {
      enter(known, it.niin, weight);
    }
  }

  /** Whether this NIIN is the likeliest of the job's orders to be the item that was removed. */
  private boolean isOpen(Clue link, String niin) {
    for (String other : link.context().ordered()) {
      List<String> numbers =
          register.inFamilyOf(other).stream().map(known -> known.number).toList();
      if (!other.equals(niin)
          && (numbers.isEmpty() ? !beats(niin, other, number(link)) : resembles(link, numbers))) {
        return false;
      }
    }
    return true;
  }

  /** The item's own NIIN is ordered in more of its jobs, or else in far fewer other jobs. */
  private boolean beats(String niin, String rival, String number) {
    long lead = jobsOrdering(niin, number) - jobsOrdering(rival, number);
    return lead > 0
        || (lead == 0 && usage.recordsWithNiin(rival) > CLEAR_LEAD * usage.recordsWithNiin(niin));
  }

  private long jobsOrdering(String niin, String number) {
    return usage.clues(number).stream()
        .filter(clue -> clue.context().ordered().contains(niin))
        .mapToLong(Clue::jobs)
        .sum();
  }

  private boolean linksSuffice(Case it, Known known, List<Clue> agreeing, long weight) {
    if (weight <= MAJORITY * it.weight() || (weight == 1 && isSlipOfAnother(known))) {
      return false;
    }
    boolean trusted =
        agreeing.stream().anyMatch(clue -> trust.apply(clue.context().timing()) == Trust.ONE_JOB);
    long orders = usage.recordsWithNiin(it.niin);
    if (trusted) {
      return weight > LEAST_SHARE_OF_ORDERS * orders;
    }
    long jobsWithOrders =
        usage.clues(known.number).stream()
            .filter(clue -> trust.apply(clue.context().timing()) != Trust.NONE)
            .mapToLong(Clue::jobs)
            .sum();
    return weight >= FEWEST_REPEATED_JOBS
        && weight > MAJORITY * orders
        && (double) weight / jobsWithOrders >= LEAST_SHARE_OF_JOBS;
  }

  private boolean isSlipOfAnother(Known known) {
    return register.resembling(known.number).stream()
        .filter(other -> other.likeness().isWithin(Likeness.OTHER_DIGIT))
        .filter(other -> other.known().niin() != null && !other.known().number.equals(known.number))
        .anyMatch(
            other ->
                known.wucs().stream().anyMatch(wuc -> other.known().byWuc(wuc) == Backing.AGREES));
  }

  /**
   * Registers the number unless it belongs to another NIIN, by the catalog or by far more records.
   * Between equals both are registered, which leaves the number ambiguous.
   */
  private boolean enter(Known known, String niin, long weight) {
    List<Known> holders =
        register.resembling(known.number).stream()
            .filter(other -> other.likeness().isWithin(Likeness.EQUIVALENT))
            .filter(other -> !likeness.isOtherPart(known.number, other.known()))
            .map(Resemblance::known)
            .filter(
                other ->
                    known.cages().isEmpty()
                        || known.cages().stream()
                            .anyMatch(cage -> other.byCage(cage) != Backing.DISAGREES))
            .toList();
    List<Known> exact =
        holders.stream().filter(other -> other.number.equals(known.number)).toList();
    List<Known> rivals = exact.isEmpty() ? holders : exact;
    if (rivals.size() == 1 && rivals.get(0).niin() == null) {
      register.learnNiin(rivals.get(0), niin);
      support.put(rivals.get(0), weight);
      return true;
    }
    long ofCatalog = exact.isEmpty() ? LIKE_CATALOG_JOBS : Long.MAX_VALUE;
    if (rivals.stream()
        .anyMatch(rival -> support.getOrDefault(rival, ofCatalog) > CLEAR_LEAD * weight)) {
      return false;
    }
    support.put(register.add(known), weight);
    return true;
  }

  private String commonest(List<Clue> clues) {
    Map<String, Long> weights = new HashMap<>();
    clues.forEach(clue -> weights.merge(number(clue), weight(clue), Long::sum));
    return Collections.min(
        weights.keySet(),
        Comparator.<String>comparingLong(number -> -weights.getOrDefault(number, 0L))
            .thenComparing(usage.likeliestFirst()));
  }

  private boolean hasNumber(String niin) {
    return register.inFamilyOf(niin).stream().anyMatch(known -> niin.equals(known.niin()));
  }

  private static boolean resembles(Clue clue, List<String> numbers) {
    return Likeness.of(number(clue), numbers) != Likeness.UNLIKE;
  }

  private static String number(Clue clue) {
    return Objects.requireNonNull(clue.spelling().partNumber());
  }

  /** An allowance line is in no job, and still counts. */
  private static long weight(Clue clue) {
    return Math.max(1, clue.jobs());
  }
}
