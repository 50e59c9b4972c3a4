package dev.rotable.synthetic;

import dev.rotable.synthetic.Design.Application;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The simulation of one site from its first day to its last. Sites do not affect one another. */
final class Carrier {
  final Site site;
  final Storeroom storeroom;
  final Rogues rogues = new Rogues();
  final List<Squadron> squadrons = new ArrayList<>();

  private final Paperwork paperwork;

  Carrier(Site site, Spec spec, Design design, Tempo tempo, Consumer<Form> clerk) {
    this.site = site;
    paperwork = new Paperwork(clerk);
    storeroom = new Storeroom(site, design, tempo, paperwork);
    List<Aircraft> airWing = airWing(site);
    Hangar hangar = new Hangar(site, design, tempo, storeroom, paperwork, rogues, airWing);
    for (AircraftType type : AircraftType.values()) {
      List<Aircraft> aircraft = airWing.stream().filter(one -> one.type == type).toList();
      List<Application> uses =
          design.applications().stream().filter(use -> use.type() == type).toList();
      Squadron squadron = new Squadron(site, aircraft, uses, tempo, paperwork);
      squadron.expect(hangar::removeFailed, 0, tempo::removalRate);
      squadron.expect(
          hangar::removeFailed,
          site.cruise.midCruiseDay(),
          use ->
              design.degrading().contains(use.part())
                  ? tempo.removalRate(use) * (spec.degradation - 1)
                  : 0);
      squadron.expect(
          hangar::removeOnSchedule, 0, use -> tempo.removalRate(use) * use.scheduledRatio());
      squadron.expect(
          hangar::repairInPlace, 0, use -> tempo.removalRate(use) * Design.REPAIRS_IN_PLACE);
      squadron.expect(
          hangar::incorporateDirective,
          0,
          use -> tempo.directivesPerSortie() / type.sortieHours / uses.size());
      squadrons.add(squadron);
    }
    for (Part part : design.rogueProne()) {
      Application use =
          design.applications().stream()
              .filter(u -> u.part().equals(part))
              .findFirst()
              .orElseThrow();
      Unit rogue = storeroom.newUnit(part);
      rogues.add(rogue);
      hangar.fit(
          site.chance.among(airWing.stream().filter(one -> one.type == use.type()).toList()),
          use,
          rogue);
    }
  }

  /** Runs one day. Days are run in order. */
  void runDay(int day) {
    site.agenda.runUntil(day * Cruise.DAY);
    squadrons.forEach(Squadron::planDay);
    site.agenda.runUntil((day + 1) * Cruise.DAY - 1);
    if (site.cruise.date(day).plusDays(1).getDayOfMonth() == 1) {
      squadrons.forEach(Squadron::closeMonth);
    }
    if (day == site.cruise.days() - 1) {
      paperwork.fileTheRest();
    }
  }

  private static List<Aircraft> airWing(Site site) {
    List<Aircraft> airWing = new ArrayList<>();
    for (AircraftType type : AircraftType.values()) {
      for (int i = 0; i < type.population; i++) {
        airWing.add(
            new Aircraft(type, Integer.toString(900_001 + site.index * 100 + airWing.size())));
      }
    }
    return airWing;
  }
}
