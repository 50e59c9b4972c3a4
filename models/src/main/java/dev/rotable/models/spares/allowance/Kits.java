package dev.rotable.models.spares.allowance;

import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import dev.rotable.models.spares.SiteSummary;
import dev.rotable.models.spares.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** A site's stock in the forms in which ACIM reports a kit. */
final class Kits {
  private Kits() {}

  /** With a level for each of the site's own parts, and for any other that either stock holds. */
  static Kit of(Outlook outlook, Stock stock, Stock other) {
    Problem problem = outlook.problem();
    Site site = problem.sites().get(0);
    List<Kit.Level> levels = new ArrayList<>();
    double unstocked = 0;
    for (int i = 0; i < outlook.prospects.size(); i++) {
      Prospect part = outlook.prospects.get(i);
      int units = stock.levels()[i];
      if (Outlook.isOwn(part) || units > 0 || other.levels()[i] > 0) {
        int serving = part.serving(units, stock.isOnHand());
        levels.add(
            new Kit.Level(
                problem.items().get(i),
                site,
                units,
                part.forecast().unitsPerYear(),
                part.shortfall().backorders(0),
                part.shortfall().backorders(serving),
                1 - part.shortfall().unitsUnfilled(serving)));
        unstocked += units == 0 ? part.price() : 0;
      }
    }
    Tally tally = outlook.tally(stock);
    Performance whole = outlook.predict(stock);
    Sweep.Totals totals = totals(outlook, stock);
    SiteSummary summary =
        new SiteSummary(
            site,
            1,
            0,
            0,
            0,
            levels.size(),
            (int) totals.itemsStocked(),
            totals.units(),
            whole.cost(),
            Math.round(unstocked * 100) / 100.0,
            whole.fillRate(),
            tally.unitsUnfilled * Outlook.DAYS_A_YEAR,
            whole.backorders(),
            OptionalDouble.of(whole.availability()),
            OptionalDouble.of(
                outlook.evidence.grounding.availability(
                    0, tally.essentialOrders * problem.mttrDays())));
    return new Kit(
        whole.cost(),
        whole.availability(),
        whole.backorders(),
        whole.responseDays(),
        whole.fillRate(),
        List.copyOf(levels),
        List.of(summary));
  }

  static Sweep.Totals totals(Outlook outlook, Stock stock) {
    Performance whole = outlook.predict(stock);
    return new Sweep.Totals(
        whole.cost(),
        whole.availability(),
        whole.backorders(),
        whole.fillRate(),
        Arrays.stream(stock.levels()).asLongStream().sum(),
        Arrays.stream(stock.levels()).filter(level -> level > 0).count());
  }
}
