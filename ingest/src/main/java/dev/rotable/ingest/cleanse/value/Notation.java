package dev.rotable.ingest.cleanse.value;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How a column writes the values that do not explain themselves. What is not known is null.
 *
 * @param julianDecade the first of the ten years in which YDDD dates fall
 */
public record Notation(
    @Nullable DateOrder dateOrder,
    @Nullable Integer julianDecade,
    @Nullable DecimalMark decimalMark)
    implements Serializable {
  public static final Notation UNKNOWN = new Notation(null, null, null);
}
