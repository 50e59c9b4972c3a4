package dev.rotable.ingest.match;

import com.google.common.collect.Iterables;
import dev.rotable.ingest.fact.CatalogFact;
import dev.rotable.ingest.match.Evidence.Clue;
import dev.rotable.ingest.match.Finding.Candidate;
import dev.rotable.ingest.match.Finding.Reading;
import dev.rotable.ingest.match.Known.Backing;
import dev.rotable.ingest.match.Known.Source;
import dev.rotable.ingest.match.Verdict.Doubt;
import dev.rotable.ingest.match.Verdict.Open;
import dev.rotable.ingest.match.Verdict.Settled;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads spellings by the strongest evidence there is for each, its own job aside. */
final class Dictionary {
  private static final int MOST_NUMBERS = 8;
  private static final int MOST_CANDIDATES = 5;

  /** A spelling's reading, and its candidates if it is unresolved. */
  record Definition(Reading reading, List<Candidate> candidates) {}

  private final Usage usage;
  private final Register register;
  private final Decisions decisions;
  private final LikenessRules likeness;

  Dictionary(List<CatalogFact> catalog, Usage usage, List<Decision> decided) {
    this.usage = usage;
    decisions = new Decisions(decided);
    register = new Register(catalog, usage.numbers().size());
    likeness = new LikenessRules(usage, register);
    Learner.learn(usage, register, likeness);
    for (String number : usage.numbers().stream().sorted(usage.likeliestFirst()).toList()) {
      noteUse(number);
    }
  }

  Definition define(Spelling spelling) {
    String number = spelling.partNumber();
    Verdict verdict =
        spelling.niin() != null
            ? new Settled(Method.RECORD_NIIN, spelling.niin(), "", "NIIN on the record")
            : judge(Objects.requireNonNull(number), spelling, new HashSet<>());
    if (verdict instanceof Settled settled) {
      return new Definition(reading(spelling, settled), List.of());
    }
    return unresolved(Objects.requireNonNull(number), spelling, ((Open) verdict).doubts());
  }

  /** The part that a catalog line describes, which for a line without a NIIN may be learned. */
  String partKey(CatalogFact line) {
    String niin = line.niin();
    return niin != null
        ? register.head(niin)
        : define(new Spelling(line.partNumber(), line.cage(), null, null)).reading.partKey();
  }

  /** The proper number of a part that the catalog gives none for. */
  Optional<String> numberOf(String niin) {
    return register.inFamilyOf(niin).stream().map(known -> known.number).findFirst();
  }

  /** Learns where a proper number is used, or takes a number that nothing explains for proper. */
  private void noteUse(String number) {
    List<Clue> clues = usage.clues(number);
    if (register.named(number).isEmpty() && Shape.identifies(number)) {
      Spelling usual = Collections.max(clues, Comparator.comparingLong(Clue::records)).spelling();
      if (usual.niin() == null && isPartOfItsOwn(number, judge(number, usual, new HashSet<>()))) {
        register.add(new Known(number, null, Source.USE));
      }
    }
    List<Known> named = register.named(number);
    if (named.size() == 1) {
      Known known = named.get(0);
      for (Clue clue : clues) {
        if (known.source == Source.USE
            || known.byCage(clue.spelling().cage()) != Backing.DISAGREES) {
          known.seenWith(
              known.source == Source.CATALOG ? null : clue.spelling().cage(),
              clue.spelling().wuc());
        }
      }
    }
  }

  private boolean isPartOfItsOwn(String number, Verdict verdict) {
    if (verdict instanceof Settled settled) {
      return settled.niin() == null && settled.number().equals(number);
    }
    return register.resembling(number).stream()
        .noneMatch(
            other ->
                other.likeness().isWithin(Likeness.EQUIVALENT)
                    && !likeness.isOtherPart(number, other.known()));
  }

  private Verdict judge(String number, Spelling spelling, Set<String> redirected) {
    Optional<Decision> decision = decisions.on(number, spelling.cage());
    if (decision.isPresent() && redirected.add(number)) {
      return obey(decision.get(), redirected);
    }
    if (Shape.isDamaged(number)) {
      return Open.SILENT;
    }
    Verdict exact = exact(number, spelling);
    if (!Shape.identifies(number) || !exact.equals(Open.SILENT)) {
      return exact;
    }
    return byPrecedent(number, spelling)
        .or(() -> following(likeness.judge(number, spelling), spelling));
  }

  private Verdict obey(Decision decision, Set<String> redirected) {
    String sameAs = decision.sameAs();
    if (sameAs == null) {
      return new Settled(
          Method.DECISION, decision.niin(), decision.partNumber(), decision.origin());
    }
    Spelling meant = new Spelling(sameAs, decision.cage(), null, null);
    return judge(sameAs, meant, redirected) instanceof Settled target
        ? new Settled(Method.DECISION, target.niin(), target.number(), decision.origin())
        : new Settled(Method.DECISION, null, sameAs, decision.origin());
  }

  /** A misspelling of a number goes where the analyst has sent that number. */
  private Verdict following(Verdict verdict, Spelling spelling) {
    if (verdict instanceof Settled settled) {
      Optional<Decision> decision = decisions.on(settled.number(), spelling.cage());
      if (decision.isPresent()
          && obey(decision.get(), new HashSet<>(Set.of(settled.number())))
              instanceof Settled sent) {
        return new Settled(
            settled.method(),
            sent.niin(),
            sent.number(),
            settled.evidence() + "; " + sent.evidence());
      }
    }
    return verdict;
  }

  private Verdict exact(String number, Spelling spelling) {
    List<Known> named =
        register.named(number, spelling.cage()).stream()
            .filter(known -> known.source != Source.USE)
            .toList();
    return likeness.ofOnePart(
        LikenessRules.narrowed(named, spelling),
        known ->
            known.source == Source.CATALOG
                ? new Settled(Method.CATALOG, known.niin(), number, "catalog line for " + number)
                : new Settled(Method.OTHER_JOBS, known.niin(), number, "ordered under this NIIN"));
  }

  private Verdict byPrecedent(String number, Spelling spelling) {
    List<Precedent> shown = Precedent.all(number, spelling.cage(), usage, register);
    if (shown.size() == 1
        && shown.get(0).holds(usage.jobs(number), looksLikeOtherPart(number, shown.get(0)))) {
      return new Settled(
          Method.OTHER_JOBS, shown.get(0).niin(), number, "meant this NIIN in other jobs");
    }
    return new Open(
        shown.stream()
            .map(it -> new Doubt(it.niin(), numberOf(it.niin()).orElse(null), "meant in some jobs"))
            .toList());
  }

  private boolean looksLikeOtherPart(String number, Precedent shown) {
    List<Known> members = register.inFamilyOf(shown.niin());
    return shown.likeness().isWithin(Likeness.OTHER_DIGIT)
        && !members.isEmpty()
        && members.stream().allMatch(known -> likeness.isOtherPart(number, known));
  }

  private Reading reading(Spelling spelling, Settled settled) {
    String niin = settled.niin();
    List<Known> proper =
        niin == null ? register.named(settled.number()) : register.inFamilyOf(niin);
    List<Reading.Variant> variants =
        proper.stream()
            .sorted(Comparator.comparing(known -> !Objects.equals(known.niin(), niin)))
            .map(known -> new Reading.Variant(known.number, known.niin()))
            .distinct()
            .limit(MOST_NUMBERS)
            .toList();
    List<String> wucs =
        spelling.niin() == null ? List.of() : register.cataloguedWucs(spelling.niin());
    String number = spelling.partNumber();
    return new Reading(
        spelling,
        settled.method(),
        niin == null ? settled.number() : register.head(niin),
        niin,
        settled.evidence(),
        variants,
        wucs,
        settled.method().isFirm()
            || (number != null
                && variants.stream().anyMatch(it -> it.number().equals(number))
                && recurs(number)));
  }

  private Definition unresolved(String number, Spelling spelling, List<Doubt> doubts) {
    Map<String, Candidate> byPart = new LinkedHashMap<>();
    for (Doubt doubt : Iterables.concat(doubts, orderedInItsJobs(number))) {
      byPart.putIfAbsent(
          doubt.niin() == null ? String.valueOf(doubt.number()) : doubt.niin(),
          new Candidate(number, spelling.cage(), doubt.niin(), doubt.number(), doubt.reason()));
    }
    Method method = Method.UNMATCHED;
    String evidence =
        doubts.isEmpty()
            ? "nothing like it is known"
            : doubts.get(0).reason() + ": " + name(doubts.get(0));
    if (Shape.isDamaged(number)) {
      method = Method.DAMAGED;
      evidence = "a spreadsheet turned it into a number or a date";
    } else if (doubts.stream().anyMatch(doubt -> doubt.reason().equals(LikenessRules.TIE))) {
      method = Method.AMBIGUOUS;
      evidence =
          "could be "
              + byPart.values().stream()
                  .limit(MOST_CANDIDATES)
                  .map(it -> name(new Doubt(it.candidateNiin(), it.candidateNumber(), "")))
                  .collect(Collectors.joining(" or "));
    }
    boolean established = method == Method.UNMATCHED && Shape.identifies(number) && recurs(number);
    return new Definition(
        new Reading(spelling, method, number, null, evidence, List.of(), List.of(), established),
        byPart.values().stream().limit(MOST_CANDIDATES).toList());
  }

  /** Not enough to match by, but where the analyst would look first. */
  private List<Doubt> orderedInItsJobs(String number) {
    return usage.clues(number).stream()
        .flatMap(clue -> clue.context().ordered().stream())
        .distinct()
        .limit(MOST_CANDIDATES)
        .map(
            niin ->
                new Doubt(
                    niin, numberOf(niin).orElse(null), "ordered in its job, perhaps as a sub-part"))
        .toList();
  }

  private boolean recurs(String number) {
    return usage.jobs(number) >= 2;
  }

  private static String name(Doubt doubt) {
    return Stream.of(doubt.number(), doubt.niin())
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" = "));
  }
}
