package dev.rotable.ingest.internal.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * The oracle is one clean load of the true history. The exports overlap, gain and lose columns,
 * spell aircraft in two ways, and have wrong values that a later export corrects.
 */
class OverlappingExportsTest {
  @Property(seed = "1", tries = 30)
  void removalsWithoutIds(@ForAll long seed) {
    Random random = new Random(seed);

    assertSameAsOneLoad(TrueTable.ofRemovals(random), random);
  }

  @Property(seed = "2", tries = 30)
  void workOrdersWithLabourLines(@ForAll long seed) {
    Random random = new Random(seed);
    assertSameAsOneLoad(TrueTable.ofWorkOrders(random), random);
  }

  @Property(seed = "3", tries = 30)
  void monthlyHours(@ForAll long seed) {
    Random random = new Random(seed);
    assertSameAsOneLoad(TrueTable.ofMonthlyHours(random), random);
  }

  @Property(seed = "4", tries = 30)
  void ordersWithLinesAndLots(@ForAll long seed) {
    Random random = new Random(seed);
    assertSameAsOneLoad(TrueTable.ofOrders(random), random);
  }

  private static void assertSameAsOneLoad(TrueTable truth, Random random) {
    List<String> exports = truth.exports(random);
    assertThat(Loads.of(exports.toArray(String[]::new)).records())
        .as(() -> String.join("\n", exports))
        .containsExactlyElementsOf(Loads.of(truth.whole()).records());
  }
}
