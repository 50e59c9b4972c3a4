package dev.rotable.ingest.load;

import dev.rotable.ingest.log.internal.HeldFile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Folders that differ only by a date or a number, such as {@code 2024-05-01} and {@code
 * 2024-05-02}. They hold one export after another, and are not one folder that was moved or copied.
 */
final class DatedFolders {
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)\\d+|(?<![a-z])(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?"
              + "|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?"
              + "|mon|tue|wed|thu|fri|sat|sun|(mon|tues|wednes|thurs|fri|satur|sun)day)(?![a-z])");

  private final Map<String, Dating> byPath = new HashMap<>();

  private record Dating(String series, String date) {}

  boolean areOneSeries(HeldFile one, HeldFile other) {
    return dating(one).series().equals(dating(other).series());
  }

  /** Whether the paths agree from the last date on, as in {@code old/2024-05-01/flights.csv}. */
  boolean haveSameDate(HeldFile one, HeldFile other) {
    return dating(one).date().equals(dating(other).date());
  }

  private Dating dating(HeldFile file) {
    return byPath.computeIfAbsent(
        file.path(),
        path -> new Dating(DATE.matcher(file.folder()).replaceAll("*"), fromLastDate(file)));
  }

  /** From the start of the first of the last dated folders, so {@code 2024/05/01} is one date. */
  private static String fromLastDate(HeldFile file) {
    String[] folders = file.folder().replaceAll("[/\\\\]$", "").split("[/\\\\]", -1);
    int start = folders.length;
    while (start > 0 && !DATE.matcher(folders[start - 1]).find()) {
      start--;
    }
    while (start > 0 && DATE.matcher(folders[start - 1]).find()) {
      start--;
    }
    return String.join("/", Arrays.copyOfRange(folders, start, folders.length));
  }
}
