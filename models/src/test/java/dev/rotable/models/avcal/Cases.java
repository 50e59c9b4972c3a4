package dev.rotable.models.avcal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;

/** Figures 2 and 3 of Parsons (1989), and shorthand for other cases. */
final class Cases {
  static final LocalDate START = LocalDate.of(2024, 1, 1);
  static final Parent JET = Parent.aircraft("JET");

  static final Scenario FIGURE_2_STOCK = new Scenario("figure 2", Map.of("1", 2L, "3", 2L));
  static final Scenario FIGURE_3_STOCK =
      new Scenario("figure 3", Map.of("4", 7L, "6", 1L, "8", 4L, "10", 1L));

  private Cases() {}

  static Operation figure2() {
    return new Operation(
        new Indenture(
            List.of(part("1", 0.1, 0), subPart("2", 1, 0), subPart("3", 1, 0)),
            List.of(
                new Link("1", Parent.aircraft("A"), 0.01, 1),
                in("2", "1", 0.1, 1),
                in("3", "1", 0.6, 0.5))),
        List.of(type("A", 1000 / 90.0)));
  }

  static Operation figure3() {
    return new Operation(
        new Indenture(
            List.of(
                part("4", 0, 16.2),
                subPart("5", 1, 0),
                subPart("6", 0.0769, 26.7),
                subPart("7", 1, 0),
                subPart("8", 1, 0),
                subPart("9", 0, 19.5),
                subPart("10", 1, 0),
                subPart("11", 1, 0),
                subPart("12", 1, 0),
                subPart("13", 1, 0)),
            List.of(
                new Link("4", Parent.aircraft("1"), 0.003003, 1),
                new Link("4", Parent.aircraft("2"), 0.027002, 1),
                new Link("4", Parent.aircraft("3"), 0.011097, 1),
                in("5", "4", 0.020408, 1),
                in("6", "4", 0.714285, 0.9142),
                in("7", "4", 0.061224, 0.3333),
                in("8", "6", 0.657142, 0.6923),
                in("9", "6", 0.114285, 0.75),
                in("10", "6", 0.714285, 0.6111),
                in("11", "9", 0.25, 1),
                in("12", "9", 0.25, 1),
                in("13", "9", 0.75, 0.6666))),
        List.of(type("1", 4), type("2", 10), type("3", 24)));
  }

  /** One jet sortie a day. */
  static Operation jet(List<Part> parts, Link... links) {
    return new Operation(new Indenture(parts, List.of(links)), List.of(type("JET", 1)));
  }

  /** Twelve parts with shared parents on two aircraft types. */
  static Operation randomOperation(Random random) {
    List<Part> parts = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int index = 0; index < 12; index++) {
      String key = "P" + index;
      double bcmRate = random.nextInt(3) == 0 ? 1 : random.nextDouble() / 2;
      double repairDays = random.nextInt(4) == 0 ? 150 : random.nextInt(20);
      parts.add(index < 3 ? part(key, bcmRate, repairDays) : subPart(key, bcmRate, repairDays));
      for (String type : List.of("A", "B")) {
        if (index < 3 || random.nextInt(6) == 0) {
          links.add(new Link(key, Parent.aircraft(type), random.nextDouble() / 5, halts(random)));
        }
      }
      for (int parent = 0; parent < index; parent++) {
        if (index >= 3 && random.nextInt(4) == 0) {
          links.add(in(key, "P" + parent, random.nextDouble(), halts(random)));
        }
      }
    }
    return new Operation(new Indenture(parts, links), List.of(type("A", 1), type("B", 2)));
  }

  static Scenario randomStock(Operation operation, Random random) {
    Map<String, Long> levels = new HashMap<>();
    operation.parts().forEach(part -> levels.put(part.key(), (long) random.nextInt(8)));
    return new Scenario("random", levels);
  }

  static Part part(String key, double bcmRate, double repairDays) {
    Category category =
        bcmRate == 1 ? Category.AIRCRAFT_REMOVED_CONSUMABLE : Category.AIRCRAFT_REMOVED_REPAIRABLE;
    return new Part(key, category, bcmRate, repairDays);
  }

  static Part subPart(String key, double bcmRate, double repairDays) {
    return new Part(key, part(key, bcmRate, 0).category().aimdRemoved(), bcmRate, repairDays);
  }

  static Link in(String child, String parent, double removalRate, double repairsPerDemand) {
    return new Link(child, Parent.part(parent), removalRate, repairsPerDemand);
  }

  static AircraftType type(String name, double sortiesPerDay) {
    return new AircraftType(name, OptionalInt.empty(), sortiesPerDay);
  }

  private static double halts(Random random) {
    return 1.0 / (1 + random.nextInt(3));
  }
}
