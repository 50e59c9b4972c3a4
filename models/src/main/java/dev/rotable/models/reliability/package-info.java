/**
 * Rates of rare events. {@link dev.rotable.models.reliability.RateBounds} bounds one rate, and
 * {@link dev.rotable.models.reliability.RiseScreen} finds those among many that rose.
 */
package dev.rotable.models.reliability;
