/** What the simulations share: random draws, replications, intervals and analysis of variance. */
package dev.rotable.models.experiment;
