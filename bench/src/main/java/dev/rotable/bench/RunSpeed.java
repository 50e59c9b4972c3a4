package dev.rotable.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.Database;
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
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description =
        "\"rotable run\" beside DuckDB merely loading the same files, and a plain SQL script; or"
            + " beside another build.",
    showDefaultValues = true)
final class RunSpeed implements Callable<Integer> {
  private static final String TOP_20 =
      "FROM part_reliability WHERE month = '2025-03-01' AND window_months = 12 ORDER BY failures"
          + " DESC LIMIT 20";

  @Spec private CommandSpec spec;
  @Mixin private Workload workload;

  @Option(
      names = "--against",
      paramLabel = "OLD",
      description = "A launcher or a git commit, to time in turns with this checkout instead.")
  private @Nullable String against;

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
    if (repeats < 1) {
      throw refusal("Invalid repeats: " + repeats + " (must be >= 1)");
    }
    if (against == null && !(workload.isGenerated() && workload.newFlags().isEmpty())) {
      throw refusal("--input, --flag and --new-flag need --against");
    }
    if (against != null && (skewed || oneMoreDay || profile)) {
      throw refusal("--skewed, --one-more-day and --profile do not go with --against");
    }
    System.out.printf(
        "%s, %d cores%n", workload.description(), Runtime.getRuntime().availableProcessors());
    try (Scratch scratch = Scratch.create()) {
      if (against == null) {
        besideBaselines(scratch);
      } else {
        beside(Build.named(against, spec), scratch);
      }
    }
    return 0;
  }

  private void beside(Build old, Scratch scratch) throws IOException {
    List<Path> inputs = workload.inputs(scratch);
    Path oldStore = scratch.resolve("old");
    Path newStore = scratch.resolve("new");
    List<Timed> olds = new ArrayList<>();
    List<Timed> news = new ArrayList<>();
    for (int i = 0; i < repeats; i++) {
      olds.add(old.run(inputs, oldStore, workload.oldFlags()));
      news.add(Build.checkout().run(inputs, newStore, workload.newFlags()));
    }
    Timed.median(olds).print("old build");
    Timed.median(news).print("new build");
    System.out.println("new over old: the median of the pairs of runs, and their range");
    printRatio("wall time", olds, news, Timed::seconds);
    printRatio("CPU time", olds, news, Timed::cpuSeconds);
    printRatio("peak memory", olds, news, Timed::peakMegabytes);
    System.out.printf(
        "the database has %.1f MB, and had %.1f MB%n",
        Files.size(StorePair.database(newStore)) / 1e6,
        Files.size(StorePair.database(oldStore)) / 1e6);
  }

  private void printRatio(
      String label, List<Timed> olds, List<Timed> news, ToDoubleFunction<Timed> figure) {
    double[] ratios =
        IntStream.range(0, repeats)
            .mapToDouble(i -> figure.applyAsDouble(news.get(i)) / figure.applyAsDouble(olds.get(i)))
            .sorted()
            .toArray();
    System.out.printf(
        "  %-32s %7.2f (%.2f to %.2f)%n",
        label, ratios[repeats / 2], ratios[0], ratios[repeats - 1]);
  }

  private void besideBaselines(Scratch scratch) throws IOException, SQLException {
    Path input = workload.inputs(scratch).get(0);
    Path store = scratch.resolve("store");
    List<Timed> baselines = new ArrayList<>();
    List<Timed> scripts = new ArrayList<>();
    List<Timed> runs = new ArrayList<>();
    for (int i = 0; i < repeats; i++) {
      baselines.add(Timed.java(LoadOnly.class, input, scratch.resolve(i + ".duckdb")));
      scripts.add(Timed.java(PlainSql.class, input, scratch.resolve(i + "-plain.duckdb")));
      runs.add(Build.checkout().run(List.of(input), store, List.of()));
    }
    Timed baseline = Timed.median(baselines);
    Timed run = Timed.median(runs);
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

  private ParameterException refusal(String message) {
    return new ParameterException(spec.commandLine(), message);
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
