package dev.rotable.studies.internal.causes;

import dev.rotable.models.internal.life.Life;
import dev.rotable.models.internal.life.Weibull;
import dev.rotable.models.internal.life.WeibullFit;
import dev.rotable.models.internal.screen.Excess;
import dev.rotable.sql.Row;
import dev.rotable.sql.internal.Queries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One part's times on wing, and the Weibull fit of them all. */
final class Lives {
  /** Types are taken to differ if chance would set them so far apart less often than this. */
  private static final double TYPES_DIFFER = 0.01;

  final List<Life> all;
  final List<OnWing> onWing = new ArrayList<>();
  final WeibullFit fit;
  private final Map<String, List<Life>> byType = new LinkedHashMap<>();
  private final long events;
  private long scheduledRemovals;
  private @Nullable Boolean differByType;

  /**
   * Units of one age that still fly.
   *
   * @param share their aircraft's share of its type's flying
   */
  record OnWing(Optional<String> aircraftType, double hours, OptionalDouble share, long units) {}

  private Lives(List<Row> rows, List<Life> lives, WeibullFit fit) {
    this.fit = fit;
    all = lives;
    events = lives.stream().mapToLong(Life::events).sum();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Life life = lives.get(i);
      Optional<String> type = row.optionalText("aircraft_type");
      type.ifPresent(name -> byType.computeIfAbsent(name, key -> new ArrayList<>()).add(life));
      scheduledRemovals += row.isTrue("is_scheduled") ? life.units() : 0;
      if (row.isTrue("is_on_wing")) {
        onWing.add(new OnWing(type, life.hours(), row.optionalNumber("share"), life.units()));
      }
    }
  }

  /** Of one part, or with null of all, by key. One whose lives give no fit is left out. */
  static Map<String, Lives> read(Queries database, @Nullable String partKey) {
    Map<String, List<Row>> byPart = new LinkedHashMap<>();
    for (Row row : Read.rows(database, "lives", partKey)) {
      byPart.computeIfAbsent(row.text("part_key"), key -> new ArrayList<>()).add(row);
    }
    Map<String, Lives> fitted = new LinkedHashMap<>();
    byPart.forEach(
        (key, rows) -> {
          List<Life> lives = rows.stream().map(Read::life).toList();
          WeibullFit.of(lives).ifPresent(fit -> fitted.put(key, new Lives(rows, lives, fit)));
        });
    return fitted;
  }

  long events() {
    return events;
  }

  long scheduledRemovals() {
    return scheduledRemovals;
  }

  /** Whether some aircraft type has more of the failures than the ages of its units explain. */
  boolean differByType() {
    if (differByType == null) {
      differByType = byType.size() > 1 && someTypeStandsOut();
    }
    return differByType;
  }

  private boolean someTypeStandsOut() {
    Weibull law = fit.law();
    List<List<Life>> types = List.copyOf(byType.values());
    long[] seen = new long[types.size()];
    double[] expected = new double[types.size()];
    for (int i = 0; i < types.size(); i++) {
      for (Life life : types.get(i)) {
        seen[i] += life.events();
        expected[i] += law.expectedFailures(life);
      }
    }
    long allEvents = Arrays.stream(seen).sum();
    double allExpected = Arrays.stream(expected).sum();
    return IntStream.range(0, types.size())
        .mapToDouble(i -> Excess.ofShare(seen[i], allEvents, expected[i] / allExpected))
        .anyMatch(pValue -> pValue * types.size() < TYPES_DIFFER);
  }

  /** The fit that holds on this type: that of its own lives, if the types differ. */
  Optional<WeibullFit> fitOn(@Nullable String aircraftType) {
    return differByType()
        ? WeibullFit.of(byType.getOrDefault(aircraftType, List.of()))
        : Optional.of(fit);
  }
}
