package dev.rotable.studies.spares;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.cli.output.Words;
import dev.rotable.cli.settings.Flag;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.allowance.Objective;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.internal.SparesRanges;
import dev.rotable.studies.spares.SparesQuestion.Mode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a question says of its problem. Each value replaces the scenario key of the same name. */
final class Inputs {

  @Nullable Path items;
  @Nullable Double target;
  @Nullable Double budget;
  @Nullable Double spend;
  @Nullable Objective objective;
  @Nullable Double flightHours;
  @Nullable Double cannibalization;
  @Nullable Method method;
  @Nullable Double resupplyDays;
  @Nullable Double mttrDays;
  @Nullable Double systems;
  @Nullable Double operatingLevel;
  @Nullable String compare;
  @Nullable Double protection;
  @Nullable Path levels;
  @Nullable Mode mode;
  Problem.@Nullable Pipelines pipelines;
  Problem.@Nullable Counting counting;

  Optional<Path> items(Section file) {
    return Flag.path(items, file, "items");
  }

  Optional<Path> levels(Section file) {
    return Flag.path(levels, file, "levels");
  }

  /** The question's goal replaces the file's whole goal. */
  Goal goal(Section file) {
    Goal inFile =
        new Goal(
            file.optionalNumber("target", SparesRanges.TARGET),
            file.optionalNumber("budget", Range.NON_NEGATIVE));
    Goal flagged =
        new Goal(
            new Flag("--target", target).number(SparesRanges.TARGET),
            new Flag("--budget", budget).number(Range.NON_NEGATIVE));
    return hasGoal() ? flagged : inFile;
  }

  /** New money, which is part of the goal. */
  OptionalDouble spend(Section file) {
    OptionalDouble inFile = file.optionalNumber("spend", Range.NON_NEGATIVE);
    OptionalDouble asked =
        hasGoal() ? new Flag("--spend", spend).number(Range.NON_NEGATIVE) : inFile;
    if (asked.isPresent() && goal(file).budget().isPresent()) {
      throw hasGoal()
          ? new InvalidInputException("--spend " + SparesRanges.SPEND_OR_BUDGET + ".")
          : file.invalid("spend", SparesRanges.SPEND_OR_BUDGET);
    }
    return asked;
  }

  private boolean hasGoal() {
    return target != null || budget != null || spend != null;
  }

  Objective objective(Section file, Objective otherwise) {
    return requireNonNullElse(objective, file.choice("objective", otherwise));
  }

  OptionalDouble flightHours(Section file) {
    return number(file, "flight_hours", flightHours, SparesRanges.FLIGHT_HOURS);
  }

  OptionalDouble cannibalization(Section file) {
    return number(file, "cannibalization", cannibalization, SparesRanges.CANNIBALIZATION);
  }

  Method method(Section file) {
    return requireNonNullElse(method, file.choice("method", Method.OPTIMAL));
  }

  /** New money adds to the stock held. */
  Mode mode(Section file) {
    boolean isSpending = spend(file).isPresent();
    Mode asked =
        requireNonNullElse(mode, file.choice("mode", isSpending ? Mode.ENHANCED : Mode.PURE));
    if (isSpending && asked != Mode.ENHANCED) {
      throw new InvalidInputException(
          "--spend adds to the stock held, so it cannot go with the "
              + Words.label(asked)
              + " mode.");
    }
    return asked;
  }

  Problem.Pipelines pipelines(Section file) {
    return requireNonNullElse(pipelines, file.choice("pipelines", Problem.Pipelines.TWO_MOMENT));
  }

  Problem.Counting counting(Section file) {
    return requireNonNullElse(counting, file.choice("counting", Problem.Counting.EACH_SYSTEM));
  }

  OptionalDouble resupplyDays(Section file) {
    return number(file, "resupply_days", resupplyDays, SparesRanges.DAYS);
  }

  OptionalDouble mttrDays(Section file) {
    return number(file, "mttr_days", mttrDays, SparesRanges.DAYS);
  }

  OptionalDouble systems(Section file) {
    return number(file, "systems", systems, SparesRanges.SYSTEMS);
  }

  OptionalDouble operatingLevel(Section file) {
    return number(file, "operating_level", operatingLevel, SparesRanges.FACTOR);
  }

  OptionalDouble protection(Section file) {
    return number(file, "protection", protection, SparesRanges.PROTECTION);
  }

  /** A protection level or a table of levels names its policy, if nothing else does. */
  Optional<String> compare(Section file) {
    Optional<String> named = file.optionalText("compare");
    OptionalDouble level = protection(file);
    Optional<Path> table = levels(file);
    return Optional.ofNullable(compare)
        .or(
            () ->
                implied(
                    new Flag("--protection", protection).number(SparesRanges.PROTECTION),
                    Optional.ofNullable(levels)))
        .or(() -> named)
        .or(() -> implied(level, table));
  }

  private static Optional<String> implied(OptionalDouble protection, Optional<Path> levels) {
    if (protection.isPresent() && levels.isPresent()) {
      throw new InvalidInputException(
          "There is both a protection level and a table of levels. Choose one with --compare.");
    }
    return protection.isPresent() ? Optional.of("protection") : levels.map(unused -> "given");
  }

  private static OptionalDouble number(
      Section file, String key, @Nullable Double flag, Range range) {
    return new Flag("--" + key.replace('_', '-'), flag).number(file, key, range);
  }
}
