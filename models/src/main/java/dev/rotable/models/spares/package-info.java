/**
 * What to stock, and where, for an availability or a budget: the Availability Centered Inventory
 * Model (McDonell 1984), and a search for the cheapest kit. Start at {@link
 * dev.rotable.models.spares.Acim}.
 */
package dev.rotable.models.spares;
