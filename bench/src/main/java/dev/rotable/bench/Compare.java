package dev.rotable.bench;

import dev.rotable.bench.StorePair.Column;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = {
      "Compares every view of two builds or stores, in any order of rows.",
      "Exits with 1 if rows or types differ, or a view or column is gone. New ones are only named."
    },
    showDefaultValues = true)
final class Compare implements Callable<Integer> {
  private static final Set<String> TIMES = Set.of("run_history.started_at", "run_history.seconds");

  @Spec private CommandSpec spec;
  @Mixin private Workload workload;

  @Parameters(index = "0", paramLabel = "OLD", description = "A store, a launcher or a git commit.")
  private @Nullable String older;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NEW",
      description = "The same (default: this checkout).")
  private @Nullable String newer;

  @Option(
      names = "--tolerance",
      description =
          "Floating-point numbers may differ by this share of the larger, or of 0.001 if both are"
              + " smaller than that.")
  private double tolerance = 1e-9;

  @Option(names = "--views", paramLabel = "REGEX", description = "Compare only these.")
  private Pattern views = Pattern.compile(".*");

  @Option(
      names = "--ignore",
      split = ",",
      paramLabel = "NAME",
      description = "Leave out COLUMN, VIEW.COLUMN or VIEW.*, as the times of runs always are.")
  private List<String> ignored = new ArrayList<>();

  @Override
  public Integer call() throws IOException, SQLException {
    if (!(tolerance >= 1e-13 && tolerance < 1)) {
      throw refusal("Invalid tolerance: " + tolerance + " (must be from 1e-13 to under 1)");
    }
    try (Scratch scratch = Scratch.create()) {
      Path oldStore = store(older, workload.oldFlags(), scratch, "old");
      Path newStore = store(newer, workload.newFlags(), scratch, "new");
      if (Files.isSameFile(oldStore, newStore)) {
        throw refusal(oldStore + " is both the old store and the new one");
      }
      try (var stores = new StorePair(oldStore, newStore, tolerance, scratch.resolve("spill"))) {
        return compare(stores);
      }
    }
  }

  /** The store of that name, or one that the build of that name makes. */
  private Path store(@Nullable String name, List<String> flags, Scratch scratch, String label)
      throws IOException {
    if (name != null && Files.isDirectory(Path.of(name))) {
      if (!Files.exists(StorePair.database(Path.of(name)))) {
        throw refusal(name + " has no rotable.duckdb. Name an analysed store, or a launcher.");
      }
      return Path.of(name);
    }
    Build build = name == null ? Build.checkout() : Build.named(name, spec);
    Path store = scratch.resolve(label);
    build.run(workload.inputs(scratch), store, flags).print(label + " build");
    return store;
  }

  private int compare(StorePair stores) throws IOException, SQLException {
    int compared = 0;
    int differing = 0;
    for (Map.Entry<String, List<Column>> entry : stores.views().entrySet()) {
      String view = entry.getKey();
      List<Column> columns = entry.getValue().stream().filter(c -> isWanted(view, c)).toList();
      List<String> added =
          columns.stream().filter(column -> column.oldType() == null).map(Column::name).toList();
      if (columns.isEmpty()) {
        continue;
      }
      if (entry.getValue().stream().allMatch(column -> column.oldType() == null)) {
        out().println(view + ": only the new store has this view");
        continue;
      }
      if (!added.isEmpty()) {
        out().println(view + ": only the new store has " + String.join(", ", added));
      }
      List<String> differences =
          entry.getValue().stream().allMatch(column -> column.newType() == null)
              ? List.of("only the old store has this view")
              : differences(stores, view, columns);
      compared++;
      if (!differences.isEmpty()) {
        differing++;
        out().println(view + " DIFFERS");
        differences.forEach(line -> out().println("  " + line));
      }
    }
    if (compared == 0) {
      throw refusal("No view of the old store is left to compare. Check --views and --ignore.");
    }
    out().printf("%d of %d views differ, at a tolerance of %s%n", differing, compared, tolerance);
    return differing == 0 ? 0 : 1;
  }

  private static List<String> differences(StorePair stores, String view, List<Column> columns)
      throws IOException {
    List<String> lines = new ArrayList<>();
    for (Column column : columns) {
      if (column.newType() == null) {
        lines.add("only the old store has " + column.name());
      } else if (column.isInBoth() && !Objects.equals(column.oldType(), column.newType())) {
        lines.add(
            "%s was %s and is %s".formatted(column.name(), column.oldType(), column.newType()));
      }
    }
    List<Column> shared = columns.stream().filter(Column::isInBoth).toList();
    try {
      if (!shared.isEmpty()) {
        lines.addAll(stores.differences(view, shared));
      }
    } catch (SQLException e) {
      lines.add("cannot be compared: " + e.getMessage());
    }
    return lines;
  }

  private boolean isWanted(String view, Column column) {
    return views.matcher(view).matches()
        && Stream.of(column.name(), view + "." + column.name(), view + ".*")
            .noneMatch(name -> TIMES.contains(name) || ignored.contains(name));
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private ParameterException refusal(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
