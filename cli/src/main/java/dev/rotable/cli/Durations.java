package dev.rotable.cli;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Reads a duration such as {@code 30s}, {@code 15m}, {@code 1h} or {@code PT1H30M}. */
final class Durations implements CommandLine.ITypeConverter<Duration> {
  private static final Pattern SHORT = Pattern.compile("(\\d{1,6}) ?(ms|s|m|min|h|d)");
  private static final Map<String, ChronoUnit> UNITS =
      Map.of(
          "ms",
          ChronoUnit.MILLIS,
          "s",
          ChronoUnit.SECONDS,
          "m",
          ChronoUnit.MINUTES,
          "min",
          ChronoUnit.MINUTES,
          "h",
          ChronoUnit.HOURS,
          "d",
          ChronoUnit.DAYS);

  @Override
  public Duration convert(String text) {
    Matcher words = SHORT.matcher(text);
    try {
      Duration duration =
          words.matches()
              ? Duration.of(
                  Long.parseLong(words.group(1)), requireNonNull(UNITS.get(words.group(2))))
              : Duration.parse(text);
      if (duration.toMillis() >= 100) {
        return duration;
      }
    } catch (DateTimeParseException e) {
      // Refused below.
    }
    throw new CommandLine.TypeConversionException(
        "'" + text + "' (must be a duration of 100ms or more, such as 30s, 15m, 1h or 1d)");
  }
}
