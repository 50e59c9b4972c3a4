package dev.rotable.synthetic;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A manufacturer's part number with its CAGE, which is empty where it is not known. */
public record ListedPart(String partNumber, String cage) {
  static List<ListedPart> distinctNumbers(List<ListedPart> parts) {
    Set<String> seen = new HashSet<>();
    return parts.stream()
        .filter(part -> !part.partNumber.isBlank() && seen.add(part.partNumber))
        .toList();
  }
}
