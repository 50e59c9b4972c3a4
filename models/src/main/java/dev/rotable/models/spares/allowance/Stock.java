package dev.rotable.models.spares.allowance;

/**
 * A level for each priced part of a site.
 *
 * @param isOnHand whether it is the present stock or adds to it. A part under review then has the
 *     stock that its waits imply, at no cost
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Stock(int[] levels, boolean isOnHand) {}
