package dev.rotable.cli;

import dev.rotable.cli.output.Format;
import dev.rotable.cli.read.QueryFile;
import dev.rotable.cli.run.Console;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Cursor;
import dev.rotable.sql.Database;
import dev.rotable.sql.Sql;
import dev.rotable.studies.internal.CurrentResults;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A read-only query. */
@Command(
    name = "sql",
    description = "Query the results, read-only. Without a query, list the views.",
    footer = "%nExample:%n  rotable sql \"FROM part_alert WHERE is_current\" --format csv")
final class SqlCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "QUERY", arity = "0..1", description = "DuckDB SQL.")
  private @Nullable String query;

  @Option(names = "--file", paramLabel = "FILE", description = "Read the query from a file.")
  private @Nullable Path file;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv or json.")
  private Format format = Format.TABLE;

  @Mixin private StoreOption store;

  @Override
  public void run() {
    String sql = sql();
    try (Database database = CurrentResults.asWritten(store.open(), new Console(command));
        Cursor rows = database.query(sql)) {
      format.print(rows.columns(), rows, command.commandLine().getOut());
    }
  }

  private String sql() {
    if (file == null) {
      return query == null ? Sql.file("summary/views.sql") : query;
    }
    if (query != null) {
      throw new InvalidInputException("Give a query or --file, not both");
    }
    return QueryFile.read(file);
  }
}
