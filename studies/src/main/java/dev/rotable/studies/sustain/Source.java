package dev.rotable.studies.sustain;

import dev.rotable.analytics.avcal.Plan;
import java.util.List;

/**
 * What {@code sustain} works on: the store, or tables of its own.
 *
 * @param plan the one that applies unless the scenario file or a flag changes it
 */
record Source(List<Ship> ships, Plan plan, List<String> notes) {}
