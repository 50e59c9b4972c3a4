package dev.rotable.ingest.load;

import static java.util.stream.Collectors.groupingBy;

import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.internal.HeldFile;
import dev.rotable.ingest.log.internal.LogCheck;
import dev.rotable.ingest.read.Extract;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a load has to do: which files to read, where they stand among the others, and which go. */
final class LoadPlan {
  private final Map<String, List<Load>> loadsByContent;
  private final Map<String, List<HeldFile>> filesByPath;
  private final @Nullable LogCheck damage;
  private final Set<String> plannedContents = new HashSet<>();
  private final List<LoadExtracts.Planned> extracts = new ArrayList<>();
  private final List<HeldFile> newFiles = new ArrayList<>();
  private final List<HeldFile> replacedFiles = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private long clock;

  LoadPlan(RecordLog log, Manifest manifest, List<SurveyedFile> files, boolean replaces) {
    loadsByContent = manifest.loads().stream().collect(groupingBy(Load::content));
    filesByPath = manifest.heldFiles().stream().collect(groupingBy(HeldFile::path));
    boolean couldMend =
        replaces || files.stream().map(SurveyedFile::content).anyMatch(loadsByContent::containsKey);
    damage = couldMend ? LogCheck.ifDamaged(log).orElse(null) : null;
    // The order of loads must hold even if the clock is set back.
    clock =
        Math.max(
            System.currentTimeMillis() * 1000,
            manifest.loads().stream().mapToLong(Load::loadedAt).max().orElse(0));
    Set<HeldFile> kept = new HashSet<>(manifest.files());
    for (SurveyedFile file : files) {
      HeldFile held = HeldFile.of(file.path(), file.content());
      List<HeldFile> atPath = filesByPath.getOrDefault(held.path(), List.of());
      List<HeldFile> others = atPath.stream().filter(other -> !other.isSameAs(held)).toList();
      if (atPath.stream().filter(kept::contains).noneMatch(held::isSameAs)) {
        newFiles.add(held);
      }
      if (replaces) {
        replacedFiles.addAll(others);
      } else if (!others.isEmpty() && others.size() == atPath.size()) {
        notices.add(
            held.name()
                + ": was loaded before with other content. These rows are added, and the earlier"
                + " ones still count. If this file corrects them, load it with --replace.");
      }
      add(file, replaces ? others : List.of());
    }
  }

  List<LoadExtracts.Planned> extracts() {
    return extracts;
  }

  List<HeldFile> newFiles() {
    return newFiles;
  }

  List<HeldFile> replacedFiles() {
    return replacedFiles;
  }

  List<String> notices() {
    return notices;
  }

  boolean isLogDamaged() {
    return damage != null;
  }

  private void add(SurveyedFile file, List<HeldFile> replaced) {
    List<Load> earlier = loadsOf(file.content());
    if (isHeld(file, earlier) || !plannedContents.add(file.content())) {
      return;
    }
    if (earlier.stream().anyMatch(this::lacksRows)) {
      notices.add(
          file.path() + ": read again, because a segment with rows of it is damaged or missing.");
    }
    // A file that is read again, or corrected, must not overtake those that were loaded after it.
    List<Load> place =
        earlier.isEmpty() && !replaced.isEmpty()
            ? loadsOf(replaced.get(replaced.size() - 1).content())
            : earlier;
    LongSummaryStatistics times = place.stream().mapToLong(Load::loadedAt).summaryStatistics();
    int sheet = 0;
    for (Extract extract : file.extracts()) {
      long feed = Fingerprint.of(file.content(), extract.sheet(), ++clock);
      long loadedAt = place.isEmpty() ? clock : Math.min(times.getMin() + sheet++, times.getMax());
      extracts.add(
          new LoadExtracts.Planned(
              extract, file.bytes(), feed, file.content(), file.settings(), loadedAt, 0, 1));
    }
  }

  private boolean isHeld(SurveyedFile file, List<Load> earlier) {
    return !earlier.isEmpty()
        && earlier.size() >= file.extracts().size()
        && earlier.stream()
            .allMatch(load -> load.settings().equals(file.settings()) && !lacksRows(load));
  }

  private boolean lacksRows(Load load) {
    return damage != null && damage.lacksRowsOf(load);
  }

  private List<Load> loadsOf(String content) {
    return loadsByContent.getOrDefault(content, List.of());
  }
}
