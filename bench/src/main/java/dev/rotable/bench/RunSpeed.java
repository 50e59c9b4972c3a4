package dev.rotable.bench;

import dev.rotable.ingest.store.Store;
import dev.rotable.synthetic.Deployment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "\"rotable run\" beside DuckDB merely loading the same files.",
    showDefaultValues = true)
final class RunSpeed implements Callable<Integer> {
  @Option(names = "--records")
  private long records = 1_000_000;

  @Option(names = "--parts")
  private int parts = 20_000;

  @Option(names = "--repeats", description = "The median is given.")
  private int repeats = 3;

  @Option(names = "--one-more-day", description = "Also time a day's records on top of the store.")
  private boolean oneMoreDay;

  @Override
  public Integer call() throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path input = scratch.resolve("input");
      Path store = scratch.resolve("store");
      Deployment.defaults().withRecords(records).withParts(parts).writeTo(input);
      List<Timed> baselines = new ArrayList<>();
      List<Timed> runs = new ArrayList<>();
      for (int i = 0; i < repeats; i++) {
        Store.delete(store);
        baselines.add(Timed.java(LoadOnly.class, input, scratch.resolve(i + ".duckdb")));
        runs.add(Timed.rotable("run", input, "--store", store));
      }
      Timed baseline = Timed.median(baselines);
      Timed run = Timed.median(runs);
      System.out.printf(
          "%,d records, %,d parts, %d cores%n",
          records, parts, Runtime.getRuntime().availableProcessors());
      baseline.print("DuckDB loading the files");
      run.print("rotable run");
      System.out.printf(
          "%.1f times the baseline; the report has %.1f MB%n",
          run.seconds() / baseline.seconds(), Files.size(store.resolve("report.html")) / 1e6);
      if (oneMoreDay) {
        Path day = nextDay(input, scratch.resolve("day"));
        Timed.rotable("ingest", day, "--store", store).print("rotable ingest, one more day");
        Timed.rotable("analyze", "--store", store).print("rotable analyze after it");
      }
    }
    return 0;
  }

  /** The last day's worth of each file again, under new ids, which stand first in a row. */
  private static Path nextDay(Path input, Path day) throws IOException {
    for (String name : List.of("maf.csv", "supply.csv", "flight.csv")) {
      List<String> lines = Files.readAllLines(input.resolve(name));
      List<String> rows = new ArrayList<>(lines.subList(0, 1));
      lines
          .subList(lines.size() - lines.size() / 365, lines.size())
          .forEach(row -> rows.add("N" + row));
      Files.write(Files.createDirectories(day).resolve(name), rows);
    }
    return day;
  }
}
