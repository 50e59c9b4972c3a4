package dev.rotable.ingest.read;

import dev.rotable.ingest.read.internal.FileRule;
import java.util.List;
import java.util.Optional;

/** What a header that stands for no column is needed for all the same. */
final class OtherUse {
  private OtherUse() {}

  /** A word or two for people; empty if the header is ignored. */
  static Optional<String> of(String header, ColumnMapping mapping, FileRule rule) {
    if (ColumnMapping.indexOf(rule.key(), header) >= 0) {
      return Optional.of("key");
    }
    if (ColumnMapping.indexOf(rule.fillDown(), header) >= 0) {
      return Optional.of("filled down");
    }
    int index = mapping.headers().indexOf(header);
    if (mapping.spareDates().stream().anyMatch(indexes -> indexes[0] == index)) {
      return Optional.of("date of rows that have no other");
    }
    return ColumnMapping.indexOf(List.copyOf(rule.only().keySet()), header) >= 0
        ? Optional.of("filter")
        : Optional.empty();
  }
}
