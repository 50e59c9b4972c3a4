package dev.rotable.analytics.avcal;

import java.io.Serializable;
import java.util.List;

/**
 * The settings of the stage.
 *
 * @param resupplyDays the off-ship resupply times at which levels are reconstructed
 * @param baselineResupplyDays the one of them whose levels make LO and HI
 */
public record AvcalSettings(
    Deployment deployment,
    List<Integer> resupplyDays,
    int baselineResupplyDays,
    Tempo tempo,
    Plan plan)
    implements Serializable {}
