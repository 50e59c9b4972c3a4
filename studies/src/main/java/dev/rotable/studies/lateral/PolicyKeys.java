package dev.rotable.studies.lateral;

import dev.rotable.cli.settings.Flag;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.lateral.Base;
import dev.rotable.models.lateral.Depot;
import dev.rotable.models.lateral.Policy;
import dev.rotable.schemas.InvalidInputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The supply policy of a scenario file, with what the question sets laid over each key. */
record PolicyKeys(
    @Nullable String lateralDelay,
    @Nullable Double orderShipDays,
    @Nullable String depotStock,
    @Nullable String cannibalize,
    @Nullable String centralRepair) {
  private static final String NONE = "none";
  private static final Range DAYS = Range.from(0, 36_500);

  /** A flag also holds its factor of the experiment at that one level. */
  Treatments treatments(Section keys, Scenario scenario) {
    Section depot = keys.section("depot");
    Section levels = keys.section("experiment");
    OptionalDouble delay =
        setting("--lateral-delay-hours", lateralDelay, keys, "lateral_delay_hours").hours();
    double days =
        new Flag("--order-ship-days", orderShipDays)
            .number(keys, "order_ship_days", DAYS)
            .orElseThrow(() -> keys.invalid("order_ship_days", "is missing"));
    Treatments.Stock stock =
        setting("--depot-stock", depotStock, depot, "stock").stock(scenario, "unlimited");

    List<OptionalDouble> delays =
        settings(levels, "lateral_delay_hours").map(Setting::hours).toList();
    List<Double> times = levels.numbers("order_ship_days", DAYS);
    List<Treatments.Stock> stocks =
        settings(levels, "depot_stock").map(each -> each.stock(scenario, NONE)).toList();
    if (levels.keys().isEmpty()) {
      delays = List.of(OptionalDouble.empty(), OptionalDouble.of(24), OptionalDouble.of(72));
      times = List.of(7.0, 15.0);
      stocks = List.of(stock, Setting.flag("", "unlimited").stock(scenario, NONE));
    }
    Policy policy =
        new Policy(
            new Depot(
                stock.units(),
                depot.number("ship_hours", Scenario.HOURS, 48),
                24 * days,
                depot.integer("repair_capacity", Range.POSITIVE, Base.UNLIMITED),
                depot.optionalNumber("procurement_days", DAYS).stream().map(d -> 24 * d).findAny()),
            delay,
            setting(
                    "--cannibalize-hours",
                    cannibalize,
                    keys.section("cannibalization"),
                    "threshold_hours")
                .hours(),
            central(keys.section("central_repair"), scenario));
    Section cannibalization = keys.section("cannibalization");
    if (cannibalize == null
        && !cannibalization.keys().isEmpty()
        && !cannibalization.has("threshold_hours")) {
      throw cannibalization.invalid("threshold_hours", "is missing (must be hours, or none)");
    }
    return new Treatments(
        policy,
        stock.name(),
        levels(lateralDelay, delay, delays),
        levels(orderShipDays, days, times),
        levels(depotStock, stock, stocks));
  }

  private Optional<Policy.CentralRepair> central(Section keys, Scenario scenario) {
    double delayHours = keys.number("delay_hours", Scenario.HOURS, 0);
    Setting name = setting("--central-repair", centralRepair, keys, "base");
    if (name.text.isEmpty() && !keys.keys().isEmpty()) {
      throw keys.invalid("base", "is missing");
    }
    if (name.isNone()) {
      return Optional.empty();
    }
    int base = scenario.bases().index(name.text.orElseThrow(), name.refusal);
    if (scenario.network().bases().get(base).repairCapacity() == 0) {
      throw name.refusal.apply("is " + name.text.get() + ", which cannot repair");
    }
    return Optional.of(new Policy.CentralRepair(base, delayHours));
  }

  private static <T> List<T> levels(@Nullable Object flag, T chosen, List<T> written) {
    return flag != null || written.isEmpty()
        ? List.of(chosen)
        : written.stream().distinct().toList();
  }

  private static Setting setting(String flag, @Nullable String value, Section keys, String key) {
    Setting written = new Setting(keys.optionalText(key), problem -> keys.invalid(key, problem));
    return value == null ? written : Setting.flag(flag, value);
  }

  private static Stream<Setting> settings(Section keys, String key) {
    return keys.texts(key).stream()
        .map(text -> new Setting(Optional.of(text), problem -> keys.invalid(key, problem)));
  }

  /** Text from a flag or a key, and how to refuse it by its place. */
  private record Setting(Optional<String> text, Function<String, InvalidInputException> refusal) {

    static Setting flag(String name, String value) {
      return new Setting(Optional.of(value), text -> new InvalidInputException(name + " " + text));
    }

    boolean isNone() {
      return text.orElse(NONE).equalsIgnoreCase(NONE);
    }

    OptionalDouble hours() {
      if (isNone()) {
        return OptionalDouble.empty();
      }
      double hours;
      try {
        hours = new BigDecimal(text.orElseThrow()).doubleValue();
      } catch (NumberFormatException e) {
        hours = Double.NaN;
      }
      if (!Scenario.HOURS.allows().test(hours)) {
        throw refusal.apply(
            "is %s (must be none, or %s)".formatted(text.get(), Scenario.HOURS.description()));
      }
      return OptionalDouble.of(hours);
    }

    Treatments.Stock stock(Scenario scenario, String fallback) {
      String name = text.orElse(fallback);
      return new Treatments.Stock(name, scenario.parts().stock(name, "", refusal));
    }
  }
}
