package dev.rotable.analytics.spares;

import dev.rotable.models.internal.ObservedDays;
import dev.rotable.models.spares.Acim;
import dev.rotable.models.spares.CurvePoint;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Solution;
import dev.rotable.models.spares.allowance.Assumptions;
import dev.rotable.models.spares.allowance.Purchase;
import dev.rotable.models.spares.allowance.SiteRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One site's rows. */
final class Recommendation {
  private static final int CURVE_POINTS = 30;

  private final Stockroom room;
  private final SiteRecord record;
  private final SparesSettings settings;
  private final @Nullable String site;
  private final List<SparesRow> rows = new ArrayList<>();
  private @Nullable Double gap;
  private @Nullable String refusal;

  private Recommendation(Stockroom room, SparesSettings settings) {
    this.room = room;
    this.record = room.record();
    this.settings = settings;
    site = record.name().isEmpty() ? null : record.name();
  }

  static void write(Stockroom room, SparesSettings settings, Consumer<SparesRow> out) {
    new Recommendation(room, settings).write(out);
  }

  private void write(Consumer<SparesRow> out) {
    if (record.days() < ObservedDays.FEWEST_FOR_A_RATE) {
      refusal =
          String.format(
              Locale.ROOT,
              "The demands cover only %d %s, and a demand rate needs at least %d. Load a longer"
                  + " history, or state the period under coverage in the settings",
              record.days(),
              record.days() == 1 ? "day" : "days",
              ObservedDays.FEWEST_FOR_A_RATE);
    } else if (record.canBeStocked()) {
      try {
        recommend();
      } catch (IllegalArgumentException e) {
        // One site's absurd price or quantity must not cost the analyst the whole run.
        rows.clear();
        refusal = e.getMessage();
      }
    }
    Assumptions assumed = settings.assumptions();
    out.accept(
        new SparesRow.OfSite(
            site,
            record.days(),
            record.aircraft().isPresent() ? record.aircraft().getAsDouble() : null,
            record.hasAllowance(),
            assumed.resupplyDays(),
            assumed.mttrDays(),
            assumed.operatingLevel(),
            assumed.shopWeight(),
            settings.target(),
            settings.budget(),
            gap,
            refusal));
    for (int i = 0; i < record.parts().size(); i++) {
      out.accept(SparesRow.OfPart.of(site, record.parts().get(i), room.unratedDemands().get(i)));
    }
    rows.forEach(out);
  }

  private void recommend() {
    if (settings.target() != null && record.aircraft().isEmpty()) {
      refusal =
          "spares.target needs the number of aircraft: name them on the flights, or set"
              + " spares.aircraft";
      return;
    }
    Problem problem = record.problem(settings.assumptions());
    Acim model = Acim.of(problem);
    Kit yardstick = model.comparison().orElseThrow();
    Goal asked = new Goal(optional(settings.target()), optional(settings.budget()));
    Solution solution =
        asked.equals(Goal.NONE)
            ? model.solveSparingly(yardstick.cost(), Method.OPTIMAL)
            : model.solve(asked, Method.OPTIMAL);
    gap = solution.gap().orElseThrow();
    Kit chosen = solution.kit();
    Kit present = record.presentKit(problem);
    for (int i = 0; i < chosen.levels().size(); i++) {
      rows.add(SparesRow.OfLevel.of(site, present.levels().get(i), chosen.levels().get(i)));
    }
    Purchase.list(present, chosen).forEach(line -> rows.add(SparesRow.OfPurchase.of(site, line)));
    mark(record.hasAllowance() ? "present" : "avcal_rule", yardstick);
    mark("recommended", chosen);
    for (CurvePoint point :
        model.efficientCurve(Math.max(yardstick.cost(), chosen.cost()), CURVE_POINTS)) {
      rows.add(
          new SparesRow.OfKit(
              site, "efficient", point.cost(), point.availability(), point.responseDays(), null));
    }
  }

  private void mark(String name, Kit kit) {
    rows.add(
        new SparesRow.OfKit(
            site, name, kit.cost(), kit.availability(), kit.responseDays(), kit.fillRate()));
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
