package dev.rotable.analytics.job;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One job, with its parts matched and its records counted by the rules. */
public record Job(@Nullable String id, List<Action> actions, List<Demand> demands) {}
