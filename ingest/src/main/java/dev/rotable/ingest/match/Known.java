package dev.rotable.ingest.match;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A proper part number: one that other spellings can be matched to. */
final class Known {
  /** Why it is taken to be proper. */
  enum Source {
    CATALOG,
    /** The records tie it to a NIIN. */
    RECORDS,
    /** It is in use and is no misspelling of anything known. */
    USE
  }

  /** What a record's CAGE or WUC says of a candidate. */
  enum Backing {
    AGREES,
    SILENT,
    DISAGREES
  }

  private static final int SHORTEST_TELLING_WUC = 4;

  final String number;
  final Shape shape;
  final Source source;
  private @Nullable String niin;
  private List<String> cages = List.of();
  private List<String> wucs = List.of();
  private List<String> names = List.of();

  Known(String number, @Nullable String niin, Source source) {
    this.number = number;
    this.niin = niin;
    this.source = source;
    shape = Shape.of(source == Source.CATALOG ? number : Shape.bare(number));
  }

  /** A WUC agrees with the longer ones below it. One that names only a system tells nothing. */
  static Backing byWuc(@Nullable String wuc, List<String> wucs) {
    Backing backing = wuc == null || wucs.isEmpty() ? Backing.SILENT : Backing.DISAGREES;
    for (String known : wucs) {
      if (wuc != null && (wuc.startsWith(known) || known.startsWith(wuc))) {
        if (wuc.equals(known) || Math.min(wuc.length(), known.length()) >= SHORTEST_TELLING_WUC) {
          return Backing.AGREES;
        }
        backing = Backing.SILENT;
      }
    }
    return backing;
  }

  Backing byWuc(@Nullable String wuc) {
    return byWuc(wuc, wucs);
  }

  Backing byCage(@Nullable String cage) {
    if (cage == null || cages.isEmpty()) {
      return Backing.SILENT;
    }
    return cages.contains(cage) ? Backing.AGREES : Backing.DISAGREES;
  }

  @Nullable String niin() {
    return niin;
  }

  List<String> cages() {
    return cages;
  }

  List<String> wucs() {
    return wucs;
  }

  /** What the catalog calls it, and where it sits. */
  Traits traits() {
    return Traits.of(names.stream(), wucs.stream());
  }

  void listedAs(@Nullable String name) {
    names = with(names, name);
  }

  void learnNiin(String learned) {
    niin = learned;
  }

  void seenWith(@Nullable String cage, @Nullable String wuc) {
    cages = with(cages, cage);
    wucs = with(wucs, wuc);
  }

  private static List<String> with(List<String> values, @Nullable String value) {
    if (value == null || values.contains(value)) {
      return values;
    }
    return values.isEmpty()
        ? List.of(value)
        : Stream.concat(values.stream(), Stream.of(value)).sorted().toList();
  }
}
