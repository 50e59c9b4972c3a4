package dev.rotable.cli.output;

import dev.rotable.cli.StoreOption;
import dev.rotable.report.ModelResult;
import dev.rotable.report.Report;
import dev.rotable.sql.Database;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import picocli.CommandLine.Model.CommandSpec;

/** A command's {@link Answer} as a page of the report's look. */
final class AnswerPage {
  private static final List<String> OUTPUT_FLAGS = List.of("--report", "--format", "--table");

  private AnswerPage() {}

  static String html(Answer answer, CommandSpec command) {
    List<ModelResult.Table> tables =
        answer.tables().entrySet().stream()
            .map(
                t ->
                    new ModelResult.Table(
                        t.getKey(), t.getValue().columns(), t.getValue().values()))
            .toList();
    return Report.html(
        new ModelResult(
            command.name(),
            invocation(command),
            readSyntheticStore(command),
            answer.figures(),
            tables,
            answer.notes()));
  }

  private static boolean readSyntheticStore(CommandSpec command) {
    for (CommandSpec mixin : command.mixins().values()) {
      if (mixin.userObject() instanceof StoreOption store && store.isRead()) {
        try (Database database = store.database()) {
          return Report.isSynthetic(database);
        }
      }
    }
    return false;
  }

  /** The command line without its output flags, quoted for a POSIX shell. */
  private static String invocation(CommandSpec command) {
    StringJoiner line = new StringJoiner(" ").add(command.root().name());
    Iterator<String> words =
        command.root().commandLine().getParseResult().originalArgs().iterator();
    while (words.hasNext()) {
      String word = words.next();
      if (OUTPUT_FLAGS.contains(word) && words.hasNext()) {
        words.next();
      } else if (OUTPUT_FLAGS.stream().noneMatch(flag -> word.startsWith(flag + "="))) {
        line.add(word.matches("[\\w./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'");
      }
    }
    return line.toString();
  }
}
