package dev.rotable.ingest.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * A second source of ground truth, which shares no code with the generator and keeps worse records:
 * crowded numbers, no serial numbers, requisitions with a NIIN alone, and random typos.
 */
final class OtherFleet {
  /** Ways in which the records can be poorer still. */
  enum Habit {
    NO_CAGE,
    NO_WUC,
    NO_SUPPLY,
    NO_CATALOG,
    DATES_ONLY,
    SHOP_COPIES_SPELLING,
    ORDERS_AFTER_INDUCTION,
    SEALS_ORDERED_TOO,
    MANY_ORDERS_LOST,
    CONSECUTIVE_NUMBERS
  }

  /** Shares of all MAFs. Merged ones have a part key that mostly means another part. */
  record Score(double right, double wrong, double gathered, double merged) {}

  private record Thing(String number, String niin, String cage, String wuc) {}

  private record Entry(Records.Job job, Thing truth, List<String> written) {}

  final Records records = new Records();
  private final Random random;
  private final Set<Habit> habits;
  private final List<Thing> things = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();

  OtherFleet(long seed, int parts, Set<Habit> habits) {
    random = new Random(seed);
    this.habits = habits;
    while (things.size() < 2 * parts) {
      addSiblings();
    }
    for (int job = 0; job < 8 * parts; job++) {
      int index = (int) (parts * Math.pow(random.nextDouble(), 2.5));
      addJob(
          things.get(index),
          things.get(parts + (index * 7 + random.nextInt(2)) % parts),
          things.get(parts + index));
    }
  }

  Score score() {
    double mafs = 0;
    int right = 0;
    int wrong = 0;
    Map<String, Map<Thing, Integer>> byKey = new HashMap<>();
    for (Entry entry : entries) {
      for (JobMatcher.Result result : entry.job.results().subList(0, entry.written.size())) {
        Match match = result.match();
        mafs++;
        right += entry.truth.niin.equals(match.niin()) ? 1 : 0;
        wrong += match.niin() == null || entry.truth.niin.equals(match.niin()) ? 0 : 1;
        byKey
            .computeIfAbsent(match.partKey(), key -> new HashMap<>())
            .merge(entry.truth, 1, Integer::sum);
      }
    }
    Map<Thing, Integer> largest = new HashMap<>();
    double owned = 0;
    for (Map<Thing, Integer> counts : byKey.values()) {
      var owner = Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
      largest.merge(owner.getKey(), owner.getValue(), Math::max);
      owned += owner.getValue();
    }
    double gathered = largest.values().stream().mapToInt(count -> count).sum();
    return new Score(right / mafs, wrong / mafs, gathered / mafs, 1 - owned / mafs);
  }

  private void addSiblings() {
    int serial =
        habits.contains(Habit.CONSECUTIVE_NUMBERS)
            ? 40_000 + things.size()
            : 10_000 + random.nextInt(40) * 2_000 + things.size();
    String stem = List.of("", "MS", "74A", "HYD-", "0").get(random.nextInt(5)) + serial;
    String cage = Integer.toString(10_007 + 1_111 * random.nextInt(8));
    String wuc = Integer.toString(11_000 + random.nextInt(60_000));
    int first = List.of(1, 1, 9, 101).get(random.nextInt(4));
    int last = first + random.nextInt(4);
    for (int dash = first; dash <= last; dash++) {
      Thing thing = new Thing(stem + "-" + dash, "01" + (1_000_000 + things.size()), cage, wuc);
      things.add(thing);
      if (random.nextDouble() < 0.7 && !habits.contains(Habit.NO_CATALOG)) {
        records.catalog(thing.number + " niin=" + thing.niin + " cage=" + cage + " wuc=" + wuc);
      }
    }
  }

  private void addJob(Thing removed, Thing subPart, Thing seal) {
    List<String> written = new ArrayList<>(List.of(write(removed)));
    double inducted = habits.contains(Habit.ORDERS_AFTER_INDUCTION) ? 9 : 12 + random.nextInt(40);
    Records.Job job = records.job().onAircraft(hour(8), "R", written.get(0));
    boolean repaired = random.nextDouble() < 0.6;
    if (repaired && random.nextDouble() < 0.9) {
      written.add(habits.contains(Habit.SHOP_COPIES_SPELLING) ? written.get(0) : write(removed));
      job.inShop(hour(inducted), written.get(1));
    }
    if (!habits.contains(Habit.NO_SUPPLY)) {
      if (random.nextDouble() < (habits.contains(Habit.MANY_ORDERS_LOST) ? 0.6 : 0.97)) {
        job.ordered(hour(10), "niin=" + removed.niin);
      }
      if (repaired && random.nextBoolean()) {
        job.ordered(hour(inducted + 2 + random.nextInt(70)), "niin=" + subPart.niin);
      }
      if (habits.contains(Habit.SEALS_ORDERED_TOO) && random.nextDouble() < 0.3) {
        job.ordered(hour(10), "niin=" + seal.niin);
      }
    }
    entries.add(new Entry(job, removed, written));
  }

  private double hour(double hour) {
    return habits.contains(Habit.DATES_ONLY) ? 24 * Math.floor(hour / 24) : hour;
  }

  private String write(Thing thing) {
    return (random.nextInt(4) == 0 ? damage(thing.number) : thing.number)
        + (habits.contains(Habit.NO_CAGE) ? "" : " cage=" + thing.cage)
        + (habits.contains(Habit.NO_WUC) ? "" : " wuc=" + thing.wuc);
  }

  private String damage(String number) {
    String damaged = number;
    while (damaged.equals(number)) {
      int at = random.nextInt(number.length() - 1);
      StringBuilder text = new StringBuilder(number);
      damaged =
          switch (random.nextInt(8)) {
            case 0 -> text.deleteCharAt(at).toString();
            case 1 -> text.deleteCharAt(at).insert(at + 1, number.charAt(at)).toString();
            case 2 -> text.replace(at, at + 1, Integer.toString(random.nextInt(10))).toString();
            case 3 -> number.replace('0', 'O').replace('1', 'I');
            case 4 -> number.replace("-", "");
            case 5 -> number.replace('-', ' ');
            case 6 -> "P/N " + number;
            default -> number.replaceFirst("^0+", "");
          };
    }
    return damaged;
  }
}
