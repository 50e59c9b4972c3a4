/** The knapsack that both spares models close their gaps with. Not API. */
package dev.rotable.models.spares.internal;
