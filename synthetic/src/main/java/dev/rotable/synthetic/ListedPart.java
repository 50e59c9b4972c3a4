package dev.rotable.synthetic;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A manufacturer's part number with its CAGE, which is empty where it is not known. */
public record ListedPart(String partNumber, String cage) {
  /** A separator beside a letter divides nothing: MS21902-D5 and MS21902D5 are one part. */
  private static final Pattern IDLE_SEPARATOR = Pattern.compile("(?<=[A-Z])[- ]|[- ](?=[A-Z])");

  static List<ListedPart> distinctNumbers(List<ListedPart> parts) {
    Set<String> seen = new HashSet<>();
    return parts.stream()
        .filter(
            part ->
                !part.partNumber.isBlank()
                    && seen.add(IDLE_SEPARATOR.matcher(part.partNumber).replaceAll("")))
        .toList();
  }
}
