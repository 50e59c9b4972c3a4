package dev.rotable.models.lateral;

/** What can be due to happen. The subject of a landing is an aircraft, and of the others a base. */
enum Event {
  LANDING(0),
  /** A good unit reaches a base, from its shop or from elsewhere. */
  DELIVERY(1),
  FAILED_UNIT_AT_CENTRAL_REPAIR(1),
  CONDEMNATION(1),
  DEPOT_REPAIR_DONE(1),
  PURCHASE_AT_DEPOT(0),
  DEPOT_ORDER_DUE(0);

  /** The units of a part that exist only as this event until it happens. */
  final int unitsHeld;

  Event(int unitsHeld) {
    this.unitsHeld = unitsHeld;
  }
}
