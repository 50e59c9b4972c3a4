package dev.rotable.models.avcal;

import org.jspecify.annotations.Nullable;

/** A demand for a sub-part, as the part under repair sees it. */
public record Need(String subPart, @Nullable String job, int units) {}
