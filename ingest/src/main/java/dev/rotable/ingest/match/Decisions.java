package dev.rotable.ingest.match;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The analyst's decisions, by part number. */
final class Decisions {
  private final ListMultimap<String, Decision> byNumber;

  Decisions(List<Decision> decisions) {
    byNumber = Multimaps.index(decisions, Decision::partNumber);
  }

  /** A decision for this very CAGE comes before one for any. */
  Optional<Decision> on(String number, @Nullable String cage) {
    return byNumber.get(number).stream()
        .filter(decision -> decision.cage() == null || decision.cage().equals(cage))
        .min(Comparator.comparing(decision -> decision.cage() == null));
  }
}
