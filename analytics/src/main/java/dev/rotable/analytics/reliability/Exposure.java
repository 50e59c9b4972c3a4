package dev.rotable.analytics.reliability;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.rotable.analytics.fleet.internal.CoverageFact.TypeHours;
import dev.rotable.analytics.internal.fitment.FitmentFact;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.match.Part;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A part's covered unit hours on one aircraft type, over any window. */
final class Exposure {
  private static final double NANOS = 1e9;

  /** By identity: a task's lookup gives it the same object until the entry changes. */
  private static final LoadingCache<TypeHours, Exposure> OF_TYPES =
      CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(Exposure::ofType));

  private final int[] months;

  /** Billionths in the months before each, and last in all. Whole numbers add up exactly. */
  private final double[] before;

  private final int quantity;
  private final boolean isFromInstallations;

  private Exposure(int[] months, double[] before, int quantity, boolean isFromInstallations) {
    this.months = months;
    this.before = before;
    this.quantity = quantity;
    this.isFromInstallations = isFromInstallations;
  }

  /** By its installation records, else the type's hours times the catalog's quantity. */
  static Exposure of(String partKey, @Nullable String aircraftType, Lookups lookups) {
    NavigableMap<LocalDate, Double> fitted = new TreeMap<>();
    FitmentFact.Hours own = lookups.find(FitmentFact.Hours.class, Key.of(partKey)).orElse(null);
    if (own != null) {
      own.months().stream()
          .filter(month -> Objects.equals(month.aircraftType(), aircraftType))
          .forEach(month -> fitted.merge(month.month(), month.nanoUnitHours(), Double::sum));
      return of(fitted, true);
    }
    Exposure type =
        lookups
            .find(TypeHours.class, Key.of(aircraftType))
            .map(OF_TYPES::getUnchecked)
            .orElseGet(() -> of(fitted, false));
    int quantity =
        lookups
            .find(Part.class, Key.of(partKey))
            .map(part -> part.quantityPerAircraft(aircraftType))
            .orElse(1);
    return new Exposure(type.months, type.before, quantity, false);
  }

  boolean isFromInstallations() {
    return isFromInstallations;
  }

  /** From one month to another, both included. */
  double unitHours(int firstMonth, int lastMonth) {
    return firstMonth > lastMonth
        ? 0
        : (before[countBefore(lastMonth + 1)] - before[countBefore(firstMonth)]) / NANOS * quantity;
  }

  double unitHours() {
    return before[months.length] / NANOS * quantity;
  }

  private int countBefore(int month) {
    int found = Arrays.binarySearch(months, month);
    return found >= 0 ? found : -found - 1;
  }

  private static Exposure ofType(TypeHours type) {
    NavigableMap<LocalDate, Double> hours = new TreeMap<>();
    type.months()
        .forEach(
            month -> hours.merge(month.month(), (double) month.coveredNanoHours(), Double::sum));
    return of(hours, false);
  }

  private static Exposure of(
      NavigableMap<LocalDate, Double> nanoHours, boolean isFromInstallations) {
    double[] before = new double[nanoHours.size() + 1];
    int next = 0;
    for (double hours : nanoHours.values()) {
      before[next + 1] = before[next] + hours;
      next++;
    }
    return new Exposure(
        nanoHours.keySet().stream().mapToInt(Windows::month).toArray(),
        before,
        1,
        isFromInstallations);
  }
}
