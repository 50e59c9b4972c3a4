package dev.rotable.cli.cost;

import dev.rotable.cli.output.Rows;
import dev.rotable.models.cost.ComponentCost;
import dev.rotable.models.cost.CostEstimate;
import dev.rotable.models.cost.Element;
import dev.rotable.models.cost.WhatIf;
import dev.rotable.studies.cost.CostStudy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The three columns of a what-if: baseline, proposal and the difference between them. */
final class Comparison {
  private record Line(String name, ToDoubleFunction<CostEstimate> measure) {}

  private record Pair(ComponentCost named, double baseline, double proposal) {
    Pair plus(Pair other) {
      return new Pair(named, baseline + other.baseline, proposal + other.proposal);
    }

    double difference() {
      return proposal - baseline;
    }
  }

  private Comparison() {}

  /** Leaves out a cost that no input gives on either side. */
  static Rows totals(CostStudy study, WhatIf whatIf) {
    var lines = new ArrayList<Line>();
    for (Element element : Element.values()) {
      lines.add(new Line(element.key(), side -> side.annual().of(element).total()));
    }
    lines.add(new Line("material_cost", side -> side.annual().material()));
    lines.add(new Line("labor_cost", side -> side.annual().labor()));
    lines.add(new Line("other_cost", side -> side.annual().other()));
    lines.add(new Line("total_cost", side -> side.annual().total()));
    lines.add(new Line("present_value", CostEstimate::presentValue));
    lines.add(new Line("spares_investment", CostEstimate::sparesInvestment));
    Set<String> unknown = CostAnswer.blanks(study.unknowns(whatIf.baseline()));
    unknown.retainAll(CostAnswer.blanks(study.unknowns(whatIf.proposal())));
    lines.removeIf(
        line ->
            unknown.contains(line.name())
                && line.measure().applyAsDouble(whatIf.baseline()) == 0
                && line.measure().applyAsDouble(whatIf.proposal()) == 0);
    return Rows.of(lines)
        .column("cost", Line::name)
        .column("baseline", line -> line.measure().applyAsDouble(whatIf.baseline()))
        .column("proposal", line -> line.measure().applyAsDouble(whatIf.proposal()))
        .column(
            "difference",
            line ->
                line.measure().applyAsDouble(whatIf.proposal())
                    - line.measure().applyAsDouble(whatIf.baseline()))
        .build();
  }

  /** The components whose cost differs, the largest difference first. */
  static Rows components(WhatIf whatIf) {
    var pairs = new LinkedHashMap<List<String>, Pair>();
    for (ComponentCost cost : whatIf.baseline().components()) {
      pairs.put(key(cost), new Pair(cost, cost.annual().total(), 0));
    }
    for (ComponentCost cost : whatIf.proposal().components()) {
      pairs.merge(key(cost), new Pair(cost, 0, cost.annual().total()), Pair::plus);
    }
    List<Pair> changed =
        pairs.values().stream()
            .filter(pair -> pair.difference() != 0)
            .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.difference())))
            .toList();
    return CostTables.identified(changed, Pair::named)
        .column("baseline", Pair::baseline)
        .column("proposal", Pair::proposal)
        .column("difference", Pair::difference)
        .build();
  }

  private static List<String> key(ComponentCost cost) {
    return List.of(cost.aircraftType(), cost.component().asn(), cost.component().partKey());
  }
}
