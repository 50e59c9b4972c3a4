package dev.rotable.bench;

import dev.rotable.sql.Database;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "matching-scale",
    description = "The analysis of one deployment, as its catalog is padded with unrelated lines.",
    showDefaultValues = true)
final class MatchingScale implements Callable<Integer> {
  @Option(names = "--lines", split = ",")
  private List<Integer> paddings = List.of(0, 250_000, 1_000_000);

  @Override
  public Integer call() throws IOException {
    System.out.println(
        "| Added catalog lines | Seconds of `analyze` | MAFs with a NIIN |\n|--:|--:|--:|");
    for (int lines : paddings) {
      try (Scratch scratch = Scratch.create()) {
        Path input = scratch.resolve("input");
        Path store = scratch.resolve("store");
        Timed.rotable("generate", input);
        if (lines > 0) {
          pad(input.resolve("padding.csv"), lines);
        }
        Timed.rotable("ingest", input, "--store", store);
        double seconds = Timed.rotable("analyze", "--store", store).seconds();
        try (Database database = Database.open(store.resolve("rotable.duckdb"))) {
          long matched = database.rows("SELECT count(niin) AS n FROM maf").get(0).whole("n");
          System.out.printf("| %,d | %.0f | %,d |%n", lines, seconds, matched);
        }
      }
    }
    return 0;
  }

  /** Consecutive numbers with dash-number siblings, which are the worst case for an index. */
  private static void pad(Path file, int lines) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("niin,part_number,cage,nomenclature\n");
      for (int line = 0; line < lines; line++) {
        out.write(
            "05%07d,%d-%d,9Z%03d,PADDING\n"
                .formatted(line, 100_000 + line / 3, 1 + line % 3, line / 3_000));
      }
    }
  }
}
