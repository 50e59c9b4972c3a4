package dev.rotable.synthetic;

import java.util.List;

/**
 * What the aircraft are made of and how often each part needs work, up to a common factor.
 *
 * @param parts parents come before their sub-parts
 * @param subParts by the index of the parent
 * @param degrading the parts that degrade mid-cruise
 * @param rogueProne the parts that have a rogue unit at each site
 */
record Design(
    List<Part> parts,
    List<Application> applications,
    List<List<SubPart>> subParts,
    List<Part> degrading,
    List<Part> rogueProne) {

  /** Repairs made on the aircraft for each unscheduled removal. */
  static final double REPAIRS_IN_PLACE = 0.3;

  /**
   * A part's use on an aircraft type.
   *
   * @param batch units changed together
   * @param weight unscheduled removal jobs a flight hour, before scaling to the record count
   * @param scheduledRatio scheduled removals for each unscheduled one
   */
  record Application(
      AircraftType type,
      Part part,
      int quantityPerAircraft,
      int batch,
      double weight,
      double scheduledRatio) {

    /** Unscheduled removal jobs a day at one site, before scaling. */
    double dailyWeight() {
      return weight * type.dailyHours();
    }

    Application times(double factor) {
      return new Application(
          type, part, quantityPerAircraft, batch, weight * factor, scheduledRatio);
    }
  }

  /** A repair of the parent needs {@code quantity} of the part with the given probability. */
  record SubPart(Part part, double probability, int quantity) {}

  List<SubPart> inside(Part parent) {
    return subParts.get(parent.index());
  }
}
