package dev.rotable.cli.export;

import static dev.rotable.cli.output.Words.counted;

import dev.rotable.cli.StoreOption;
import dev.rotable.cli.output.Cells;
import dev.rotable.cli.output.OutputFile;
import dev.rotable.cli.read.QueryFile;
import dev.rotable.cli.run.Console;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Cursor;
import dev.rotable.sql.Database;
import dev.rotable.sql.ParquetExport;
import dev.rotable.sql.XlsxExport;
import dev.rotable.studies.internal.CurrentResults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code export} command. */
@Command(
    name = "export",
    description = "Write a view or a query as CSV, Parquet or XLSX.",
    footer = {
      "%nExamples:",
      "  rotable export spares_buy_list --out buy.xlsx",
      "  rotable export \"FROM maf WHERE is_failure\" --out failures.parquet"
    })
public final class ExportCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "VIEW|QUERY",
      description = "A view's name, or DuckDB SQL.")
  private @Nullable String subject;

  @Option(
      names = {"--out", "-o"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write or replace.")
  private Path out = Path.of("");

  @Option(names = "--file", paramLabel = "FILE", description = "Read the query from a file.")
  private @Nullable Path queryFile;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "csv, parquet or xlsx (default: as the name of --out ends).")
  private @Nullable Form form;

  @Mixin private StoreOption store;

  private enum Form {
    CSV,
    PARQUET,
    XLSX
  }

  /** A query may open with a comment, which looks like a flag. */
  @Spec
  void command(CommandSpec command) {
    command.parser().unmatchedOptionsArePositionalParams(true);
  }

  @Override
  public void run() {
    String query = query();
    OutputFile file = OutputFile.at(out);
    switch (form == null ? formOfName() : form) {
      case CSV -> file.write(draft -> writeCsv(query, draft));
      case XLSX -> file.write(draft -> writeXlsx(query, draft));
      case PARQUET ->
          file.write(draft -> wrote(ParquetExport.write(store.open().database(), query, draft)));
    }
  }

  private void writeCsv(String query, Path draft) throws IOException {
    try (Database database = CurrentResults.asWritten(store.open(), new Console(command));
        Cursor rows = database.query(query)) {
      CsvExport.Written written = CsvExport.write(rows, draft);
      wrote(written.rows());
      if (!written.columnsWithLeadingZeros().isEmpty()) {
        say(
            "A spreadsheet that opens this CSV will drop the leading zeros of "
                + String.join(", ", written.columnsWithLeadingZeros())
                + ". XLSX keeps them.");
      }
    }
  }

  private void writeXlsx(String query, Path draft) throws IOException {
    try (Database database = CurrentResults.asWritten(store.open(), new Console(command))) {
      wrote(XlsxExport.write(database, query, draft));
    }
  }

  private Form formOfName() {
    String name = out.toString().toUpperCase(Locale.ROOT);
    return Arrays.stream(Form.values())
        .filter(each -> name.endsWith("." + each))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--out is "
                        + out
                        + " (must end in .csv, .parquet or .xlsx, or come with --format)"));
  }

  private String query() {
    if (queryFile != null && subject == null) {
      return QueryFile.read(queryFile);
    }
    if (queryFile != null || subject == null) {
      throw new InvalidInputException(
          "Give one of a view, a query or --file. \"rotable sql\" lists the views.");
    }
    return subject.strip().matches("[\\w.]+") ? "FROM " + subject : subject;
  }

  private void wrote(long rows) {
    say(out + ": " + counted(rows, "row"));
  }

  private void say(String line) {
    command.commandLine().getErr().println(Cells.oneLine(line));
  }
}
