package dev.rotable.analytics.avcal;

import dev.rotable.models.avcal.Part;
import dev.rotable.models.avcal.Scenario;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects a site's stock figures, part by part, and makes the standard scenarios of them. */
public final class Stocks {
  /** The scenarios that are not variants of another. */
  static final List<String> BASES = List.of("LO", "HI", "ALLOWANCE");

  private final Map<String, Long> levels = new HashMap<>();
  private final List<String> neverShort = new ArrayList<>();
  private final Map<String, Long> allowances = new HashMap<>();

  /** The level of a part that had stockouts, which is an estimate of its stock. */
  public void ranOut(String part, long level) {
    levels.put(part, level);
  }

  /** The level of a part that filled every demand, which is only a lower bound. */
  public void neverRanOut(String part, long level) {
    levels.put(part, level);
    neverShort.add(part);
  }

  public void allow(String part, long units) {
    allowances.put(part, units);
  }

  /** LO and HI with their variants if any part has a level, and ALLOWANCE if any has one. */
  public List<Scenario> scenarios(Collection<Part> parts) {
    List<Scenario> scenarios = new ArrayList<>();
    if (!levels.isEmpty()) {
      Scenario lo = new Scenario("LO", levels);
      scenarios.addAll(lo.withVariants(parts));
      scenarios.addAll(lo.withUnlimited("HI", neverShort).withVariants(parts));
    }
    if (!allowances.isEmpty()) {
      scenarios.add(new Scenario("ALLOWANCE", allowances));
    }
    return scenarios;
  }
}
