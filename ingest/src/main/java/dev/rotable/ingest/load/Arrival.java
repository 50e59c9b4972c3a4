package dev.rotable.ingest.load;

import dev.rotable.ingest.log.internal.HeldFile;
import java.util.List;

/**
 * A file of this load, placed among those that the store holds.
 *
 * @param held its entry, which names the reading that it has
 * @param versions what was loaded before from its path, or from where it was moved; the latest last
 * @param isNew whether it is other than the latest of those
 */
record Arrival(SurveyedFile file, HeldFile held, List<HeldFile> versions, boolean isNew) {
  /** The versions with these very bytes, from when its folders gave it other columns or none. */
  List<HeldFile> misread() {
    return others().stream()
        .filter(other -> !Holdings.digestOf(other).equals(Holdings.digestOf(held)))
        .filter(other -> Holdings.haveSameBytes(other, held))
        .toList();
  }

  /** The versions that have other readings, which {@code --replace} withdraws. */
  List<HeldFile> others() {
    return versions.stream().filter(other -> !other.content().equals(held.content())).toList();
  }
}
