package dev.rotable.ingest.match;

import dev.rotable.ingest.fact.MafFact;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known of a part besides its number: its names, and its WUCs or ATA codes. */
record Traits(List<PartName> names, List<String> wucs) {
  static final Traits NONE = new Traits(List.of(), List.of());

  /** Enough for the names of one part, where a column of remarks would give thousands. */
  private static final int MOST_NAMES = 50;

  private static final int SYSTEM_CHARACTERS = 2;

  /** The weight of another name or system. A hint, such as another place in a system, has 1. */
  private static final int STRONG = 2;

  static Traits of(Stream<@Nullable String> names, Stream<@Nullable String> wucs) {
    return new Traits(
        names
            .filter(Objects::nonNull)
            .map(PartName::of)
            .filter(name -> !name.words().isEmpty())
            .distinct()
            .limit(MOST_NAMES)
            .toList(),
        wucs.filter(Objects::nonNull).distinct().toList());
  }

  static Traits of(MafFact maf) {
    return of(Stream.ofNullable(maf.nomenclature()), Stream.ofNullable(maf.wuc()));
  }

  Traits and(Traits other) {
    return new Traits(
        Stream.concat(names.stream(), other.names.stream()).toList(),
        Stream.concat(wucs.stream(), other.wucs.stream()).toList());
  }

  /**
   * Whether two numbers that look alike are two parts. That takes one strong sign or two hints, and
   * one more where the names agree. Where only a label or a separator tells the numbers apart, it
   * takes both strong signs.
   *
   * @param isCommon whether the doubtful number is too common to be a slip, which is a hint
   */
  boolean contradict(Traits other, boolean haveSameCharacters, boolean isCommon) {
    int weight = byName(other) + byPlace(other);
    return haveSameCharacters ? weight == 2 * STRONG : weight + (isCommon ? 1 : 0) >= STRONG;
  }

  private int byName(Traits other) {
    return names.stream()
        .flatMap(name -> other.names.stream().map(name::agreement))
        .min(Comparator.naturalOrder())
        .map(
            best ->
                switch (best) {
                  case SAME -> -1;
                  case PARTLY -> 1;
                  case NONE -> STRONG;
                })
        .orElse(0);
  }

  private int byPlace(Traits other) {
    if (wucs.isEmpty()
        || wucs.stream().anyMatch(wuc -> Known.byWuc(wuc, other.wucs) != Known.Backing.DISAGREES)) {
      return 0;
    }
    boolean shareSystem =
        wucs.stream()
            .anyMatch(
                wuc ->
                    other.wucs.stream()
                        .anyMatch(its -> wuc.regionMatches(0, its, 0, SYSTEM_CHARACTERS)));
    return shareSystem ? 1 : STRONG;
  }
}
