package dev.rotable.cli.run;

import dev.rotable.analytics.AnalysisSettings;
import dev.rotable.analytics.Stage;
import dev.rotable.ingest.read.ReadSettings;
import java.util.List;

/** Everything that a settings file says, checked. */
public record Settings(
    ReadSettings reading, AnalysisSettings analysis, List<Stage> stages, boolean isSynthetic) {}
