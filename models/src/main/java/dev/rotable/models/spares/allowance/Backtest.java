package dev.rotable.models.spares.allowance;

import dev.rotable.models.Require;
import dev.rotable.models.spares.Acim;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Policy;
import dev.rotable.models.spares.Problem;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Kits chosen from a site's earlier records, and how they fare against its later demands.
 *
 * @param split the first day that is replayed
 * @param units demanded from then on, of priced parts
 */
public record Backtest(
    LocalDate split, int fittedDays, int replayedDays, long units, List<Trial> trials) {

  /** How a kit was chosen. */
  public enum Rule {
    PRESENT_ALLOWANCE,
    AVCAL_RULE,
    /** One protection level for all parts, as high as the money allows. */
    ITEM_BY_ITEM,
    OPTIMIZED
  }

  /**
   * One kit's results.
   *
   * @param budget the rule whose cost it had to keep within
   * @param fillRate share of the units demanded that were on the shelf
   * @param shortageDays days on which a part had a backorder, added over the parts
   * @param backorderDays days waited, added over the units
   */
  public record Trial(
      Rule rule,
      Rule budget,
      double cost,
      double predictedFillRate,
      double fillRate,
      double shortageDays,
      double backorderDays) {}

  /** The day of the middle demand. */
  public static LocalDate middle(List<Event> events) {
    List<LocalDateTime> times =
        events.stream()
            .filter(event -> event.kind() != Event.Kind.INDUCTION)
            .map(Event::at)
            .sorted()
            .toList();
    Require.positive("number of demands", times.size());
    return times.get(times.size() / 2).toLocalDate();
  }

  /** Takes prices and the present allowance from the site's record, and all else from events. */
  public static Backtest run(
      SiteRecord site,
      List<Event> events,
      LocalDate split,
      Assumptions assumptions,
      Method method) {
    LocalDateTime from = split.atStartOfDay();
    SiteRecord earlier = knownAt(site, events, from);
    Set<String> priced = new HashSet<>();
    site.parts().stream()
        .filter(part -> part.unitPrice() != null)
        .forEach(part -> priced.add(part.partKey()));
    Map<String, List<Event>> byPart = new TreeMap<>();
    List<LocalDate> laterDays = new ArrayList<>();
    for (Event event : events) {
      if (priced.contains(event.partKey())) {
        byPart.computeIfAbsent(event.partKey(), unused -> new ArrayList<>()).add(event);
        if (event.kind() != Event.Kind.INDUCTION && !event.at().isBefore(from)) {
          laterDays.add(event.at().toLocalDate());
        }
      }
    }
    Require.that(
        earlier.canBeStocked() && !laterDays.isEmpty(),
        "split",
        split,
        "a day with demands for priced parts both before and after it");
    LocalDateTime until = Collections.max(laterDays).plusDays(1).atStartOfDay();
    Map<String, Replay> replays = new TreeMap<>();
    byPart.forEach((part, own) -> replays.put(part, new Replay(own, assumptions.resupplyDays())));
    Judge judge = new Judge(replays, from, until);

    Problem problem = earlier.problem(assumptions);
    Map<Rule, Kit> yardsticks = new LinkedHashMap<>();
    if (site.hasAllowance()) {
      yardsticks.put(Rule.PRESENT_ALLOWANCE, Acim.of(problem).comparison().orElseThrow());
    }
    yardsticks.put(Rule.AVCAL_RULE, Yardsticks.under(problem, new Policy.Avcal()));
    List<Trial> trials = new ArrayList<>();
    yardsticks.forEach(
        (rule, kit) -> {
          trials.add(judge.trial(rule, rule, kit));
          trials.add(
              judge.trial(Rule.ITEM_BY_ITEM, rule, Yardsticks.itemByItem(problem, kit.cost())));
          trials.add(
              judge.trial(
                  Rule.OPTIMIZED,
                  rule,
                  Acim.of(problem).solve(Goal.ofBudget(kit.cost()), method).kit()));
        });
    return new Backtest(
        split,
        earlier.days(),
        (int) ChronoUnit.DAYS.between(from, until),
        judge.score(Map.of()).demanded(),
        trials);
  }

  /** A part that has no allowance and no event yet is unknown, and so cannot be stocked. */
  private static SiteRecord knownAt(SiteRecord site, List<Event> events, LocalDateTime time) {
    Map<String, Usage> usage = new HashMap<>();
    Set<LocalDate> days = new HashSet<>();
    for (Event event : events) {
      if (event.at().isBefore(time)) {
        usage.merge(event.partKey(), Usage.of(event.knownAt(time)), Usage::plus);
        days.add(event.at().toLocalDate());
      }
    }
    days.add(time.toLocalDate().minusDays(1));
    return new SiteRecord(
        site.name(),
        DaysOnRecord.of(days),
        site.aircraft(),
        site.hasAllowance(),
        site.parts().stream()
            .filter(part -> part.allowance() > 0 || usage.containsKey(part.partKey()))
            .map(part -> part.withUsage(usage.getOrDefault(part.partKey(), Usage.NONE)))
            .toList());
  }

  private record Judge(Map<String, Replay> replays, LocalDateTime from, LocalDateTime until) {
    Trial trial(Rule rule, Rule budget, Kit kit) {
      Map<String, Integer> levels = new HashMap<>();
      kit.levels().forEach(level -> levels.put(level.item().reference(), level.units()));
      Replay.Score score = score(levels);
      return new Trial(
          rule,
          budget,
          kit.cost(),
          kit.fillRate(),
          (double) score.filled() / score.demanded(),
          score.shortageDays(),
          score.backorderDays());
    }

    Replay.Score score(Map<String, Integer> levels) {
      return replays.entrySet().stream()
          .map(part -> part.getValue().score(levels.getOrDefault(part.getKey(), 0), from, until))
          .reduce(Replay.Score.NONE, Replay.Score::plus);
    }
  }
}
