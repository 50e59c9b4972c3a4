/**
 * A site's allowance, recommended from its own records, and a backtest of the recommendation. Start
 * at {@link dev.rotable.models.spares.allowance.Outlook}.
 */
package dev.rotable.models.spares.allowance;
