package dev.rotable.ingest.read;

import com.google.common.base.Strings;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Spelling;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A date that stands in several columns: year, month and day, or a date and a time of day. */
final class DateParts {
  private static final List<Pattern> PARTS =
      Stream.of("year|yr|yyyy", "month|mon|mth|mo|mm", "day|dayofmonth|dom|dd")
          .map(Pattern::compile)
          .toList();

  private DateParts() {}

  /** The indexes of the headers for a year, a month and perhaps a day; empty without the two. */
  static int[] among(List<String> headers) {
    List<String> keys = headers.stream().map(HeaderAliases::key).toList();
    int[] found =
        PARTS.stream()
            .mapToInt(
                part ->
                    IntStream.range(0, keys.size())
                        .filter(i -> part.matcher(keys.get(i)).matches())
                        .findFirst()
                        .orElse(-1))
            .takeWhile(index -> index >= 0)
            .toArray();
    return found.length < 2 ? new int[0] : found;
  }

  /** The headers that the settings list, with the year first if their names show which it is. */
  static int[] inOrder(int[] listed, List<String> headers) {
    int[] named = among(Arrays.stream(listed).mapToObj(headers::get).toList());
    return IntStream.concat(Arrays.stream(named), IntStream.range(0, listed.length))
        .distinct()
        .map(i -> listed[i])
        .toArray();
  }

  /** One cell for a year, month, day, hour and minute, as far as they go, or a date and a time. */
  static Cell joined(List<Cell> parts) {
    List<String> texts =
        parts.stream()
            .map(part -> part.isAbsent() ? "" : Spelling.withoutZeroFraction(part.text()))
            .toList();
    if (!texts.get(0).matches("\\d{4}|\\d\\d")) {
      // Beside a month such as 2024-01, the year may be empty or read FY24.
      return texts.get(1).matches("\\d{4}[-/]\\d.*")
          ? parts.get(1)
          : dateAndTime(texts.get(0), texts.subList(1, texts.size()));
    }
    String month = texts.get(1);
    if (month.matches("\\d{5,}|\\w+[-/. ]\\w+.*")) {
      // The month is a date by itself, such as 2024-01, and the year only repeats it.
      return parts.get(1);
    }
    int written = Integer.parseInt(texts.get(0));
    int year = written >= 100 ? written : written + (written >= 70 ? 1900 : 2000);
    String date = year + "-" + month + "-" + (texts.size() > 2 ? texts.get(2) : "1");
    return dateAndTime(date, texts.subList(Math.min(3, texts.size()), texts.size()));
  }

  private static Cell dateAndTime(String date, List<String> clock) {
    if (date.isEmpty() || clock.isEmpty() || clock.get(0).isEmpty()) {
      return Cell.of(date);
    }
    String time = clock.get(0);
    if (clock.size() > 1) {
      time += ":" + Strings.padStart(clock.get(1), 2, '0');
    } else if (time.matches("\\d{1,3}")) {
      time = Strings.padStart(time, 4, '0');
    }
    return Cell.of(date.replaceFirst("[ T]00:00(:00)?Z?$", "") + " " + time);
  }
}
