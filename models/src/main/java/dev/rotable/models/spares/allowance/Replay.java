package dev.rotable.models.spares.allowance;

import static java.util.Comparator.comparing;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One part's demands, replayed. Each demand starts a replenishment whatever the shelf holds, so the
 * number of units away does not depend on the level, and one pass serves every level.
 */
final class Replay {
  private final List<Move> moves = new ArrayList<>();

  /** A unit without a closed induction of its own comes back in the part's mean time. */
  Replay(List<Event> events, double resupplyDays) {
    double meanDays =
        events.stream()
            .map(Usage::of)
            .reduce(Usage.NONE, Usage::plus)
            .replenishmentDays(resupplyDays);
    for (Event event : events) {
      if (event.kind() != Event.Kind.INDUCTION) {
        Event.Stay stay = event.stay();
        double days =
            stay == null
                ? meanDays
                : stay.seconds() / Usage.SECONDS_A_DAY + (stay.isBcm() ? resupplyDays : 0);
        moves.add(new Move(event.at(), event.units()));
        moves.add(
            new Move(
                event.at().plusSeconds(Math.max(1, Math.round(days * Usage.SECONDS_A_DAY))),
                -event.units()));
      }
    }
    moves.sort(comparing(Move::at).thenComparingInt(Move::units));
  }

  /** Scores a period only. The demands before it decide what is away when it starts. */
  Score score(int level, LocalDateTime from, LocalDateTime until) {
    long away = 0;
    long demanded = 0;
    long filled = 0;
    double shortageDays = 0;
    double backorderDays = 0;
    for (int i = 0; i < moves.size() && moves.get(i).at.isBefore(until); i++) {
      Move move = moves.get(i);
      if (move.units > 0 && !move.at.isBefore(from)) {
        demanded += move.units;
        filled += Math.max(0, Math.min(move.units, level - away));
      }
      away += move.units;
      if (away > level) {
        LocalDateTime start = Collections.max(List.of(from, move.at));
        LocalDateTime end = Collections.min(List.of(until, moves.get(i + 1).at));
        double days = Math.max(0, ChronoUnit.SECONDS.between(start, end)) / Usage.SECONDS_A_DAY;
        shortageDays += days;
        backorderDays += days * (away - level);
      }
    }
    return new Score(demanded, filled, shortageDays, backorderDays);
  }

  record Score(long demanded, long filled, double shortageDays, double backorderDays) {
    static final Score NONE = new Score(0, 0, 0, 0);

    Score plus(Score other) {
      return new Score(
          demanded + other.demanded,
          filled + other.filled,
          shortageDays + other.shortageDays,
          backorderDays + other.backorderDays);
    }
  }

  private record Move(LocalDateTime at, int units) {}
}
