package dev.rotable.ingest.log.internal;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.log.RecordLog;
import dev.rotable.schemas.InvalidInputException;
import java.util.List;

/** What {@code --strict} does about gaps: each fails one run, whichever run found it. */
public final class StrictGaps {
  private StrictGaps() {}

  public static void refuse(RecordLog log) {
    List<Gap> fresh =
        log.manifest().gaps().stream()
            .filter(gap -> !gap.isRefused() && !gap.isForgotten())
            .toList();
    if (!fresh.isEmpty()) {
      log.commit(
          manifest ->
              manifest.withGaps(gap -> fresh.contains(gap) ? gap.refused() : gap, List.of()));
      throw new InvalidInputException(
          "--strict, and messages were lost. "
              + fresh.stream().map(Gap::sentence).collect(joining(" ")));
    }
  }
}
