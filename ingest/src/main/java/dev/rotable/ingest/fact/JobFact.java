package dev.rotable.ingest.fact;

import dev.rotable.schemas.id.Jcn;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** A record that belongs to a job: a MAF or a requisition. */
public sealed interface JobFact extends Fact permits MafFact, SupplyFact {
  @Nullable String jcn();

  /** When the work was received, or the part ordered. */
  LocalDateTime openedAt();

  /** The first day of the month that it counts in. */
  default LocalDate month() {
    return openedAt().toLocalDate().withDayOfMonth(1);
  }

  @Nullable String site();

  @Nullable String partNumber();

  @Nullable String cage();

  @Nullable String niin();

  @Nullable String parentPartNumber();

  int quantity();

  /** What all records of a job share. */
  default @Nullable String jcnWithoutSuffix() {
    String jcn = jcn();
    return jcn == null ? null : jcn.substring(0, jcn.length() - jcnSuffix().length());
  }

  /** See {@link Jcn#suffix}. Empty without a JCN. */
  default String jcnSuffix() {
    String jcn = jcn();
    return jcn == null ? "" : Jcn.suffix(jcn);
  }

  /** The latest time that a record can mean: midnight is how a date without a time is read. */
  static LocalDateTime latestMeaning(LocalDateTime time) {
    return time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.with(LocalTime.MAX) : time;
  }
}
