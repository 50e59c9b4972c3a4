package dev.rotable.ingest.internal.identity;

import dev.rotable.ingest.flow.Key;
import dev.rotable.schemas.RecordKind;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a ruling on a few rows knows of the rest of the log. */
public record Context(Function<Key, Optional<Known>> known) {

  public static Context of(Collection<Known> all) {
    Map<Key, Known> byKey = new HashMap<>();
    all.forEach(one -> byKey.put(one.key(), one));
    return new Context(key -> Optional.ofNullable(byKey.get(key)));
  }

  /** The spelling that an aircraft counts under. */
  public String aircraft(String written) {
    return known.apply(Key.of(written)).orElse(null) instanceof Known.AircraftSpelling spelling
        ? spelling.aircraft()
        : written;
  }

  /** Whether a record of this time may have rows outside its {@link Glance#group}. */
  public boolean isMixed(RecordKind kind, @Nullable LocalDateTime time) {
    return time != null
        && known
            .apply(new Known.MixedMonth(kind, time.toLocalDate().withDayOfMonth(1)).key())
            .isPresent();
  }

  Optional<Known.Extent> extent(Row row) {
    return row.isMessage()
        ? Optional.empty()
        : known.apply(Key.of(row.extract())).map(Known.Extent.class::cast);
  }

  /**
   * Whether one line's file ends before the other line, and that line's file begins after the
   * first, as January's and February's exports do. Neither then had a chance to list the other's.
   */
  boolean areInSuccessiveFiles(Line one, Line other) {
    Line first = one.time().isBefore(other.time()) ? one : other;
    Line second = first == one ? other : one;
    return extent(first.latest())
            .filter(file -> file.spansDays() && file.last().isBefore(second.time()))
            .isPresent()
        && extent(second.latest())
            .filter(file -> file.spansDays() && file.first().isAfter(first.time()))
            .isPresent();
  }

  /** Whether the files of two lines have some days in common, as far as is known. */
  boolean overlap(Line one, Line other) {
    Known.Extent a = extent(one.latest()).orElse(null);
    Known.Extent b = extent(other.latest()).orElse(null);
    return a == null
        || b == null
        || (!a.lastDay().isBefore(b.firstDay()) && !b.lastDay().isBefore(a.firstDay()));
  }

  /** Whether a line's file has records both before and after a time. */
  boolean surrounds(Line line, LocalDateTime time) {
    return extent(line.latest())
        .filter(file -> file.first().isBefore(time) && file.last().isAfter(time))
        .isPresent();
  }
}
