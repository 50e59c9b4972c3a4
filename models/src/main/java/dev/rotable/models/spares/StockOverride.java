package dev.rotable.models.spares;

import dev.rotable.models.Require;

/** An instruction that holds for the optimized and the comparison levels alike. */
public record StockOverride(Code code, int amount) {
  public static final StockOverride NONE = new StockOverride(Code.NONE, 0);

  public StockOverride {
    Require.that(amount >= 0 && amount <= 1e8, "override amount", amount, "from 0 to 100,000,000");
  }

  /** ACIM's override codes. */
  public enum Code {
    NONE,
    /** At least the amount at user sites. */
    W,
    /** Left out of the model, with its sub-assemblies. */
    X,
    /** Never stocked, though its failures count. */
    Y,
    /** Exactly the amount at user sites. */
    Z
  }
}
