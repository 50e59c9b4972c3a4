package dev.rotable.cli;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import dev.rotable.cli.output.Cells;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.QueryException;
import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Turns what went wrong into a message and an exit code. Stack traces go to the log file. */
public final class Failures {
  private static final int FAILED = 1;
  private static final int REFUSED = 2;

  /** Java has no exception for it, only the words of each system. */
  private static final Pattern DISK_FULL =
      Pattern.compile("No space left|not enough space|quota exceeded");

  private Failures() {}

  static int usage(CommandLine.ParameterException mistake, String[] arguments) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("rotable: " + withoutJavaTypes(String.valueOf(mistake.getMessage())));
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("Try \"" + command.getCommandSpec().qualifiedName() + " --help\".");
    return REFUSED;
  }

  private static String withoutJavaTypes(String message) {
    return message
        .replaceFirst("is not a double$", "is not a plain number, such as 50000 or 0.85")
        .replaceFirst("is not (an int|a long)$", "is not a plain whole number, such as 12");
  }

  public static int report(Throwable thrown, PrintWriter err) {
    if (thrown instanceof InvalidInputException || thrown instanceof QueryException) {
      ("rotable: " + thrown.getMessage()).lines().map(Cells::oneLine).forEach(err::println);
      return REFUSED;
    }
    err.println("rotable: " + explained(thrown));
    EngineLog.record(thrown).ifPresent(file -> err.println("Details are in " + file));
    return FAILED;
  }

  private static String explained(Throwable thrown) {
    List<Throwable> causes = Throwables.getCausalChain(thrown);
    if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      return "out of memory. Give Java more, for example with ROTABLE_OPTS=-Xmx8g.";
    }
    String message = requireNonNullElse(thrown.getMessage(), thrown.toString());
    return causes.stream().anyMatch(cause -> DISK_FULL.matcher(cause.toString()).find())
        ? "the disk is full ("
            + message
            + "). The store is as its last commit left it. Free some space on its disk and in "
            + System.getProperty("java.io.tmpdir")
            + ", and run the command again."
        : message;
  }
}
