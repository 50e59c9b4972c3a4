package dev.rotable.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs a whole command in this process. */
public record Cli(int exit, String out, String err) {

  public static Cli run(Object... arguments) {
    EngineLog.silence();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int exit = Rotable.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(exit, out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  public static Cli ok(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.exit).as(result.err).isZero();
    return result;
  }

  public static List<Row> rows(Path store, String sql, Object... parameters) {
    try (Database database = Database.open(store.resolve("rotable.duckdb"))) {
      return database.rows(sql, parameters);
    }
  }

  /** Each row as its values joined by bars, which is easy to assert on. */
  public static List<String> lines(Path store, String sql, Object... parameters) {
    return rows(store, sql, parameters).stream()
        .map(row -> row.values().stream().map(String::valueOf).collect(joining("|")))
        .toList();
  }

  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
