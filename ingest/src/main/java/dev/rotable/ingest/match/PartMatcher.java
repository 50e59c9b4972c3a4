package dev.rotable.ingest.match;

import dev.rotable.ingest.fact.CatalogFact;
import dev.rotable.ingest.flow.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Decides what every spelling means: by its own NIIN, or by an exact line of the catalog. */
public final class PartMatcher implements Rule<Evidence, Finding> {
  private static final long serialVersionUID = 1L;

  @Override
  public void apply(List<Evidence> evidence, Consumer<Finding> out) {
    Map<String, List<CatalogFact>> byPartNumber = new HashMap<>();
    Map<String, String> families = new HashMap<>();
    List<CatalogFact> catalog = new ArrayList<>();
    Set<Spelling> spellings = new LinkedHashSet<>();
    for (Evidence item : evidence) {
      if (item instanceof Evidence.Line entry) {
        CatalogFact line = entry.line();
        catalog.add(line);
        byPartNumber.computeIfAbsent(line.partNumber(), unused -> new ArrayList<>()).add(line);
        if (line.niin() != null && line.familyNiin() != null) {
          families.put(line.niin(), line.familyNiin());
        }
      } else {
        spellings.add(((Evidence.Clue) item).spelling());
      }
    }
    Map<String, Finding.Reading> onRecord = new HashMap<>();
    Map<String, List<CatalogFact>> parts = new HashMap<>();
    for (Spelling spelling : spellings) {
      Finding.Reading reading =
          new Finding.Reading(spelling, match(spelling, byPartNumber, families));
      out.accept(reading);
      onRecord.putIfAbsent(reading.match().partKey(), reading);
      parts.putIfAbsent(reading.match().partKey(), new ArrayList<>());
    }
    for (CatalogFact line : catalog) {
      String key =
          line.niin() == null ? line.partNumber() : families.getOrDefault(line.niin(), line.niin());
      parts.computeIfAbsent(key, unused -> new ArrayList<>()).add(line);
    }
    parts.forEach((key, lines) -> out.accept(Part.of(key, lines, onRecord.get(key))));
  }

  private static Match match(
      Spelling spelling,
      Map<String, List<CatalogFact>> byPartNumber,
      Map<String, String> families) {
    String niin = spelling.niin();
    if (niin != null) {
      return new Match(families.getOrDefault(niin, niin), niin, "record_niin", null);
    }
    List<String> niins =
        byPartNumber.getOrDefault(spelling.partNumber(), List.of()).stream()
            .filter(
                l ->
                    spelling.cage() == null || l.cage() == null || spelling.cage().equals(l.cage()))
            .map(CatalogFact::niin)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return niins.size() == 1
        ? new Match(
            families.getOrDefault(niins.get(0), niins.get(0)), niins.get(0), "catalog", null)
        : new Match(spelling.partNumber(), null, "unmatched", null);
  }
}
