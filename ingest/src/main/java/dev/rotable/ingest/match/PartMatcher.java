package dev.rotable.ingest.match;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import dev.rotable.ingest.fact.CatalogFact;
import dev.rotable.ingest.flow.Rule;
import dev.rotable.ingest.match.Dictionary.Definition;
import dev.rotable.ingest.match.Evidence.Clue;
import dev.rotable.ingest.match.Finding.Candidate;
import dev.rotable.ingest.match.Finding.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Decides what every spelling means, and which parts there are. */
public final class PartMatcher implements Rule<Evidence, Finding> {
  private static final long serialVersionUID = 1L;

  private final List<Decision> decisions;

  public PartMatcher(List<Decision> decisions) {
    this.decisions = List.copyOf(decisions);
  }

  @Override
  public void apply(List<Evidence> evidence, Consumer<Finding> out) {
    List<CatalogFact> catalog = new ArrayList<>();
    List<Clue> clues = new ArrayList<>();
    for (Evidence item : evidence) {
      if (item instanceof Evidence.Line entry) {
        catalog.add(entry.line());
      } else {
        clues.add((Clue) item);
      }
    }
    Usage usage = new Usage(clues);
    Dictionary dictionary = new Dictionary(catalog, usage, decisions);

    Map<String, Reading> onRecord = new HashMap<>();
    Set<Candidate> candidates = new LinkedHashSet<>();
    Spelling previous = null;
    for (Clue clue : usage.clues()) {
      if (!clue.spelling().equals(previous)) {
        previous = clue.spelling();
        Definition definition = dictionary.define(previous);
        out.accept(definition.reading());
        onRecord.putIfAbsent(definition.reading().partKey(), definition.reading());
        candidates.addAll(definition.candidates());
      }
    }
    candidates.forEach(out);

    ListMultimap<String, CatalogFact> lines = ArrayListMultimap.create(catalog.size(), 1);
    catalog.forEach(line -> lines.put(dictionary.partKey(line), line));
    for (String partKey : Sets.union(lines.keySet(), onRecord.keySet())) {
      out.accept(Part.of(partKey, lines.get(partKey), onRecord.get(partKey)));
    }
  }
}
