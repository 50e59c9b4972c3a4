package dev.rotable.cli;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import dev.rotable.cli.output.Cells;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.QueryException;
import java.io.PrintWriter;
import picocli.CommandLine;

/** Turns what went wrong into a message and an exit code. Stack traces go to the log file. */
public final class Failures {
  private static final int FAILED = 1;
  private static final int REFUSED = 2;

  private Failures() {}

  static int usage(CommandLine.ParameterException mistake, String[] arguments) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("rotable: " + mistake.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("Try \"" + command.getCommandSpec().qualifiedName() + " --help\".");
    return REFUSED;
  }

  public static int report(Throwable thrown, PrintWriter err) {
    if (thrown instanceof InvalidInputException || thrown instanceof QueryException) {
      ("rotable: " + thrown.getMessage()).lines().map(Cells::oneLine).forEach(err::println);
      return REFUSED;
    }
    boolean outOfMemory =
        Throwables.getCausalChain(thrown).stream().anyMatch(OutOfMemoryError.class::isInstance);
    err.println(
        outOfMemory
            ? "rotable: out of memory. Give Java more, for example with ROTABLE_OPTS=-Xmx8g."
            : "rotable: " + requireNonNullElse(thrown.getMessage(), thrown.toString()));
    EngineLog.record(thrown).ifPresent(file -> err.println("Details are in " + file));
    return FAILED;
  }
}
