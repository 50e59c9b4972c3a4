package dev.rotable.ingest.load;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.rotable.ingest.load.internal.LoadWarning;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.internal.HeldFile;
import dev.rotable.ingest.log.internal.LoggedRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Looks over what was read before it is committed, and settles what it replaces. */
final class LoadReview {
  private final Map<String, List<Load>> earlier;
  private final Map<String, List<Load>> loads;
  private final Losses losses;
  private final List<LoadWarning> warnings = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private final List<HeldFile> replacedFiles = new ArrayList<>();

  LoadReview(LoadPlan plan, Manifest before, Manifest read, LoggedRows logged) {
    List<Load> all = before.withLoads(read.loads()).loads();
    earlier = before.loads().stream().collect(groupingBy(Load::content));
    loads = all.stream().collect(groupingBy(Load::content));
    // JSON may leave out a key that has no value.
    Set<String> json =
        plan.arrivals().stream()
            .filter(it -> it.file().extracts().stream().anyMatch(e -> e.form().startsWith("JSON")))
            .map(it -> it.held().content())
            .collect(toSet());
    losses =
        new Losses(
            new Overlap(logged),
            new LostColumns(logged, all, load -> json.contains(load.content())));
    for (Arrival arrival : plan.arrivals()) {
      review(arrival, plan.replacedBy(arrival));
    }
  }

  List<LoadWarning> warnings() {
    return warnings;
  }

  List<String> notices() {
    return notices;
  }

  List<HeldFile> replacedFiles() {
    return replacedFiles;
  }

  private void review(Arrival arrival, List<HeldFile> replaced) {
    HeldFile file = arrival.held();
    List<Load> now = loadsOf(file);
    now.stream().filter(load -> load.cutRow() > 0).forEach(load -> warnOfCut(file, load));
    tellOfMending(file, now);
    List<List<Load>> versions =
        arrival.others().stream().map(HeldFile::content).distinct().map(this::loadsOf).toList();
    boolean isComparable =
        !arrival.file().extracts().isEmpty()
            && versions.stream().anyMatch(version -> Losses.usable(version) > 0);
    if (isComparable && !replaced.isEmpty()) {
      boolean isEmpty = Losses.usable(now) == 0;
      String outcome =
          isEmpty
              ? "It replaces nothing. To withdraw the earlier rows, run \"rotable forget %s\"."
                  .formatted(replaced.get(replaced.size() - 1).path())
              : "What was loaded before is withdrawn. To have it back, load a whole export with"
                  + " --replace.";
      warn(losses.byReplacing(file.name(), now, versions), outcome);
      if (isEmpty) {
        return;
      }
    } else if (isComparable && arrival.isNew()) {
      warn(
          losses.byAdding(file.name(), now, versions),
          "Nothing is erased: what was loaded before still counts.");
    }
    replacedFiles.addAll(replaced);
    replaced.stream()
        .filter(old -> !old.path().equals(file.path()))
        .map(HeldFile::name)
        .distinct()
        .forEach(
            old ->
                notices.add(
                    "%s: replaces %s, which is gone and is taken to be this file before it was moved."
                        .formatted(file.name(), old)));
  }

  private void warn(List<String> findings, String outcome) {
    if (!findings.isEmpty()) {
      warnings.add(new LoadWarning(String.join(" ", findings), outcome));
    }
  }

  private void warnOfCut(HeldFile file, Load load) {
    warnings.add(
        new LoadWarning(
            "%s: ends in the middle of row %s, so rows may be missing."
                .formatted(Losses.source(file.name(), load), load.cutRow()),
            "That row is rejected. Export or copy the file again, and load it."));
  }

  private void tellOfMending(HeldFile file, List<Load> now) {
    List<Load> first = earlier.getOrDefault(file.content(), List.of());
    long rowsThen = first.stream().mapToLong(Load::rowsRead).sum();
    long rowsNow = now.stream().mapToLong(Load::rowsRead).sum();
    if (rowsThen != rowsNow && first.stream().anyMatch(load -> load.columns() == null)) {
      notices.add(
          String.format(
              Locale.ROOT,
              "%s: read again. It has %,d rows, and the store held %,d from an earlier release.",
              file.name(),
              rowsNow,
              rowsThen));
    }
  }

  private List<Load> loadsOf(HeldFile file) {
    return loadsOf(file.content());
  }

  private List<Load> loadsOf(String reading) {
    return loads.getOrDefault(reading, List.of());
  }
}
