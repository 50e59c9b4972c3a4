package dev.rotable.ingest.load;

import static com.google.common.collect.Iterables.getLast;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.internal.HeldFile;
import dev.rotable.ingest.log.internal.LogCheck;
import dev.rotable.ingest.log.internal.LoggedRows;
import dev.rotable.ingest.read.Extract;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** What a load has to do: which files to read, and where they stand among the others. */
final class LoadPlan {
  /** Leaves room after a load for a correction of a copy of it. */
  private static final int MICROS_BETWEEN_LOADS = 16;

  private final Holdings holdings;
  private final @Nullable LogCheck damage;
  private final boolean replaces;
  private final List<Arrival> arrivals;
  private final Set<HeldFile> replaced;
  private final Set<String> plannedReadings = new HashSet<>();
  private final List<LoadExtracts.Planned> extracts = new ArrayList<>();
  private final List<HeldFile> newFiles = new ArrayList<>();
  private final List<HeldFile> staleFiles = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private long clock;

  LoadPlan(
      RecordLog log,
      Manifest manifest,
      LoggedRows logged,
      List<SurveyedFile> files,
      boolean replaces) {
    this.replaces = replaces;
    holdings = new Holdings(manifest);
    boolean couldMend =
        replaces || files.stream().anyMatch(file -> !holdings.withDigest(file.content()).isEmpty());
    damage = couldMend ? LogCheck.ifDamaged(log).orElse(null) : null;
    // The order of loads must hold even if the clock is set back.
    clock =
        Math.max(
            System.currentTimeMillis() * 1000,
            manifest.loads().stream().mapToLong(Load::loadedAt).max().orElse(0));
    arrivals =
        new Arrivals(holdings, new Overlap(logged), this::isDamaged, replaces, notices::add)
            .of(files);
    replaced = arrivals.stream().flatMap(it -> replacedBy(it).stream()).collect(toSet());
    Set<HeldFile> entered = new HashSet<>(manifest.files());
    for (Arrival arrival : arrivals) {
      List<HeldFile> entries =
          arrival.versions().stream()
              .filter(version -> version.isSameAs(arrival.held()) && entered.contains(version))
              .toList();
      if (entries.isEmpty() || arrival.isNew()) {
        staleFiles.addAll(entries);
        newFiles.add(arrival.held());
      }
      plan(arrival, arrival.held());
      // Earlier readings of the same content count too, and must not keep old settings or damage.
      for (HeldFile equal : holdings.withDigest(arrival.file().content())) {
        if (!holdings.loadsOf(equal).isEmpty()
            && !replaced.contains(equal)
            && (isDamaged(equal) || arrival.versions().contains(equal))) {
          plan(arrival, equal);
        }
      }
    }
  }

  List<Arrival> arrivals() {
    return arrivals;
  }

  List<LoadExtracts.Planned> extracts() {
    return extracts;
  }

  List<HeldFile> newFiles() {
    return newFiles;
  }

  /** The entries that come again among the new ones, as the latest at their paths. */
  List<HeldFile> staleFiles() {
    return staleFiles;
  }

  /** What a file is to take the place of, if it proves to have any records. */
  List<HeldFile> replacedBy(Arrival arrival) {
    return replaces ? arrival.others() : arrival.misread();
  }

  List<String> notices() {
    return notices;
  }

  boolean isLogDamaged() {
    return damage != null;
  }

  private void plan(Arrival arrival, HeldFile reading) {
    SurveyedFile file = arrival.file();
    if (isHeld(file, reading) || !plannedReadings.add(reading.content())) {
      return;
    }
    if (isDamaged(reading)) {
      notices.add(
          file.path() + ": read again, because a segment with rows of it is damaged or missing.");
    }
    IntToLongFunction place = place(reading, replacedBy(arrival));
    int sheet = 0;
    for (Extract extract : file.extracts()) {
      clock += MICROS_BETWEEN_LOADS;
      extracts.add(
          new LoadExtracts.Planned(
              extract,
              file.state(),
              file.bytes(),
              Fingerprint.of(reading.content(), extract.sheet(), clock),
              reading.content(),
              file.settings(),
              place.applyAsLong(sheet++),
              0,
              1));
    }
  }

  /**
   * The time of each sheet. A file that is read again, or corrected, must not overtake those that
   * were loaded after it.
   */
  private IntToLongFunction place(HeldFile reading, List<HeldFile> corrected) {
    HeldFile earlier =
        holdings.loadsOf(reading).isEmpty() && !corrected.isEmpty()
            ? requireNonNull(getLast(corrected))
            : reading;
    LongSummaryStatistics times =
        holdings.loadsOf(earlier).stream().mapToLong(Load::loadedAt).summaryStatistics();
    if (times.getCount() == 0) {
      return sheet -> clock;
    }
    boolean isKeptByCopy =
        !earlier.equals(reading)
            && holdings.withDigest(Holdings.digestOf(earlier)).stream()
                .anyMatch(it -> it.content().equals(earlier.content()) && !replaced.contains(it));
    return isKeptByCopy
        ? sheet -> times.getMax() + 1 + sheet
        : sheet -> Math.min(times.getMin() + sheet, times.getMax());
  }

  /**
   * Earlier releases did not notice a file that changed as they read it, so their reading may not
   * be of this content. Replacing reads it again.
   */
  private boolean isHeld(SurveyedFile file, HeldFile reading) {
    List<Load> earlier = holdings.loadsOf(reading);
    return !earlier.isEmpty()
        && earlier.size() >= file.extracts().size()
        && !isDamaged(reading)
        && earlier.stream().allMatch(load -> load.settings().equals(file.settings()))
        && !(replaces && earlier.stream().anyMatch(load -> load.columns() == null));
  }

  private boolean isDamaged(HeldFile reading) {
    return damage != null && holdings.loadsOf(reading).stream().anyMatch(damage::lacksRowsOf);
  }
}
