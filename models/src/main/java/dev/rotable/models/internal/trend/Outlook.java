package dev.rotable.models.internal.trend;

import static java.lang.Math.log;

import dev.rotable.models.internal.Bounded;
import dev.rotable.models.internal.screen.Count;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How a rate is expected to go on, from its monthly history. */
public sealed interface Outlook {

  /** Events in the hours that are planned, spread evenly over so many months from now. */
  Bounded forecast(int months, double hours, double confidence);

  /** The first month that the outlook rests on. */
  int since();

  /**
   * For a rate that is known to have changed: it has drifted, or it took one step, whichever fits
   * the months better.
   */
  static Outlook afterChange(List<Month> months) {
    // The month of a step is searched for, which gains about this much log-likelihood by chance.
    double searchGain = 2;
    double stepGain = gainOfStep(months, bestStep(months));
    Optional<Drift> drift = Drift.of(months);
    return drift.isPresent() && drift.get().gain() >= stepGain - searchGain
        ? new Drifting(drift.get(), months.get(0).number(), months.get(months.size() - 1).number())
        : afterStep(months);
  }

  /** For a rate that is known to have taken a step: its level since the likeliest month. */
  static Outlook afterStep(List<Month> months) {
    return Level.of(months.subList(bestStep(months), months.size()));
  }

  private static int bestStep(List<Month> months) {
    return IntStream.range(0, months.size())
        .boxed()
        .max(Comparator.comparingDouble(at -> gainOfStep(months, at)))
        .orElseThrow();
  }

  private static double gainOfStep(List<Month> months, int at) {
    return fit(months.subList(0, at)) + fit(months.subList(at, months.size())) - fit(months);
  }

  /** The log-likelihood of one steady rate, but for terms that no rate changes. */
  private static double fit(List<Month> months) {
    int events = months.stream().mapToInt(Month::events).sum();
    return events == 0 ? 0 : events * log(events / months.stream().mapToDouble(Month::hours).sum());
  }

  private static Bounded predict(
      double mean, double dispersion, double logVariance, double confidence) {
    if (mean < 1e-6) {
      return new Bounded(mean, 0, 0);
    }
    Count count = new Count(mean, dispersion * mean + logVariance * mean * mean);
    return new Bounded(
        mean,
        (double) count.quantile((1 - confidence) / 2),
        (double) count.quantile((1 + confidence) / 2));
  }

  /** A steady rate, of so many events in so many hours. */
  record Level(int since, int events, double hours, double dispersion) implements Outlook {

    /** The months are in order, and there is at least one. */
    public static Level of(List<Month> months) {
      int events = 0;
      double hours = 0;
      double squares = 0;
      for (Month month : months) {
        events += month.events();
        hours += month.hours();
        squares += (double) month.events() * month.events() / month.hours();
      }
      double dispersion =
          events < Drift.FEWEST_EVENTS || months.size() < Drift.FEWEST_MONTHS
              ? 1
              : Math.max(1, (squares * hours / events - events) / (months.size() - 1));
      return new Level(months.get(0).number(), events, hours, dispersion);
    }

    @Override
    public Bounded forecast(int months, double plannedHours, double confidence) {
      // No event does not prove a rate of 0: Jeffreys's prior leaves half of one.
      double seen = Math.max(0.5, events);
      return predict(seen / hours * plannedHours, dispersion, dispersion / seen, confidence);
    }
  }

  /** A rate that goes on drifting for half as long as it was watched, and then holds. */
  record Drifting(Drift drift, int since, int lastMonth) implements Outlook {
    @Override
    public Bounded forecast(int months, double plannedHours, double confidence) {
      double mean = 0;
      double sumOfTimes = 0;
      for (int ahead = 1; ahead <= months; ahead++) {
        double month = lastMonth + Math.min(ahead, (lastMonth - since + 1) / 2.0);
        double expected = drift.rateIn(month) * plannedHours / months;
        mean += expected;
        sumOfTimes += expected * month;
      }
      return predict(mean, drift.dispersion(), drift.varianceIn(sumOfTimes / mean), confidence);
    }
  }
}
