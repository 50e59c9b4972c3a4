package dev.rotable.analytics.avcal;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The days whose records are used, both included. Null leaves an end open. */
public record Deployment(@Nullable LocalDate from, @Nullable LocalDate to) implements Serializable {

  boolean includes(LocalDate day) {
    return (from == null || !day.isBefore(from)) && !endsBefore(day);
  }

  boolean endsBefore(LocalDate day) {
    return to != null && day.isAfter(to);
  }
}
