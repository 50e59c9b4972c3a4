/** A site's allowance, recommended from its own records, and a backtest of the recommendation. */
package dev.rotable.models.spares.allowance;
