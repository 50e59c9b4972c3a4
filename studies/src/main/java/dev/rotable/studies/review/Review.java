package dev.rotable.studies.review;

import dev.rotable.sql.Row;
import dev.rotable.studies.Sentence;
import dev.rotable.studies.Table;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;

/**
 * The reliability review of one month.
 *
 * @param totals of all types: a row of the table {@code history}
 * @param tables by the names that {@code rotable review --table} takes
 */
public record Review(
    YearMonth month, Row totals, Alerts alerts, List<Sentence> summary, Map<String, Table> tables) {

  /**
   * How many parts and systems alert for the first time, still do, and no longer do.
   *
   * @param areTested false if the month has no covered hours, and so could have no alert
   */
  public record Alerts(long raised, long continuing, long cleared, boolean areTested) {}
}
