package dev.rotable.ingest.match;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the analyst says a spelling means: a NIIN, or the same as another part number, or, with
 * neither, a part of its own that is never merged.
 *
 * @param cage null if the decision holds for any CAGE
 * @param origin where it was written, for the evidence
 */
public record Decision(
    String partNumber,
    @Nullable String cage,
    @Nullable String niin,
    @Nullable String sameAs,
    String origin)
    implements Serializable {}
