package dev.rotable.cli.output;

import static dev.rotable.cli.output.Words.counted;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An {@link Answer} for people: the figures, the start of each main table, and the notes. */
final class Overview {
  private static final int ROWS_SHOWN = 25;

  /** As many whole words as fit in 98 columns, or one longer word. */
  private static final Pattern LINE = Pattern.compile("\\S.{0,97}(?= |$)|\\S+");

  private Overview() {}

  static void print(Answer answer, PrintWriter out) {
    printFigures(answer.figures(), out);
    Rows story = answer.tables().get(Answer.STORY);
    if (story != null) {
      printStory(story, out);
    }
    answer
        .tables()
        .forEach(
            (name, rows) -> {
              if (!answer.details().contains(name) && !name.equals(Answer.STORY)) {
                printStart(name, rows, out);
              }
            });
    if (!answer.details().isEmpty()) {
      out.println();
      out.println("More with --table: " + String.join(", ", answer.details()));
    }
    if (!answer.notes().isEmpty()) {
      out.println();
      answer.notes().forEach(note -> out.println(Cells.oneLine(note)));
    }
  }

  private static void printFigures(Map<String, @Nullable Object> figures, PrintWriter out) {
    int width = figures.keySet().stream().mapToInt(String::length).max().orElse(0);
    figures.forEach(
        (name, value) ->
            out.println(
                name.replace('_', ' ')
                    + " ".repeat(width - name.length() + 2)
                    + Cells.readable(value)));
  }

  private static void printStory(Rows story, PrintWriter out) {
    String question = "";
    for (List<@Nullable Object> row : story.values()) {
      if (!question.equals(row.get(0))) {
        question = Cells.readable(row.get(0));
        out.println();
        out.println(question);
      }
      LINE.matcher(Cells.readable(row.get(1)))
          .results()
          .forEach(line -> out.println("  " + line.group().strip()));
    }
  }

  private static void printStart(String name, Rows rows, PrintWriter out) {
    out.println();
    out.println(name.replace('_', ' '));
    TextTable.print(rows.columns(), rows.values().stream().limit(ROWS_SHOWN).iterator(), out);
    int more = rows.values().size() - ROWS_SHOWN;
    if (more > 0) {
      out.println("... " + counted(more, "more row") + "; --table " + name + " prints them all");
    }
  }
}
