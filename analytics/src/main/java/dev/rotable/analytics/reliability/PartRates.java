package dev.rotable.analytics.reliability;

import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.flow.Rule;
import dev.rotable.models.reliability.RateBounds;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a part's tallies on one aircraft type into its rolling rates and its trends. */
final class PartRates implements Rule.WithLookups<Tally, SeriesRow> {
  private static final long serialVersionUID = 1L;

  private final double confidence;
  private transient @Nullable RateBounds bounds;

  PartRates(double confidence) {
    this.confidence = confidence;
  }

  @Override
  public void apply(List<Tally> tallies, Lookups lookups, Consumer<SeriesRow> out) {
    History.of(tallies, lookups).ifPresent(history -> derive(history, out));
  }

  private void derive(History history, Consumer<SeriesRow> out) {
    if (bounds == null) {
      bounds = RateBounds.twoSided(confidence);
    }
    history.rates(bounds).forEach(out);
    history.trends().forEach(out);
  }
}
