package dev.rotable.studies.pool;

import dev.rotable.cli.settings.Section;
import dev.rotable.models.pool.Distribution;
import dev.rotable.studies.internal.PoolRanges;
import java.util.HashMap;
import java.util.Map;

/** Changes to a day's demand as drawn: some values replaced, and the others capped. */
record DemandCap(Map<Integer, Integer> replacements, int cap) {

  static DemandCap read(Section demand) {
    Section replace = demand.section("replace");
    Map<Integer, Integer> replacements = new HashMap<>();
    for (String key : replace.keys()) {
      replacements.put(Variable.wholeKey(replace, key), replace.integer(key, PoolRanges.UNITS));
    }
    return new DemandCap(replacements, demand.integer("cap", PoolRanges.UNITS, Integer.MAX_VALUE));
  }

  Distribution apply(Distribution demand) {
    return replacements.isEmpty() && cap == Integer.MAX_VALUE
        ? demand
        : demand.map(units -> replacements.getOrDefault(units, Math.min(units, cap)));
  }
}
