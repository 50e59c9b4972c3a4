package dev.rotable.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import dev.rotable.cli.SmallStore;
import dev.rotable.cli.Views;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OnlyTest {
  /** They gather what every topic has to say. */
  private static final Set<String> OF_ALL_TOPICS = Set.of("finding", "missing_input", "part_story");

  @TempDir Path store;

  @Test
  void viewsAreEitherThoseOfAWholeAnalysisOrEmptyAndSayWhy() {
    Cli run = Cli.ok("run", SmallStore.input(), "--store", store, "--only", "spares,reliability");
    assertThat(run.err()).contains("left out the costs, because --only did not name cost");
    assertThat(assertWholeOrEmpty())
        .contains("part_life", "repeat_defect", "cost_driver", "avcal_level", "pool_replay")
        .doesNotContain("part_reliability", "spares_recommendation");
    assertThat(store.resolve("report.html")).content().contains("left out the causes");
    assertThat(
            Cli.lines(
                store,
                "SELECT DISTINCT sentence FROM part_story WHERE question = 'Does age matter?'"))
        .singleElement()
        .asString()
        .contains("left out the causes");
    for (String question : List.of("cost", "sustain", "pool", "review")) {
      Cli refused = Cli.run(question, "--store", store);
      assertThat(List.of(refused.exit(), refused.err().contains("--only")))
          .as(question)
          .containsExactly(2, true);
    }

    Cli.ok("analyze", "--store", store, "--only", "causes,cost", "--only", "avcal,pool");
    assertThat(assertWholeOrEmpty()).isNotEmpty().allMatch(view -> view.startsWith("spares_"));
  }

  @Test
  void unknownNameIsRefusedBeforeAnythingIsLoaded() {
    Cli refused =
        Cli.run("run", SmallStore.input(), "--store", store.resolve("new"), "--only", "costs");
    assertThat(refused.err()).contains("Invalid --only: \"costs\"", "avcal");
    assertThat(store.resolve("new")).doesNotExist();
  }

  /** Returns the views that say that they were left out. */
  private List<String> assertWholeOrEmpty() {
    List<String> leftOut =
        Cli.lines(
            store, "SELECT view_name FROM duckdb_views() WHERE comment LIKE 'Empty: %--only%'");
    leftOut.forEach(view -> assertThat(Cli.lines(store, "FROM " + view)).as(view).isEmpty());
    Map<String, String> whole = new HashMap<>(SmallStore.views());
    whole.keySet().removeIf(view -> leftOut.contains(view) || OF_ALL_TOPICS.contains(view));
    Views.assertSame(store, whole);
    return leftOut;
  }
}
