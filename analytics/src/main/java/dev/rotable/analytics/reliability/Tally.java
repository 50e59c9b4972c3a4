package dev.rotable.analytics.reliability;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.job.Placement;
import dev.rotable.ingest.flow.Key;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The counts of one subject on one aircraft type, at one site in one month. */
record Tally(Slot slot, Counts counts) {
  /** A WUC's first two characters name the system; then come subsystem, assembly and component. */
  private static final int[] WUC_LEVELS = {2, 3, 5, 7};

  static void ofPart(Action action, Consumer<Tally> out) {
    String partKey = action.placement().partKey();
    if (partKey != null) {
      out.accept(of(Subject.PART, partKey, action));
    }
  }

  /** One tally for the action's own WUC, which {@link #upTheHierarchy} then spreads. */
  static Tally ofWuc(Action action) {
    return of(Subject.WUC, requireNonNullElse(action.placement().wuc(), ""), action);
  }

  void upTheHierarchy(Consumer<Tally> out) {
    String wuc = slot.name;
    out.accept(about(Subject.FLEET, ""));
    for (int length : WUC_LEVELS) {
      if (length < wuc.length()) {
        out.accept(about(Subject.WUC, wuc.substring(0, length)));
      }
    }
    if (!wuc.isEmpty()) {
      out.accept(this);
    }
  }

  Key series() {
    return Key.of(slot.subject, slot.name, slot.aircraftType);
  }

  Tally plus(Tally other) {
    return new Tally(slot, counts.plus(other.counts));
  }

  private Tally about(Subject subject, String name) {
    return new Tally(new Slot(subject, name, slot.aircraftType, slot.site, slot.month), counts);
  }

  private static Tally of(Subject subject, String name, Action action) {
    Placement place = action.placement();
    int month = Windows.month(action.maf().receivedAt().toLocalDate());
    return new Tally(
        new Slot(subject, name, place.aircraftType(), place.site(), month),
        Counts.of(action, action.isCovered() && (subject != Subject.PART || action.isFitted())));
  }

  record Slot(
      Subject subject,
      String name,
      @Nullable String aircraftType,
      @Nullable String site,
      int month) {}
}
