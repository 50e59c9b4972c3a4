/**
 * Aircraft flying their schedules over a network of bases that may lend each other parts (Carolan
 * 1986). Start at {@link dev.rotable.models.lateral.Simulation}. Bases and parts are referred to by
 * their places in the network's lists, and times are hours from the start.
 */
package dev.rotable.models.lateral;
