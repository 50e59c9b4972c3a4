package dev.rotable.models.lateral;

/** What can be due to happen. The subject of a landing is an aircraft, and of the others a base. */
enum Event {
  LANDING,
  /** A good unit reaches a base, from its shop or from elsewhere. */
  DELIVERY,
  FAILED_UNIT_AT_CENTRAL_REPAIR,
  CONDEMNATION,
  DEPOT_REPAIR_DONE,
  PURCHASE_AT_DEPOT,
  DEPOT_ORDER_DUE
}
