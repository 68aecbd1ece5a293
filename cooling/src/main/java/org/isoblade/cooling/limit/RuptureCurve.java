package org.isoblade.cooling.limit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isoblade.profiles.InputException;

/**
 * The temperature at which an alloy lasts a given life under a stress. Tests of that very life are
 * used if there are two or more; otherwise all tests are carried to it by the Larson–Miller
 * parameter T (C + log₁₀ hours). Temperature is linear in the logarithm of stress between tests,
 * and is never extrapolated.
 */
public final class RuptureCurve {
  /** By rising stress and falling temperature. */
  private final List<Pool> points = new ArrayList<>();

  private final boolean extrapolatesLife;

  /** One test: K, seconds to rupture, Pa. */
  public record Rupture(double temperature, double life, double stress) {}

  private record Pool(double logStress, double temperature, int count) {}

  public RuptureCurve(List<Rupture> tests, double life, double constant) {
    List<Rupture> same = tests.stream().filter(t -> Math.abs(t.life() / life - 1) < 1e-6).toList();
    List<Rupture> used = new ArrayList<>(same.size() >= 2 ? same : tests);
    used.sort(Comparator.comparingDouble(Rupture::stress));
    for (Rupture test : used) {
      double parameter = test.temperature() * (constant + Math.log10(test.life() / 3600));
      Pool pool =
          new Pool(Math.log(test.stress()), parameter / (constant + Math.log10(life / 3600)), 1);
      // Scatter can put tests out of order; those are averaged until the curve falls.
      while (!points.isEmpty() && outOfOrder(points.get(points.size() - 1), pool)) {
        Pool last = points.remove(points.size() - 1);
        int count = last.count() + pool.count();
        pool =
            new Pool(
                (last.logStress() * last.count() + pool.logStress() * pool.count()) / count,
                (last.temperature() * last.count() + pool.temperature() * pool.count()) / count,
                count);
      }
      points.add(pool);
    }
    if (points.size() < 2 || !(points.get(points.size() - 1).temperature() > 0)) {
      throw new InputException(
          "the rupture table needs two or more rows whose stress falls as the temperature rises;"
              + " check its columns");
    }
    extrapolatesLife = tests.stream().allMatch(test -> life > 10 * test.life());
  }

  private static boolean outOfOrder(Pool weaker, Pool stronger) {
    return stronger.temperature() >= weaker.temperature()
        || stronger.logStress() <= weaker.logStress();
  }

  public double highestStress() {
    return Math.exp(points.get(points.size() - 1).logStress());
  }

  /** Whether the life is more than ten times that of the longest test. */
  public boolean extrapolatesLife() {
    return extrapolatesLife;
  }

  /** The curve's hottest point below its lowest stress, and its coldest above its highest. */
  public double temperature(double stress) {
    double log = Math.log(stress);
    for (int i = 0; i < points.size(); i++) {
      Pool next = points.get(i);
      if (log <= next.logStress()) {
        Pool last = points.get(Math.max(0, i - 1));
        double share =
            i == 0 ? 0 : (log - last.logStress()) / (next.logStress() - last.logStress());
        return last.temperature() + share * (next.temperature() - last.temperature());
      }
    }
    return points.get(points.size() - 1).temperature();
  }
}
