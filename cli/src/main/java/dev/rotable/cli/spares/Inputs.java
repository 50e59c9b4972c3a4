package dev.rotable.cli.spares;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.cli.settings.Choices;
import dev.rotable.cli.settings.Flag;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe a problem. Each replaces the scenario key of the same name. */
final class Inputs {
  static final Range DAYS = Range.from(0, 10_000);
  static final Range FACTOR = Range.from(0.001, 1000);
  static final Range SYSTEMS = Range.from(0.001, 1_000_000);
  static final Range PROTECTION = Range.between(0, 1);
  static final Range TARGET =
      new Range(value -> value > 0 && value <= 1, "more than 0 and at most 1, such as 0.85");

  @Option(
      names = "--items",
      paramLabel = "FILE",
      description = "A table of items, in place of the store.")
  private @Nullable Path items;

  @Option(
      names = "--target",
      paramLabel = "AVAILABILITY",
      description = "The availability to reach, such as 0.85.")
  private @Nullable Double target;

  @Option(
      names = "--budget",
      paramLabel = "DOLLARS",
      description = "The most that the whole kit may cost.")
  private @Nullable Double budget;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "optimal (the default), or marginal: ACIM's own.")
  private @Nullable Method method;

  @Option(
      names = "--resupply-days",
      paramLabel = "DAYS",
      description = "The time to resupply a user site.")
  private @Nullable Double resupplyDays;

  @Option(
      names = "--mttr-days",
      paramLabel = "DAYS",
      description = "The time to restore a system when the spare is at hand (default: 0).")
  private @Nullable Double mttrDays;

  @Option(
      names = "--systems",
      paramLabel = "N",
      description = "Aircraft or other systems at each user site.")
  private @Nullable Double systems;

  @Option(
      names = "--operating-level",
      paramLabel = "FACTOR",
      description = "Multiplies every demand rate.")
  private @Nullable Double operatingLevel;

  @Option(
      names = "--compare",
      paramLabel = "POLICY",
      description = "Set the kit beside that of flsip, protection, avcal or given.")
  private @Nullable String compare;

  @Option(
      names = "--protection",
      paramLabel = "P",
      description = "The level of the policy protection, such as 0.95.")
  private @Nullable Double protection;

  @Option(names = "--levels", paramLabel = "FILE", description = "The table of the policy given.")
  private @Nullable Path levels;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description =
          "pure (the default) starts from nothing, enhanced adds to the compared levels, fixed"
              + " keeps them.")
  private @Nullable Mode mode;

  @Option(
      names = "--pipelines",
      paramLabel = "KIND",
      description = "two-moment (the default) or poisson.")
  private @Nullable String pipelines;

  @Option(
      names = "--counting",
      paramLabel = "KIND",
      description =
          "Availability of each-system (the default), or of all-systems of a site together.")
  private @Nullable String counting;

  /** The modes that a user can name. */
  enum Mode {
    PURE,
    ENHANCED,
    FIXED;

    Site.Mode ofSite() {
      return Site.Mode.valueOf(name());
    }
  }

  Optional<Path> items(Section file) {
    return Flag.path(items, file, "items");
  }

  Optional<Path> levels(Section file) {
    return Flag.path(levels, file, "levels");
  }

  /** A goal on the command line replaces the file's whole goal. */
  Goal goal(Section file) {
    Goal inFile =
        new Goal(
            file.optionalNumber("target", TARGET),
            file.optionalNumber("budget", Range.NON_NEGATIVE));
    Goal flagged =
        new Goal(
            new Flag("--target", target).number(TARGET),
            new Flag("--budget", budget).number(Range.NON_NEGATIVE));
    return flagged.equals(Goal.NONE) ? inFile : flagged;
  }

  Method method(Section file) {
    return requireNonNullElse(method, file.choice("method", Method.OPTIMAL));
  }

  Mode mode(Section file) {
    return requireNonNullElse(mode, file.choice("mode", Mode.PURE));
  }

  Problem.Pipelines pipelines(Section file) {
    return choice("--pipelines", pipelines, file.choice("pipelines", Problem.Pipelines.TWO_MOMENT));
  }

  Problem.Counting counting(Section file) {
    return choice("--counting", counting, file.choice("counting", Problem.Counting.EACH_SYSTEM));
  }

  OptionalDouble resupplyDays(Section file) {
    return number(file, "resupply_days", resupplyDays, DAYS);
  }

  OptionalDouble mttrDays(Section file) {
    return number(file, "mttr_days", mttrDays, DAYS);
  }

  OptionalDouble systems(Section file) {
    return number(file, "systems", systems, SYSTEMS);
  }

  OptionalDouble operatingLevel(Section file) {
    return number(file, "operating_level", operatingLevel, FACTOR);
  }

  OptionalDouble protection(Section file) {
    return number(file, "protection", protection, PROTECTION);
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
                    new Flag("--protection", protection).number(PROTECTION),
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

  /** The constant with this name, in any case and with hyphens or underscores. */
  static <E extends Enum<E>> E choice(String flag, @Nullable String text, E fallback) {
    if (text == null) {
      return fallback;
    }
    Choices<E> choices = Choices.like(fallback);
    String allowed = choices.description().replace('_', '-');
    return choices
        .find(text)
        .orElseThrow(
            () -> new InvalidInputException(flag + " is " + text + " (must be " + allowed + ")"));
  }

  private static OptionalDouble number(
      Section file, String key, @Nullable Double flag, Range range) {
    return new Flag("--" + key.replace('_', '-'), flag).number(file, key, range);
  }
}
