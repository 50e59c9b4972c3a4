package dev.rotable.analytics.job;

import static dev.rotable.analytics.job.Forms.maf;
import static dev.rotable.analytics.job.Forms.order;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.match.Finding;
import dev.rotable.ingest.match.Method;
import dev.rotable.ingest.match.Spelling;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class JobCounterTest {
  private static final String JCN = "AB1001001";

  /** Every part number is in the catalog, and nothing else is known. */
  private static final Lookups CATALOG =
      new Lookups() {
        @Override
        public <V> Optional<V> find(Class<V> type, Key key) {
          if (type != Finding.Reading.class) {
            return Optional.empty();
          }
          String number = (String) key.values().get(0);
          Spelling spelling = new Spelling(number, null, null, null);
          return Optional.of(
              type.cast(
                  new Finding.Reading(
                      spelling, Method.CATALOG, number, null, "", List.of(), List.of(), true)));
        }
      };

  private static Job count(List<MafFact> onAircraft, List<MafFact> inShop, SupplyFact... orders) {
    return new JobCounter(
            new LinkedJob(onAircraft, inShop, List.of(orders)), CountingRules.defaults(), CATALOG)
        .count();
  }

  @Test
  void shopThatFindsNoFaultOverrulesOnlyTheRemovalOfThatUnit() {
    Job job =
        count(
            List.of(
                maf(JCN, "O", "PUMP-1", "S1", "R", 0, null),
                maf(JCN, "O", "PUMP-1", "S2", "R", 0, null)),
            List.of(maf(JCN, "I", "PUMP-1", "S2", "A", 1, 3.0)));
    assertThat(job.actions()).extracting(Action::isFailure).containsExactly(true, false, false);
    assertThat(job.actions().get(2).induction().turnaround().days()).isEqualTo(3);
  }

  @Test
  void removalIsADemandOnlyIfNoRequisitionAnswersIt() {
    Job job =
        count(
            List.of(
                maf(JCN, "O", "PUMP-1", null, "R", 0, null),
                maf(JCN, "O", "VALVE-22", null, "R", 0, null)),
            List.of(),
            order(JCN, "PUMP-1", 0.1, null));
    assertThat(job.demands())
        .extracting(
            demand ->
                demand.placement().partKey() + " " + demand.record().getClass().getSimpleName())
        .containsExactly("VALVE-22 MafFact", "PUMP-1 SupplyFact");
  }

  @Test
  void partOrderedDuringARepairIsInsideThePartInRepairAtTheJobsSite() {
    Job job =
        count(
            List.of(maf(JCN, "O", "PUMP-1", null, "R", 0, null)),
            List.of(maf(JCN, "I", "PUMP-1", null, "C", 1, 5.0)),
            order(JCN, "SEAL-333", 2, null));
    Placement seal = job.demands().get(1).placement();
    assertThat(List.of(seal.parentKey(), seal.site(), seal.aircraftType()))
        .containsExactly("PUMP-1", "SHIP", "F-14");
  }
}
