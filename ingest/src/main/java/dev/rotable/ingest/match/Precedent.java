package dev.rotable.ingest.match;

import dev.rotable.ingest.match.Evidence.Clue;
import dev.rotable.ingest.match.Evidence.Context;
import dev.rotable.ingest.match.Known.Backing;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the jobs that use a spelling have shown it to mean, where it is no proper number itself.
 *
 * @param likeness how the spelling compares with the NIIN's numbers
 * @param isStated whether some record carries the spelling and the NIIN together
 */
record Precedent(String niin, Likeness likeness, long jobs, boolean isStated) {
  /** Something seen in one job only may be chance. */
  private static final int FEWEST_JOBS = 2;

  /**
   * The share of a spelling's jobs that must agree, if it could be a neighbouring part's number.
   */
  private static final double SHARE_FOR_A_SIBLING = 2.0 / 3;

  /** The same, if it is further from the NIIN's number than a slip. */
  private static final double SHARE_FOR_ANOTHER_NUMBER = 1.0 / 3;

  /** One precedent for each family. */
  static List<Precedent> all(String number, @Nullable String cage, Usage usage, Register register) {
    Map<String, Precedent> byFamily = new TreeMap<>();
    for (Clue clue : usage.clues(number)) {
      Spelling spelling = clue.spelling();
      if (cage == null || spelling.cage() == null || cage.equals(spelling.cage())) {
        for (Precedent shown : shownBy(clue, number, register)) {
          byFamily.merge(register.head(shown.niin), shown, Precedent::plus);
        }
      }
    }
    return List.copyOf(byFamily.values());
  }

  /**
   * Whether it may be applied to other jobs. A sibling of the number may be a real part for which
   * the other was once issued, so most of its jobs have to show the same. So may a look-alike with
   * another name or system.
   */
  boolean holds(long jobsOfSpelling, boolean isContradicted) {
    double share = (double) jobs / jobsOfSpelling;
    if (likeness == Likeness.NEXT_NUMBER
        || likeness == Likeness.SIBLING
        || (isContradicted && !isStated)) {
      return jobs >= FEWEST_JOBS && share >= SHARE_FOR_A_SIBLING;
    }
    return likeness.isWithin(Likeness.SLIP) || isStated || share >= SHARE_FOR_ANOTHER_NUMBER;
  }

  private static List<Precedent> shownBy(Clue clue, String number, Register register) {
    long jobs = Math.max(1, clue.jobs());
    String stated = clue.spelling().niin();
    if (stated != null) {
      return List.of(of(number, stated, jobs, register).stated());
    }
    Context context = clue.context();
    Stream<String> written =
        context.otherNumbers().stream()
            .map(other -> register.named(other, clue.spelling().cage()))
            .filter(named -> named.size() == 1)
            .map(named -> named.get(0).niin())
            .filter(Objects::nonNull);
    Likeness limit =
        context.ordered().isEmpty() || context.timing().followsRemoval()
            ? Likeness.FAINT
            : Likeness.SLIP;
    List<Precedent> alike =
        Stream.concat(context.ordered().stream(), written)
            .map(niin -> of(number, niin, jobs, register))
            .filter(precedent -> precedent.likeness.isWithin(limit))
            .filter(
                precedent ->
                    precedent.likeness.isWithin(Likeness.SLIP)
                        || placeOf(precedent.niin, clue, register) != Backing.DISAGREES)
            .toList();
    if (alike.isEmpty() && context.timing().followsRemoval() && context.ordered().size() == 1) {
      // Another maker's number for the same item looks nothing like it, but sits in its place.
      String niin = context.ordered().get(0);
      if (placeOf(niin, clue, register) == Backing.AGREES) {
        return List.of(new Precedent(niin, Likeness.UNLIKE, jobs, false));
      }
    }
    return alike;
  }

  private static Backing placeOf(String niin, Clue clue, Register register) {
    return Known.byWuc(clue.spelling().wuc(), register.cataloguedWucs(niin));
  }

  /** Supply may order any member of a family, so the spelling says which member is meant. */
  private static Precedent of(String number, String niin, long jobs, Register register) {
    List<Shape> readings = Shape.readingsOf(number);
    Precedent best = new Precedent(niin, Likeness.UNLIKE, jobs, false);
    for (Known member : register.inFamilyOf(niin)) {
      Likeness likeness = Likeness.of(readings, member.shape);
      int order = likeness.compareTo(best.likeness);
      if (order < 0 || (order == 0 && niin.equals(member.niin()))) {
        best = new Precedent(Objects.requireNonNull(member.niin()), likeness, jobs, false);
      }
    }
    return best;
  }

  private Precedent stated() {
    return new Precedent(niin, likeness, jobs, true);
  }

  private Precedent plus(Precedent other) {
    Precedent closer = other.likeness.isWithin(likeness) && other.jobs > jobs ? other : this;
    return new Precedent(
        closer.niin, closer.likeness, jobs + other.jobs, isStated || other.isStated);
  }
}
