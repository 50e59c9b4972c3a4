package dev.rotable.analytics.job;

import static dev.rotable.analytics.job.Forms.maf;
import static dev.rotable.analytics.job.Forms.order;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.ingest.fact.JobFact;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JobLinkerTest {
  private static final String JCN = "AB1001001";

  /** Each job as its id, and its numbers of O-level MAFs, shop MAFs and requisitions. */
  private static List<String> link(JobFact... records) {
    List<String> jobs = new ArrayList<>();
    new JobLinker(CountingRules.defaults())
        .apply(
            List.of(records),
            job ->
                jobs.add(
                    job.id()
                        + " "
                        + job.onAircraft().size()
                        + job.inShop().size()
                        + job.requisitions().size()));
    return jobs;
  }

  private static JobFact removal(double day) {
    return maf(JCN, "O", "PUMP-1", null, "R", day, null);
  }

  @Test
  void jcnThatRecursNextYearIsANewJobAndTakesTheLaterFollowers() {
    assertThat(
            link(
                order(JCN, "SEAL-2", 367, null),
                removal(366),
                removal(0),
                maf(JCN + "A", "I", "CARD-3", null, "C", 2, null)))
        .containsExactly("AB1001001/2024-01-01 110", "AB1001001/2025-01-01 101");
  }

  @Test
  void formsWithinTwoWeeksOfTheFirstAreOneJob() {
    assertThat(link(removal(0), removal(14), removal(15)))
        .containsExactly("AB1001001/2024-01-01 200", "AB1001001/2024-01-16 100");
  }

  @Test
  void dateWithoutATimeReachesToTheEndOfItsDay() {
    assertThat(link(removal(0.5), order(JCN, "PUMP-1", 0, null)))
        .containsExactly("AB1001001/2024-01-01 101");
  }

  @Test
  void followerThatIsTooEarlyOrTooLateIsAJobOfItsOwn() {
    assertThat(link(order(JCN, "PUMP-1", 0.5, null), removal(10), order(JCN, "PUMP-1", 371, null)))
        .containsExactly(
            "AB1001001/2024-01-11 100", "AB1001001/2024-01-01 001", "AB1001001/2025-01-06 001");
  }
}
