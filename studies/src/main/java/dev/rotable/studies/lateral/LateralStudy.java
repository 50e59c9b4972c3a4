package dev.rotable.studies.lateral;

import dev.rotable.models.lateral.Network;
import dev.rotable.models.lateral.Policy;
import dev.rotable.models.lateral.Readiness;
import java.util.List;

/**
 * A network simulated under one supply policy.
 *
 * @param depotStock the name by which the policy's depot stock was chosen
 * @param notes what was assumed in reading the scenario
 */
public record LateralStudy(
    Network network, Policy policy, String depotStock, Readiness readiness, List<String> notes) {}
