package dev.rotable.ingest.match;

import dev.rotable.ingest.fact.CatalogFact;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The head of each NIIN's family, through any chain of supersessions. */
final class Families {
  /** Where lines disagree the latest load holds, and within a load the lowest NIIN. */
  private static final Comparator<CatalogFact> PREFERRED =
      Comparator.<CatalogFact>comparingLong(line -> -line.origin().loadedAt())
          .thenComparing(line -> String.valueOf(line.familyNiin()));

  private final Map<String, String> heads = new HashMap<>();

  Families(List<CatalogFact> catalog) {
    Map<String, String> next = new HashMap<>();
    for (CatalogFact line :
        catalog.stream().filter(line -> line.familyNiin() != null).sorted(PREFERRED).toList()) {
      if (line.niin() != null && line.familyNiin() != null) {
        next.putIfAbsent(line.niin(), line.familyNiin());
      }
    }
    next.keySet().forEach(niin -> follow(niin, next));
  }

  String head(String niin) {
    return heads.getOrDefault(niin, niin);
  }

  /** NIINs that name each other in a ring are one family, headed by the lowest. */
  private void follow(String start, Map<String, String> next) {
    Set<String> path = new LinkedHashSet<>();
    String niin = start;
    while (!heads.containsKey(niin) && path.add(niin)) {
      niin = next.getOrDefault(niin, niin);
    }
    String end = niin;
    String head =
        heads.containsKey(end)
            ? head(end)
            : Collections.min(path.stream().dropWhile(member -> !member.equals(end)).toList());
    path.forEach(member -> heads.put(member, head));
  }
}
