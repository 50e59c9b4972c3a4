package dev.rotable.cli.causes;

import dev.rotable.cli.StoreOption;
import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.OutputOptions;
import dev.rotable.cli.output.Rows;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.Progress;
import dev.rotable.studies.review.Review;
import dev.rotable.studies.review.ReviewQuestion;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code review} command. */
@Command(
    name = "review",
    description =
        "The monthly reliability review: rates, alerts, the largest changes and coverage.",
    footer = {
      "%nExamples:",
      "  rotable review",
      "  rotable review --month 2025-03 --report march.html"
    })
public final class ReviewCommand implements Runnable {
  private static final List<String> TOTALS =
      List.of(
          "flight_hours", "failures", "unscheduled_removals", "removals_per_1000_hours", "cost");

  /** These can be long, and the overview in a terminal only names them. */
  private static final List<String> DETAILS =
      List.of("history", "above_alert_level", "repeat_defects");

  @Option(
      names = "--month",
      paramLabel = "YYYY-MM",
      description = "Any month on record (default: the latest with both MAFs and flights).")
  private @Nullable String month;

  @Mixin private StoreOption store;
  @Mixin private OutputOptions output;

  @Override
  public void run() {
    Review review = new ReviewQuestion().month(month()).ask(store, Progress.SILENT);
    Answer answer = new Answer().figure("month", review.month().toString());
    TOTALS.forEach(name -> answer.figure(name, review.totals().value(name)));
    Review.Alerts alerts = review.alerts();
    answer
        .figure("new_alerts", alerts.areTested() ? alerts.raised() : null)
        .figure("continuing_alerts", alerts.areTested() ? alerts.continuing() : null)
        .figure("cleared_alerts", alerts.areTested() ? alerts.cleared() : null);
    review
        .tables()
        .forEach(
            (name, table) -> {
              if (DETAILS.contains(name) || table.rows().isEmpty()) {
                answer.detail(name, Rows.from(table));
              } else {
                answer.table(name, Rows.from(table));
              }
            });
    output.print(answer.story(review.summary()));
  }

  private @Nullable YearMonth month() {
    try {
      return month == null ? null : YearMonth.parse(month.strip());
    } catch (DateTimeParseException e) {
      throw new InvalidInputException("--month is " + month + " (must be YYYY-MM, as in 2025-03)");
    }
  }
}
