package dev.rotable.models.lateral;

import dev.rotable.models.Require;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** The hours that a part takes from each base to each other, which may differ by direction. */
public final class Transit {
  private static final double EARTH_RADIUS_NAUTICAL_MILES = 3440.065;

  private final double[][] hours;

  /** A place on the globe, in degrees north and east. */
  public record Position(double latitude, double longitude) {
    public Position {
      Require.that(Math.abs(latitude) <= 90, "latitude", latitude, "from -90 to 90");
      Require.that(Math.abs(longitude) <= 180, "longitude", longitude, "from -180 to 180");
    }

    double nauticalMilesTo(Position other) {
      double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
      double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
      double narrowing =
          Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
      double haversine = Math.min(1, north * north + narrowing * east * east);
      return 2 * EARTH_RADIUS_NAUTICAL_MILES * Math.asin(Math.sqrt(haversine));
    }
  }

  /** The aircraft that carries parts. It stops once for each full range that it flies. */
  public record Courier(double speedKnots, double rangeNauticalMiles, double stopHours) {
    public Courier {
      Require.positive("speed", speedKnots);
      Require.positive("range", rangeNauticalMiles);
      Require.nonNegative("stop hours", stopHours);
    }

    double hours(double nauticalMiles) {
      double stops = Math.max(0, Math.ceil(nauticalMiles / rangeNauticalMiles) - 1);
      return nauticalMiles / speedKnots + stops * stopHours;
    }
  }

  /** Asks for the hours from each base to each other. */
  public Transit(int bases, ToDoubleBiFunction<Integer, Integer> hoursFromTo) {
    hours = new double[bases][bases];
    for (int from = 0; from < bases; from++) {
      for (int to = 0; to < bases; to++) {
        hours[from][to] =
            from == to ? 0 : Require.nonNegative("transit", hoursFromTo.applyAsDouble(from, to));
      }
    }
  }

  public static Transit byGreatCircle(List<Position> bases, Courier courier) {
    return new Transit(
        bases.size(), (from, to) -> courier.hours(bases.get(from).nauticalMilesTo(bases.get(to))));
  }

  public double hours(int from, int to) {
    return hours[from][to];
  }

  int bases() {
    return hours.length;
  }
}
