package org.isoblade.design.inverse;

import java.util.Arrays;
import org.isoblade.boundary.Distribution;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;

/**
 * The places on the outline at which h is unknown; it is linear between them. They crowd where the
 * wall turns, because h changes fastest round the nose, and may jump across the trailing edge.
 */
final class Knots {
  static final int COUNT = 192;

  /** So large a share of the knots is spread by the wall's turning, and the rest by its length. */
  private static final double BY_TURNING = 1.0 / 3;

  /** The turning is that between chords of this share of the perimeter, which hides any jitter. */
  private static final double CHORD = 0.015;

  private static final int SAMPLES = 2000;

  private final double perimeter;
  private final double[] stations = new double[COUNT];

  Knots(Ring ring) {
    perimeter = ring.perimeter();
    double step = perimeter / SAMPLES;
    double[] turning = new double[SAMPLES];
    Arrays.setAll(turning, i -> turning(ring, (i + 0.5) * step));
    double total = Arrays.stream(turning).sum();
    double passed = 0;
    for (int i = 0, knot = 0; i < SAMPLES; i++) {
      double here = COUNT * ((1 - BY_TURNING) / SAMPLES + BY_TURNING * turning[i] / total);
      for (; knot < COUNT && knot < passed + here; knot++) {
        stations[knot] = (i + (knot - passed) / here) * step;
      }
      passed += here;
    }
  }

  private static double turning(Ring ring, double station) {
    double chord = CHORD * ring.perimeter();
    Point here = ring.pointAt(station);
    Point before = here.minus(ring.pointAt(ring.wrap(station - chord)));
    Point after = ring.pointAt(ring.wrap(station + chord)).minus(here);
    return Math.abs(Math.atan2(before.cross(after), before.dot(after)));
  }

  double station(int knot) {
    return stations[knot];
  }

  /** The last knot that is not past a station. */
  int before(double station) {
    int found = Arrays.binarySearch(stations, station);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  Distribution along(double[] values) {
    return Distribution.of(stations, values, perimeter);
  }

  /**
   * Shares an amount at a station between the knots on either side, as their values enter there.
   */
  void share(double station, double amount, double[] sums) {
    int before = before(station);
    double end = before + 1 < COUNT ? stations[before + 1] : perimeter;
    double share = (station - stations[before]) / (end - stations[before]);
    sums[before] += (1 - share) * amount;
    sums[(before + 1) % COUNT] += share * amount;
  }
}
