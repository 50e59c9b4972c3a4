package dev.rotable.analytics.job;

import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import dev.rotable.ingest.log.Origin;
import java.time.LocalDateTime;

/** Records with only what linking and counting look at. Days count from 1 January 2024. */
final class Forms {
  private static final Origin ORIGIN = new Origin(1, 1, 1);

  private Forms() {}

  static LocalDateTime at(double day) {
    return LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(Math.round(day * 1440));
  }

  static MafFact maf(
      String jcn,
      String level,
      String part,
      String serial,
      String action,
      double day,
      Double doneDay) {
    return new MafFact(
        jcn,
        at(day),
        level.equals("O") ? "SHIP" : null,
        null,
        level.equals("O") ? "F-14" : null,
        level,
        null,
        part,
        null,
        serial,
        null,
        null,
        1,
        action,
        "070",
        null,
        null,
        null,
        null,
        doneDay == null ? null : at(doneDay),
        2.0,
        null,
        null,
        ORIGIN);
  }

  static SupplyFact order(String jcn, String part, double day, Double price) {
    return new SupplyFact(jcn, at(day), null, null, part, null, null, 1, null, price, ORIGIN);
  }
}
