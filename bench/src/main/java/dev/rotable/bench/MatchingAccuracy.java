package dev.rotable.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "matching",
    description = "Part matching against the generator's truth.",
    showDefaultValues = true)
final class MatchingAccuracy implements Callable<Integer> {
  private static final int FIRST_SEED = 201;
  private static final List<Case> CASES =
      List.of(
          new Case("all records", List.of("maf", "supply", "catalog")),
          new Case("no supply records", List.of("maf", "catalog")),
          new Case("no catalog", List.of("maf", "supply")),
          new Case("MAFs alone", List.of("maf")));

  @Option(names = "--seeds", description = "Deployments to pool.")
  private int seeds = 3;

  @Option(
      names = "--part-list",
      description = "Real part numbers, as \"rotable generate\" takes them.")
  private @Nullable Path partList;

  private record Case(String name, List<String> files) {}

  @Override
  public Integer call() throws IOException, SQLException {
    Scores scores = new Scores("matching.sql");
    for (int seed = FIRST_SEED; seed < FIRST_SEED + seeds; seed++) {
      try (Scratch scratch = Scratch.create()) {
        Path input = scratch.resolve("input");
        List<Object> generate = new ArrayList<>(List.of("generate", input, "--seed", seed));
        if (partList != null) {
          generate.add("--part-list=" + partList);
        }
        Timed.rotable(generate.toArray());
        for (Case each : CASES) {
          Path store = scratch.resolve(each.name);
          List<Object> run = new ArrayList<>(List.of("run", "--store", store));
          each.files.forEach(file -> run.add(input.resolve(file + ".csv")));
          Timed.rotable(run.toArray());
          scores.add(each.name, store, input);
        }
      }
    }
    scores.print(2);
    return 0;
  }
}
