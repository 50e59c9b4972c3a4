package dev.rotable.analytics.cost;

import dev.rotable.models.cost.Rates;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the cost of the records depends on.
 *
 * @param netPriceShare the share of its price that is paid for a part whose carcass goes to the
 *     depot in exchange; null to assume the whole price
 */
public record CostSettings(Rates rates, @Nullable Double netPriceShare) implements Serializable {
  double exchangeShare() {
    return netPriceShare == null ? 1 : netPriceShare;
  }
}
