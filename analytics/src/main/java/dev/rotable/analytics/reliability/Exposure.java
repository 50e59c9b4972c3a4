package dev.rotable.analytics.reliability;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.rotable.analytics.fleet.FleetFact;
import dev.rotable.analytics.fleet.Hours;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One aircraft type's flight hours over any window. It remembers each sum, for the next part. */
final class Exposure {
  /**
   * By identity: a task's lookup gives it the same object, and its own, until the entry changes.
   */
  private static final LoadingCache<FleetFact.Flying, Exposure> KNOWN =
      CacheBuilder.newBuilder()
          .weakKeys()
          .build(CacheLoader.from(flying -> new Exposure(flying.months())));

  private final Flown everywhere = new Flown();
  private final Map<Optional<String>, Flown> bySite = new HashMap<>();
  private final Flown documented = new Flown();

  private Exposure(List<FleetFact.SiteMonth> months) {
    Set<LocalDate> withMafs =
        months.stream().filter(m -> m.mafs() > 0).map(FleetFact.SiteMonth::month).collect(toSet());
    for (FleetFact.SiteMonth flown : months) {
      everywhere.add(flown);
      at(Optional.ofNullable(flown.site())).add(flown);
      if (withMafs.contains(flown.month())) {
        documented.add(flown);
      }
    }
  }

  static Exposure of(@Nullable String aircraftType, Lookups lookups) {
    return lookups
        .find(FleetFact.Flying.class, Key.of(aircraftType))
        .map(KNOWN::getUnchecked)
        .orElseGet(() -> new Exposure(List.of()));
  }

  Flown everywhere() {
    return everywhere;
  }

  Flown at(Optional<String> site) {
    return bySite.computeIfAbsent(site, unused -> new Flown());
  }

  /**
   * Only the months in which the type has any MAF. Where the flight log starts earlier than the MAF
   * extract, the months between would otherwise look flawless and make every part seem to worsen.
   */
  Flown documented() {
    return documented;
  }

  /** Some of the type's flying. */
  static final class Flown {
    private final Windows<Long> nanoHours = new Windows<>(Long::sum);
    private final Map<Integer, Double> known = new HashMap<>();

    private void add(FleetFact.SiteMonth flown) {
      nanoHours.add(Windows.month(flown.month()), flown.nanoHours());
    }

    double hours(int lastMonth, int length) {
      return known.computeIfAbsent(
          lastMonth * (Windows.LONGEST + 1) + length,
          unused -> Hours.ofNanos(requireNonNullElse(nanoHours.sum(lastMonth, length), 0L)));
    }
  }
}
