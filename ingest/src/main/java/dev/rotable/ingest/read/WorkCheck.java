package dev.rotable.ingest.read;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.schemas.internal.WorkWords;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Tells what is assumed of the work in a log, and asks for what its words mean. */
record WorkCheck(Sample sample, Mappings mappings) {
  private static final int VALUES_LISTED = 8;

  void tell(Consumer<String> notices, Consumer<Doubt> doubts) {
    ColumnMapping mapping = mappings.ofHeader();
    LogHeaders.Deed deed = mapping.deed().orElse(null);
    if (deed == LogHeaders.Deed.FAULT) {
      notices.accept(
          "Each row is read as a report of a fault, and counts as a failure but no removal.");
    } else if (deed == LogHeaders.Deed.REMOVAL && !mapping.has("reason")) {
      notices.accept(
          "Each row is read as a removal. Nothing gives its reason, so all count as unscheduled."
              + " If a column does, give the file columns: {reason: YOUR HEADER} under files in"
              + " rotable.yaml.");
    } else if (deed == null && !mapping.has("action_taken") && knowsNoReason()) {
      doubts.accept(unknownReasons(mapping.headersOf("reason")));
    }
  }

  private boolean knowsNoReason() {
    List<Cell> reasons = sample.of("reason", mappings);
    return !reasons.isEmpty()
        && Sample.share(reasons, reason -> WorkWords.ofReason(reason.text()).isPresent()) == 0;
  }

  private Doubt unknownReasons(List<String> headers) {
    Map<String, String> blanks = new LinkedHashMap<>();
    commonestUnder(headers.get(0)).stream()
        .limit(VALUES_LISTED)
        .forEach(value -> blanks.put(value, ""));
    return new Doubt(
        "the values of %s are not known. Say what each means: %s."
            .formatted(Refusals.listed(headers), WorkWords.MEANINGS),
        FileRule.NONE.withValues("reason", blanks),
        true);
  }

  private List<String> commonestUnder(String header) {
    return sample.under(header).stream()
        .collect(groupingBy(Cell::text, TreeMap::new, counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }
}
