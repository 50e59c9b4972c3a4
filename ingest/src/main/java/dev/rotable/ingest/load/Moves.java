package dev.rotable.ingest.load;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.internal.HeldFile;
import dev.rotable.ingest.read.Extract;
import dev.rotable.schemas.RecordKind;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds where a file was before its folder moved. A name is not enough, since another site's {@code
 * flights.csv} may have been loaded and deleted: the content, a file beside it or its records must
 * agree too.
 */
final class Moves {
  /** Comparing records takes a pass over the log, so only the latest few files are tried. */
  private static final int MOST_COMPARED = 3;

  private final Holdings holdings;
  private final DatedFolders dated;
  private final Overlap overlap;

  /** By folder, the files that hold events. Unrelated folders may well have one catalog. */
  private final Map<String, List<HeldFile>> givenEvents = new HashMap<>();

  private final Map<String, Boolean> isGone = new HashMap<>();
  private final Set<String> claimed = new HashSet<>();

  Moves(Holdings holdings, DatedFolders dated, Overlap overlap) {
    this.dated = dated;
    this.holdings = holdings;
    this.overlap = overlap;
  }

  /** Each file of the load must be entered before any is asked about. */
  void enter(SurveyedFile file, HeldFile given) {
    if (file.extracts().stream()
        .map(Extract::kind)
        .anyMatch(kind -> kind != RecordKind.CATALOG && kind != RecordKind.ALLOWANCE)) {
      givenEvents.computeIfAbsent(given.folder(), folder -> new ArrayList<>()).add(given);
    }
  }

  /** The files of the same name that were loaded before this path first was, and are now gone. */
  List<HeldFile> goneNamesakes(HeldFile given) {
    List<HeldFile> namesakes = holdings.namesakes(given);
    List<HeldFile> before =
        namesakes.stream().takeWhile(other -> !other.path().equals(given.path())).toList();
    Set<String> inUseSince = new HashSet<>();
    namesakes.stream().skip(before.size()).forEach(other -> inUseSince.add(other.path()));
    return before.stream()
        .filter(other -> !inUseSince.contains(other.path()) && !claimed.contains(other.path()))
        .filter(other -> isGone.computeIfAbsent(other.path(), path -> !new File(path).exists()))
        .toList();
  }

  /** The paths that a file had. Each is given to only one file. */
  Set<String> formerPaths(SurveyedFile file, HeldFile given) {
    List<HeldFile> gone = Lists.reverse(candidates(given));
    int closest = gone.stream().mapToInt(old -> sharedEnd(old.path(), given)).max().orElse(0);
    Map<String, List<HeldFile>> versions =
        gone.stream()
            .filter(old -> sharedEnd(old.path(), given) == closest)
            .collect(groupingBy(HeldFile::path, LinkedHashMap::new, toList()));
    Set<String> readings = new HashSet<>();
    int compared = 0;
    for (List<HeldFile> latestFirst : versions.values()) {
      HeldFile latest = latestFirst.get(0);
      if (sharesContent(given, latestFirst)
          || sharesSibling(given, latest)
          || (compared++ < MOST_COMPARED && sharesRecords(file, latest))) {
        latestFirst.forEach(old -> readings.add(old.content()));
      }
    }
    // A folder that has moved twice left the same reading at both paths.
    Set<String> paths =
        gone.stream()
            .filter(old -> readings.contains(old.content()))
            .filter(old -> holdsRecords(holdings.loadsOf(old)))
            .map(HeldFile::path)
            .collect(toSet());
    claimed.addAll(paths);
    return paths;
  }

  /** A file in one of several dated folders can only have come from a folder of its date. */
  private List<HeldFile> candidates(HeldFile given) {
    boolean isInSeries =
        holdings.namesakes(given).stream()
            .anyMatch(it -> !it.path().equals(given.path()) && dated.areOneSeries(it, given));
    return goneNamesakes(given).stream()
        .filter(old -> !dated.areOneSeries(old, given))
        .filter(old -> !isInSeries || dated.haveSameDate(old, given))
        .toList();
  }

  private static int sharedEnd(String path, HeldFile given) {
    return (int)
        Strings.commonSuffix(path, given.path())
            .chars()
            .filter(c -> c == File.separatorChar)
            .count();
  }

  private boolean sharesContent(HeldFile given, List<HeldFile> versions) {
    Set<String> digests = new HashSet<>(Set.of(given.content()));
    holdings.namesakes(given).stream()
        .filter(own -> own.path().equals(given.path()))
        .forEach(own -> digests.add(Holdings.digestOf(own)));
    return versions.stream()
        .filter(version -> holdsRecords(holdings.loadsOf(version)))
        .map(Holdings::digestOf)
        .anyMatch(digests::contains);
  }

  private boolean sharesSibling(HeldFile given, HeldFile gone) {
    return givenEvents.getOrDefault(given.folder(), List.of()).stream()
        .anyMatch(
            sibling ->
                holdings.withDigest(sibling.content()).stream()
                    .filter(old -> old.path().equals(gone.folder() + sibling.fileName()))
                    .anyMatch(old -> holdsRecords(holdings.loadsOf(old))));
  }

  private boolean sharesRecords(SurveyedFile file, HeldFile gone) {
    return file.extracts().stream()
        .anyMatch(extract -> overlap.hasSameSubjects(extract, holdings.loadsOf(gone)));
  }

  /** Two files with only a header are alike wherever they are from. */
  private static boolean holdsRecords(List<Load> loads) {
    return loads.stream().anyMatch(load -> load.rowsUsable() > 0);
  }
}
