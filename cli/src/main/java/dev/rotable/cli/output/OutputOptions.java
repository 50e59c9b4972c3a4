package dev.rotable.cli.output;

import dev.rotable.schemas.InvalidInputException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags with which a model command prints its {@link Answer}. */
public final class OutputOptions {

  private static final String FIGURES = "figures";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv or json.")
  private Format format = Format.TABLE;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "Print only this table of the answer, whole; or \"figures\".")
  private @Nullable String table;

  private @Nullable OutputFile report;

  /** A setter, so that a bad place is refused before the model runs. */
  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Also write the answer as an HTML page, with charts.")
  void report(Path file) {
    try {
      report = OutputFile.at(file);
    } catch (InvalidInputException e) {
      throw new ParameterException(command.commandLine(), "--report " + e.getMessage(), e);
    }
  }

  public void print(Answer answer) {
    PrintWriter out = command.commandLine().getOut();
    if (table != null || format == Format.CSV) {
      Rows rows = chosen(answer);
      format.print(rows.columns(), rows.values().iterator(), out);
      answer.notes().forEach(note -> command.commandLine().getErr().println(Cells.oneLine(note)));
    } else if (format == Format.JSON) {
      Json.print(answer, out);
    } else {
      Overview.print(answer, out);
    }
    out.flush();
    if (report != null) {
      report.write(draft -> Files.writeString(draft, AnswerPage.html(answer, command)));
      command.commandLine().getErr().println(Cells.oneLine("Report:  " + report));
    }
  }

  private Rows chosen(Answer answer) {
    Map<String, Rows> tables = new LinkedHashMap<>(answer.tables());
    tables.put(
        FIGURES,
        new Rows(
            List.copyOf(answer.figures().keySet()),
            List.of(new ArrayList<>(answer.figures().values()))));
    Rows rows = table == null ? tables.values().iterator().next() : tables.get(table);
    if (rows == null) {
      throw new InvalidInputException(
          "--table is " + table + " (must be one of " + String.join(", ", tables.keySet()) + ")");
    }
    return rows;
  }
}
