package dev.rotable.bench;

import dev.rotable.ingest.read.Table;
import dev.rotable.models.lateral.Aircraft;
import dev.rotable.models.lateral.Base;
import dev.rotable.models.lateral.Depot;
import dev.rotable.models.lateral.Network;
import dev.rotable.models.lateral.Part;
import dev.rotable.models.lateral.Policy;
import dev.rotable.models.lateral.Transit;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The case of examples/c141/scenario.yaml, built without the command so that it can be timed. */
final class Airlift {
  private final List<Table.Row> parts = rows("parts.csv");
  private final List<Table.Row> bases = rows("bases.csv");
  private final List<Table.Row> sorties = rows("sorties.csv");
  private final List<String> baseNames = bases.stream().map(row -> row.text("base")).toList();

  Network network() {
    List<Table.Row> hours = rows("transit-hours.csv");
    return new Network(
        parts.stream().map(Airlift::part).toList(),
        bases.stream().map(this::base).toList(),
        new Transit(bases.size(), (from, to) -> hours.get(from).number(baseNames.get(to))),
        rows("aircraft.csv").stream().map(this::aircraft).toList(),
        720,
        0.25);
  }

  Policy policy() {
    OptionalDouble never = OptionalDouble.empty();
    Depot depot = new Depot(stock("kit"), 48, 7 * 24, Base.UNLIMITED, never);
    return new Policy(depot, OptionalDouble.of(24), never, Optional.empty());
  }

  private static Part part(Table.Row row) {
    double rate = row.number("demands_per_flight_hour");
    double atBase = row.number("base_repair_probability");
    double hours = row.number("repair_hours");
    return new Part(row.text("part"), "", rate, 1, atBase, hours, hours, 0, 0);
  }

  private Base base(Table.Row row) {
    List<Integer> stock = stock(row.optionalText("stock").orElse("none"));
    return new Base(row.text("base"), stock, row.bool("can_repair") ? Base.UNLIMITED : 0);
  }

  private List<Integer> stock(String name) {
    return parts.stream()
        .map(
            row ->
                switch (name) {
                  case "none" -> 0;
                  case "kit_less_aa" -> row.integer("kit") - row.integer("aa");
                  default -> row.integer(name);
                })
        .toList();
  }

  private Aircraft aircraft(Table.Row row) {
    String name = row.text("aircraft");
    return new Aircraft(
        name,
        row.number("first_takeoff_hour"),
        sorties.stream()
            .filter(sortie -> sortie.text("aircraft").equals(name))
            .map(this::sortie)
            .toList());
  }

  private Aircraft.Sortie sortie(Table.Row row) {
    int base = baseNames.indexOf(row.text("arrival_base"));
    return new Aircraft.Sortie(base, row.number("flight_hours"), row.number("ground_hours"));
  }

  private static List<Table.Row> rows(String file) {
    return Table.read(Path.of(System.getProperty("rotable.home"), "examples", "c141", file)).rows();
  }
}
