package dev.rotable.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.Database;
import dev.rotable.synthetic.Deployment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description =
        "\"rotable run\" beside DuckDB merely loading the same files, and a plain SQL script.",
    showDefaultValues = true)
final class RunSpeed implements Callable<Integer> {
  private static final String TOP_20 =
      "FROM part_reliability WHERE month = '2025-03-01' AND window_months = 12 ORDER BY failures"
          + " DESC LIMIT 20";

  @Option(names = "--records")
  private long records = 1_000_000;

  @Option(names = "--parts")
  private int parts = 20_000;

  @Option(names = "--months")
  private int months = 12;

  @Option(names = "--repeats", description = "The median is given.")
  private int repeats = 3;

  @Option(names = "--one-more-day", description = "Also time a day's records on top of the store.")
  private boolean oneMoreDay;

  @Option(
      names = "--skewed",
      description = "Also time the records with one aircraft type, and one part in half the jobs.")
  private boolean skewed;

  @Option(names = "--profile", description = "Run once more, and give the CPU time of each thread.")
  private boolean profile;

  @Override
  public Integer call() throws IOException, SQLException {
    try (Scratch scratch = Scratch.create()) {
      Path input = scratch.resolve("input");
      Path store = scratch.resolve("store");
      Deployment.defaults().withRecords(records).withParts(parts).withMonths(months).writeTo(input);
      List<Timed> baselines = new ArrayList<>();
      List<Timed> scripts = new ArrayList<>();
      List<Timed> runs = new ArrayList<>();
      for (int i = 0; i < repeats; i++) {
        Store.delete(store);
        baselines.add(Timed.java(LoadOnly.class, input, scratch.resolve(i + ".duckdb")));
        scripts.add(Timed.java(PlainSql.class, input, scratch.resolve(i + "-plain.duckdb")));
        runs.add(Timed.rotable("run", input, "--store", store));
      }
      Timed baseline = Timed.median(baselines);
      Timed run = Timed.median(runs);
      System.out.printf(
          "%,d records, %,d parts, %d cores%n",
          records, parts, Runtime.getRuntime().availableProcessors());
      baseline.print("DuckDB loading the files");
      Timed.median(scripts).print("a plain SQL script");
      run.print("rotable run");
      System.out.printf(
          "%.1f times the baseline; the report has %.1f MB%n",
          run.seconds() / baseline.seconds(), Files.size(store.resolve("report.html")) / 1e6);
      query(store, "FROM part_reliability WHERE part_key = '" + busiestPart(store) + "'")
          .print("one part's rates");
      query(store, TOP_20).print("the top 20 of a month");
      Timed.rotable("analyze", "--store", store).print("rotable analyze, nothing new");
      if (profile) {
        Timed.profile("run", input, "--store", scratch.resolve("profiled-store"));
      }
      if (skewed) {
        Path lopsided = skew(input, scratch.resolve("skewed"));
        Timed.rotable("run", lopsided, "--store", scratch.resolve("skewed-store"))
            .print("rotable run, skewed");
      }
      if (oneMoreDay) {
        Path day = nextDay(input, scratch.resolve("day"));
        Timed.rotable("ingest", day, "--store", store).print("rotable ingest, one more day");
        Timed.rotable("analyze", "--store", store).print("rotable analyze after it");
      }
    }
    return 0;
  }

  private static String busiestPart(Path store) {
    try (Database database = Database.open(Store.open(store).database())) {
      return database.rows("SELECT mode(part_key) AS part FROM supply").get(0).text("part");
    }
  }

  private Timed query(Path store, String sql) throws IOException {
    List<Timed> times = new ArrayList<>();
    for (int i = 0; i < repeats; i++) {
      times.add(Timed.rotable("sql", "--store", store, sql));
    }
    return Timed.median(times);
  }

  private static Path skew(Path input, Path copy) throws IOException, SQLException {
    Files.createDirectories(copy);
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = database.createStatement()) {
      for (var folder : Map.of("source", input, "copy", copy).entrySet()) {
        try (PreparedStatement set =
            database.prepareStatement("SET VARIABLE " + folder.getKey() + " = ?")) {
          set.setString(1, folder.getValue() + "/");
          set.execute();
        }
      }
      statement.execute(
          Resources.toString(Resources.getResource(RunSpeed.class, "skew.sql"), UTF_8));
    }
    return copy;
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
