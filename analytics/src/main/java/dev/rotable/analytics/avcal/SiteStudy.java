package dev.rotable.analytics.avcal;

import dev.rotable.models.avcal.AircraftType;
import dev.rotable.models.avcal.FillRate;
import dev.rotable.models.avcal.Indenture;
import dev.rotable.models.avcal.IndentureFault;
import dev.rotable.models.avcal.IndentureRecovery;
import dev.rotable.models.avcal.Link;
import dev.rotable.models.avcal.Operation;
import dev.rotable.models.avcal.Parent;
import dev.rotable.models.avcal.PartActivity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts one site's parts together into its indenture structure, and evaluates its scenarios. */
final class SiteStudy {
  private final SiteFact.Wing wing;
  private final AvcalSettings settings;
  private final Consumer<SiteRow> out;
  private final Stocks stocks = new Stocks();

  private SiteStudy(SiteFact.Wing wing, AvcalSettings settings, Consumer<SiteRow> out) {
    this.wing = wing;
    this.settings = settings;
    this.out = out;
  }

  /** A site that has only an allowance list gives no rows. */
  static void of(List<SiteFact> facts, AvcalSettings settings, Consumer<SiteRow> out) {
    only(SiteFact.Wing.class, facts).forEach(wing -> new SiteStudy(wing, settings, out).run(facts));
  }

  private void run(List<SiteFact> facts) {
    Map<String, Long> allowances = new HashMap<>();
    wing.sharedAllowances()
        .forEach(line -> allowances.put(line.partKey(), (long) line.allowance()));
    only(SiteFact.Allowed.class, facts).forEach(own -> allowances.put(own.partKey(), own.units()));
    List<SiteFact.Reconstructed> parts = only(SiteFact.Reconstructed.class, facts);
    parts.forEach(part -> stock(part, allowances.get(part.activity().part().key())));

    IndentureRecovery recovery =
        new IndentureRecovery(
            parts.stream().map(SiteStudy::rated).toList(),
            only(SiteFact.Used.class, facts).stream().map(SiteFact.Used::usage).toList(),
            wing.types().stream()
                .collect(Collectors.toMap(SiteFact.Flown::aircraftType, SiteFact.Flown::sorties)));
    Indenture indenture = recovery.indenture();
    indenture.links().forEach(this::write);
    recovery.faults().forEach(this::write);

    List<AircraftType> airWing = airWing();
    if (!airWing.isEmpty() && !parts.isEmpty()) {
      new Sustainment(wing.site(), new Operation(indenture, airWing), settings.plan(), out)
          .evaluate(
              stocks.scenarios(indenture.parts()),
              scenario -> Stocks.BASES.contains(scenario.name()));
    }
  }

  /** A part that was not seen on any covered day keeps its factors, and has no demand. */
  private static PartActivity rated(SiteFact.Reconstructed part) {
    PartActivity covered = part.covered();
    return covered != null
        ? covered
        : new PartActivity(part.activity().part(), new FillRate(0, 0), 0, 0, 0, 0);
  }

  private void stock(SiteFact.Reconstructed part, @Nullable Long allowance) {
    PartActivity activity = part.activity();
    String key = activity.part().key();
    List<Integer> resupplyDays = settings.resupplyDays();
    long level = part.levels().get(resupplyDays.indexOf(settings.baselineResupplyDays()));
    if (activity.fillRate().stockouts() > 0) {
      stocks.ranOut(key, level);
    } else {
      stocks.neverRanOut(key, level);
    }
    if (allowance != null) {
      stocks.allow(key, allowance);
    }
    for (int i = 0; i < resupplyDays.size(); i++) {
      out.accept(new SiteRow.LevelRow(wing.site(), key, resupplyDays.get(i), part.levels().get(i)));
    }
    out.accept(
        new SiteRow.PartRow(
            wing.site(),
            key,
            activity.part().category(),
            activity.fillRate().demands(),
            activity.fillRate().stockouts(),
            activity.inductions(),
            activity.repairs(),
            activity.bcms(),
            part.replaysInductions(),
            activity.part().bcmRate(),
            activity.part().repairDays(),
            activity.removals(),
            allowance,
            part.unitPrice()));
  }

  private List<AircraftType> airWing() {
    SiteFact.Calendar calendar = wing.calendar();
    List<AircraftType> types = new ArrayList<>();
    for (SiteFact.Flown flown : wing.types()) {
      AircraftType onRecord =
          new AircraftType(
              flown.aircraftType(),
              flown.aircraft() == null ? OptionalInt.empty() : OptionalInt.of(flown.aircraft()),
              (double) flown.sorties() / flown.days());
      AircraftType type = settings.tempo().applyTo(onRecord);
      types.add(type);
      out.accept(
          new SiteRow.TypeRow(
              wing.site(),
              type.name(),
              calendar.firstDay(),
              calendar.lastDay(),
              flown.days(),
              flown.sorties(),
              flown.aircraft(),
              type.aircraft().isPresent() ? type.aircraft().getAsInt() : null,
              type.sortiesPerDay(),
              settings.tempo().lacksAircraft(onRecord)));
    }
    return types;
  }

  private void write(Link link) {
    out.accept(
        new SiteRow.LinkRow(
            wing.site(),
            link.child(),
            link.parent().kind(),
            name(link.parent()),
            link.removalRate(),
            link.repairsPerDemand(),
            link.unitsPerOrder()));
  }

  private void write(IndentureFault fault) {
    out.accept(
        new SiteRow.FaultRow(
            wing.site(), fault.kind(), fault.part(), name(fault.parent()), fault.units()));
  }

  private static @Nullable String name(Parent parent) {
    return parent.equals(Parent.UNKNOWN) ? null : parent.name();
  }

  private static <T extends SiteFact> List<T> only(Class<T> type, List<SiteFact> facts) {
    return facts.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
