package dev.rotable.cli.lateral;

import dev.rotable.models.lateral.Readiness;

/** All that {@code lateral} finds for one policy. */
record LateralResult(Scenario scenario, Treatments.Chosen chosen, Readiness readiness) {}
