package dev.rotable.models.internal.life;

import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The Weibull likelihood of some lives, at the best scale for each shape. The cumulative hazard is
 * written rate × (age / unit)^shape, where the unit is the greatest age, so that nothing overflows.
 */
final class Profile {
  private static final int MOST_NEWTON_STEPS = 50;

  private final double unitHours;
  private final Span[] timed;
  private final Span[] rough;
  private final long events;
  private long timedEvents;
  private double sumOfLogAges;

  /**
   * The likelihood at one shape.
   *
   * @param slope of the log-likelihood in the shape
   * @param information about the logarithm of the rate, were the shape known
   */
  record Point(double logLikelihood, double slope, double logRate, double information) {}

  private record Span(double logEntry, double logAge, long units) {}

  Profile(List<Life> lives) {
    unitHours = lives.stream().mapToDouble(Life::hours).max().orElse(1);
    events = lives.stream().mapToLong(Life::events).sum();
    Map<Span, Long> alike = new LinkedHashMap<>();
    for (Life life : lives) {
      if (life.end() == Life.End.FAILED) {
        timedEvents += life.units();
        sumOfLogAges += life.units() * log(life.hours() / unitHours);
      } else if (life.end() == Life.End.FAILED_BY) {
        alike.merge(span(life, 0), life.units(), Long::sum);
      }
    }
    timed =
        lives.stream()
            .filter(life -> life.end() != Life.End.FAILED_BY)
            .map(life -> span(life, life.units()))
            .toArray(Span[]::new);
    rough =
        alike.entrySet().stream()
            .map(same -> new Span(same.getKey().logEntry, same.getKey().logAge, same.getValue()))
            .toArray(Span[]::new);
  }

  double unitHours() {
    return unitHours;
  }

  long events() {
    return events;
  }

  /** Without a failure at a known age, the likelihood has no peak. */
  long timedEvents() {
    return timedEvents;
  }

  Point at(double shape) {
    double exposure = 0;
    double exposureSlope = 0;
    for (Span span : timed) {
      Hazard hazard = Hazard.of(span, shape);
      exposure += span.units * hazard.value;
      exposureSlope += span.units * hazard.slope;
    }
    Hazard[] hazards = new Hazard[rough.length];
    double roughExposure = 0;
    for (int i = 0; i < rough.length; i++) {
      hazards[i] = Hazard.of(rough[i], shape);
      roughExposure += rough[i].units * hazards[i].value / 2;
    }
    double rate = events / (exposure + roughExposure);
    double information = (double) events;
    for (int step = 0; step < MOST_NEWTON_STEPS && rough.length > 0; step++) {
      double score = timedEvents - rate * exposure;
      information = rate * exposure;
      for (int i = 0; i < rough.length; i++) {
        double x = rate * hazards[i].value;
        score += rough[i].units * overExpm1(x);
        information += rough[i].units * overExpm1(x) * (x + overExpm1(x) - 1);
      }
      rate *= 1 + score / information;
      if (Math.abs(score / information) < 1e-12) {
        break;
      }
    }
    double logLikelihood =
        timedEvents * log(rate * shape) + (shape - 1) * sumOfLogAges - rate * exposure;
    double slope = timedEvents / shape + sumOfLogAges - rate * exposureSlope;
    for (int i = 0; i < rough.length; i++) {
      double x = rate * hazards[i].value;
      logLikelihood += rough[i].units * log(-expm1(-x));
      slope += rough[i].units * overExpm1(x) * hazards[i].slope / hazards[i].value;
    }
    return new Point(logLikelihood, slope, log(rate), information);
  }

  private Span span(Life life, long units) {
    return new Span(log(life.entryHours() / unitHours), log(life.hours() / unitHours), units);
  }

  private static double overExpm1(double x) {
    return x / expm1(x);
  }

  /** The cumulative hazard over a span at a rate of 1, and its slope in the shape. */
  private record Hazard(double value, double slope) {
    static Hazard of(Span span, double shape) {
      double atEnd = exp(shape * span.logAge);
      if (span.logEntry == Double.NEGATIVE_INFINITY) {
        return new Hazard(atEnd, atEnd * span.logAge);
      }
      double atEntry = exp(shape * span.logEntry);
      return new Hazard(atEnd - atEntry, atEnd * span.logAge - atEntry * span.logEntry);
    }
  }
}
