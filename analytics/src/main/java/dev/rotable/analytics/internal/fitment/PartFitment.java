package dev.rotable.analytics.internal.fitment;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;
import static java.util.Comparator.nullsLast;
import static java.util.stream.Collectors.groupingBy;

import dev.rotable.analytics.fleet.internal.CoverageFact.DailyHours;
import dev.rotable.analytics.fleet.internal.CoverageFact.DailyMonth;
import dev.rotable.analytics.internal.fitment.FitmentFact.Month;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.flow.Rule;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns one part's installations into its unit hours, by the covered hours of each aircraft. */
final class PartFitment implements Rule.WithLookups<Fit, FitmentFact> {
  private static final long serialVersionUID = 1L;

  private static final Comparator<Fit> BY_START =
      comparing(Fit::installedAt, nullsFirst(naturalOrder()));
  private static final Comparator<Fit> BY_END =
      comparing(Fit::removedAt, nullsLast(naturalOrder()));

  @Override
  public void apply(List<Fit> group, Lookups lookups, Consumer<FitmentFact> out) {
    String partKey = group.get(0).partKey();
    Map<Month, Double> sums = new LinkedHashMap<>();
    List<Fit> named = new ArrayList<>();
    List<Fit> fleetWide = new ArrayList<>();
    for (Fit fit : oneAtATime(group)) {
      // An aircraft that has no flights adds no hours, and so its events give no rate.
      lookups
          .find(DailyHours.class, Key.of(fit.aircraft()))
          .ifPresent(
              flown -> {
                (fit.aircraft() == null ? fleetWide : named).add(fit);
                flown.months().forEach(month -> add(fit, month, sums));
              });
    }
    List<Month> months = new ArrayList<>();
    sums.forEach(
        (at, hours) ->
            months.add(new Month(partKey, at.aircraftType(), at.site(), at.month(), hours)));
    out.accept(new FitmentFact.Hours(partKey, months));
    out.accept(new FitmentFact.Anywhere(partKey, fleetWide, envelope(named)));
    named.stream()
        .collect(groupingBy(fit -> String.valueOf(fit.aircraft())))
        .forEach((aircraft, own) -> out.accept(new FitmentFact.OnAircraft(partKey, aircraft, own)));
  }

  private static void add(Fit fit, DailyMonth flown, Map<Month, Double> sums) {
    if (!fit.appliesTo(flown.site(), flown.aircraftType())) {
      return;
    }
    long nanoHours = 0;
    for (int day = 0; day < flown.nanoHours().size(); day++) {
      long hours = flown.nanoHours().get(day);
      nanoHours += hours > 0 && fit.isFlownOn(flown.month().plusDays(day)) ? hours : 0;
    }
    if (nanoHours > 0) {
      sums.merge(
          new Month(fit.partKey(), flown.aircraftType(), flown.site(), flown.month(), 0),
          (double) nanoHours * fit.quantity(),
          Double::sum);
    }
  }

  /** A unit is in one place at a time: installing it again ends an installation left open. */
  private static List<Fit> oneAtATime(List<Fit> group) {
    List<Fit> fits = new ArrayList<>(group);
    fits.sort(BY_START.reversed());
    Map<String, LocalDateTime> nextInstalled = new HashMap<>();
    fits.replaceAll(
        fit -> {
          String serial = fit.serialNumber();
          LocalDateTime next = serial == null ? null : nextInstalled.get(serial);
          if (serial != null && fit.installedAt() != null) {
            nextInstalled.put(serial, fit.installedAt());
          }
          // Units installed at one moment under one serial number share a placeholder.
          return next == null || next.equals(fit.installedAt()) ? fit : fit.endedBy(next);
        });
    return fits;
  }

  private static @Nullable Fit envelope(List<Fit> fits) {
    if (fits.isEmpty()) {
      return null;
    }
    Fit first = fits.stream().min(BY_START).orElseThrow();
    Fit last = fits.stream().max(BY_END).orElseThrow();
    return new Fit(
        first.partKey(), null, null, null, null, 1, first.installedAt(), last.removedAt());
  }
}
