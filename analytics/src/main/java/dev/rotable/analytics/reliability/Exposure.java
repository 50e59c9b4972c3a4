package dev.rotable.analytics.reliability;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.rotable.analytics.fleet.FleetFact;
import dev.rotable.analytics.fleet.Hours;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One aircraft type's flight hours, ready to be summed over windows. */
final class Exposure {
  private final Windows<Long> everywhere = new Windows<>(Long::sum);
  private final Map<Optional<String>, Windows<Long>> bySite = new HashMap<>();
  private final Windows<Long> documented = new Windows<>(Long::sum);

  Exposure(List<FleetFact.SiteMonth> months) {
    Set<LocalDate> withMafs =
        months.stream().filter(m -> m.mafs() > 0).map(FleetFact.SiteMonth::month).collect(toSet());
    for (FleetFact.SiteMonth flown : months) {
      int month = Windows.month(flown.month());
      everywhere.add(month, flown.nanoHours());
      at(Optional.ofNullable(flown.site())).add(month, flown.nanoHours());
      if (withMafs.contains(flown.month())) {
        documented.add(month, flown.nanoHours());
      }
    }
  }

  static double hours(Windows<Long> flying, int lastMonth, int length) {
    return Hours.ofNanos(requireNonNullElse(flying.sum(lastMonth, length), 0L));
  }

  Windows<Long> everywhere() {
    return everywhere;
  }

  Windows<Long> at(Optional<String> site) {
    return bySite.computeIfAbsent(site, unused -> new Windows<>(Long::sum));
  }

  /**
   * Only the months in which the type has any MAF. Where the flight log starts earlier than the MAF
   * extract, the months between would otherwise look flawless and make every part seem to worsen.
   */
  Windows<Long> documented() {
    return documented;
  }
}
