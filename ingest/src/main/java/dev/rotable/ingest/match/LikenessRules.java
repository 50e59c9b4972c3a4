package dev.rotable.ingest.match;

import dev.rotable.ingest.match.Known.Backing;
import dev.rotable.ingest.match.Known.Source;
import dev.rotable.ingest.match.Register.Resemblance;
import dev.rotable.ingest.match.Verdict.Doubt;
import dev.rotable.ingest.match.Verdict.Open;
import dev.rotable.ingest.match.Verdict.Settled;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** When a spelling may be matched to a proper number because it looks like it. */
final class LikenessRules {
  static final String TIE = "fits as well as another";
  private static final String OTHER_PART = "other name or system";

  /** A number in use takes in near spellings once it is this many times as common as they are. */
  private static final int COMMON = 3;

  /** The same, where neither WUC nor CAGE backs them. */
  private static final int VERY_COMMON = 5;

  /** A slip is seldom made twice, so a spelling that recurs may be a real number. */
  private static final int RECURRING = 2;

  /** A spelling that real numbers seldom resemble takes more to pass for real. */
  private static final int RECURRING_OFTEN = 3;

  private final Usage usage;
  private final Register register;

  LikenessRules(Usage usage, Register register) {
    this.usage = usage;
    this.register = register;
  }

  Verdict judge(String number, Spelling spelling) {
    List<Resemblance> found =
        register.resembling(number).stream()
            .filter(it -> it.known().source != Source.USE || outranks(it.known(), number))
            .toList();
    List<Resemblance> equivalent =
        found.stream().filter(it -> it.likeness().isWithin(Likeness.EQUIVALENT)).toList();
    List<Resemblance> sameMaker =
        equivalent.stream().filter(it -> !isOtherMaker(it.known(), spelling.cage())).toList();
    List<Resemblance> samePart =
        sameMaker.stream().filter(it -> !isOtherPart(number, it.known())).toList();
    if (!samePart.isEmpty()) {
      return amongEquivalent(samePart, spelling);
    }
    if (!equivalent.isEmpty()) {
      return new Open(
          equivalent.stream()
              .map(it -> new Doubt(it.known(), sameMaker.contains(it) ? OTHER_PART : "other CAGE"))
              .toList());
    }
    return amongNear(found, number, spelling);
  }

  /** Whether names or systems show that a number is not the one that it looks like. */
  boolean isOtherPart(String number, Known known) {
    boolean isCommon =
        usage.jobs(number) >= RECURRING
            && usage.records(known.number) < COMMON * usage.records(number);
    return !number.equals(known.number)
        && usage
            .traits(number)
            .contradict(
                known.traits().and(usage.traits(known.number)),
                Likeness.haveSameCharacters(number, known.number),
                isCommon);
  }

  /**
   * The candidates that the record's CAGE and WUC single out from several, or all of them if they
   * single out none.
   */
  static List<Known> narrowed(List<Known> candidates, Spelling spelling) {
    List<Known> byCage =
        preferring(candidates, known -> known.byCage(spelling.cage()) == Backing.AGREES);
    boolean someAgree =
        byCage.stream().anyMatch(known -> known.byWuc(spelling.wuc()) == Backing.AGREES);
    return preferring(
        byCage, known -> someAgree && known.byWuc(spelling.wuc()) != Backing.DISAGREES);
  }

  /** Settled if the candidates are one part. Among members of a family, the head stands for all. */
  Verdict ofOnePart(List<Known> candidates, Function<Known, Verdict> settle) {
    if (candidates.stream().map(register::partKey).distinct().count() != 1) {
      return new Open(candidates.stream().map(known -> new Doubt(known, TIE)).toList());
    }
    return settle.apply(
        preferring(candidates, known -> register.partKey(known).equals(known.niin())).get(0));
  }

  private Verdict amongEquivalent(List<Resemblance> found, Spelling spelling) {
    List<Resemblance> solid = preferring(found, it -> isSolid(it.known()));
    List<Known> closest =
        preferring(solid, it -> it.likeness() == Likeness.SAME).stream()
            .map(Resemblance::known)
            .toList();
    return ofOnePart(
        narrowed(closest, spelling),
        known -> settled(Method.NORMALIZED, known, "same characters as " + known.number));
  }

  private Verdict amongNear(List<Resemblance> found, String number, Spelling spelling) {
    List<Resemblance> fitting =
        found.stream()
            .filter(it -> isSolid(it.known()) && !isOtherMaker(it.known(), spelling.cage()))
            .filter(it -> it.known().byWuc(spelling.wuc()) != Backing.DISAGREES)
            .toList();
    List<Doubt> doubts = new ArrayList<>();
    for (Resemblance it : fitting) {
      objection(it, number, spelling)
          .ifPresent(reason -> doubts.add(new Doubt(it.known(), reason)));
    }
    if (doubts.size() == fitting.size()) {
      found.stream()
          .filter(it -> isSolid(it.known()) && !fitting.contains(it))
          .filter(it -> it.likeness().isWithin(Likeness.OTHER_DIGIT))
          .forEach(it -> doubts.add(new Doubt(it.known(), "other WUC or CAGE")));
      return new Open(doubts);
    }
    List<Known> closest =
        preferring(fitting, it -> it.likeness() != Likeness.SIBLING).stream()
            .map(Resemblance::known)
            .toList();
    boolean onePart =
        fitting.stream().map(it -> register.partKey(it.known())).distinct().count() == 1;
    return ofOnePart(
        onePart ? closest : fitting.stream().map(Resemblance::known).toList(),
        known ->
            settled(
                Method.NEAR_SPELLING,
                known,
                "one slip from " + known.number + backing(known, spelling)));
  }

  /** Why the spelling could be a part of its own, even with no other candidate. */
  private Optional<String> objection(Resemblance it, String number, Spelling spelling) {
    if (!it.likeness().isWithin(Likeness.NEXT_NUMBER)) {
      return Optional.of("other dash number");
    }
    if (isOtherPart(number, it.known())) {
      return Optional.of(OTHER_PART);
    }
    Known known = it.known();
    boolean sameWuc = known.byWuc(spelling.wuc()) == Backing.AGREES;
    boolean sameCage = known.byCage(spelling.cage()) == Backing.AGREES;
    long own = Math.max(1, usage.records(number));
    long theirs = usage.records(known.number);
    if (!sameWuc && it.likeness() == Likeness.NEXT_NUMBER) {
      return Optional.of("could be the maker's next number");
    }
    if (!sameWuc && !sameCage && (known.source == Source.CATALOG || theirs < VERY_COMMON * own)) {
      return Optional.of("no WUC or CAGE to back it");
    }
    boolean recurs =
        switch (it.likeness()) {
          case NEXT_NUMBER -> own >= RECURRING;
          case OTHER_DIGIT -> usage.jobs(number) >= RECURRING;
          default -> usage.jobs(number) >= RECURRING_OFTEN && !sameWuc;
        };
    return (recurs || known.source == Source.USE) && theirs < COMMON * own
        ? Optional.of("too common to be a slip")
        : Optional.empty();
  }

  /**
   * Of two uncatalogued spellings only the rarer is taken for a slip, or each would become the
   * other.
   */
  private boolean outranks(Known known, String number) {
    return usage.likeliestFirst().compare(known.number, number) < 0;
  }

  /** A number seen once, with nothing to vouch for it, is as likely a slip as a part. */
  private boolean isSolid(Known known) {
    return known.source != Source.USE || usage.records(known.number) >= RECURRING;
  }

  /** A standard part has many makers, and a CAGE that no catalog line has may be mistyped. */
  private boolean isOtherMaker(Known known, @Nullable String cage) {
    return cage != null
        && known.byCage(cage) == Backing.DISAGREES
        && !known.shape.isStandard()
        && (register.isCatalogued(cage)
            || known.cages().stream().noneMatch(its -> Slips.within(1, its, cage)));
  }

  private static String backing(Known known, Spelling spelling) {
    boolean sameCage = known.byCage(spelling.cage()) == Backing.AGREES;
    if (known.byWuc(spelling.wuc()) == Backing.AGREES) {
      return sameCage ? ", same WUC and CAGE" : ", same WUC";
    }
    return sameCage ? ", same CAGE" : ", which is far more common";
  }

  private static Verdict settled(Method method, Known known, String evidence) {
    return new Settled(
        known.source == Source.USE ? Method.COMMON_SPELLING : method,
        known.niin(),
        known.number,
        evidence);
  }

  private static <T> List<T> preferring(List<T> all, Predicate<T> better) {
    List<T> some = all.stream().filter(better).toList();
    return some.isEmpty() ? all : some;
  }
}
