package dev.rotable.studies.sustain;

import dev.rotable.schemas.id.Niin;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The names by which a stock list may call a part. */
final class PartNames {
  private final Map<String, Meaning> meanings = new HashMap<>();

  private record Meaning(long rank, SortedSet<String> parts) {}

  /** Of a name's meanings, those of the lowest rank hold. */
  void add(String name, String part, long rank) {
    Meaning meaning =
        meanings.compute(
            plain(name),
            (key, held) ->
                held == null || rank < held.rank ? new Meaning(rank, new TreeSet<>()) : held);
    if (meaning.rank == rank) {
      meaning.parts.add(part);
    }
  }

  /** The parts that a name may mean, whatever its case. */
  Set<String> find(String name) {
    Meaning meaning = meanings.get(plain(name));
    return meaning == null ? Set.of() : meaning.parts;
  }

  /** The same for a NIIN or a whole stock number, however it is written. */
  Set<String> findNiin(String text) {
    return Niin.parse(text).map(this::find).orElse(Set.of());
  }

  private static String plain(String name) {
    return name.strip().toUpperCase(Locale.ROOT);
  }
}
