package org.isoblade.design.inverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How ln h may vary round the outline before any reading is known: a periodic Matérn process. This
 * is Tikhonov's regularisation, with a strength that has a probability. In waves round the knots,
 * its terms are independent.
 *
 * @param order 1 for a curve that may have steps, 2 for one with a slope everywhere
 * @param spread the standard deviation of ln h about its level
 * @param reach the share of the knots over which it stays much the same
 */
record Smoothness(int order, double spread, double reach) {
  /**
   * About that of ln h round measured vanes. There is no choice of less, so that readings which
   * happen to show an even h do not vouch for the wall between them.
   */
  private static final double LEAST_SPREAD = 0.35;

  private static final double LONGEST_REACH = 0.25;
  private static final double USUAL_REACH = 0.08;

  /** The standard deviation of the level of ln h, which is left to the readings. */
  private static final double LEVEL = 2;

  /**
   * A ripple of a few per cent from one knot to the next, which is added to every choice. Measured
   * h has one, and conduction all but hides it from the readings, so they cannot rule it out.
   */
  private static final double[] RIPPLE = new Smoothness(1, 0.04, 0.01).spectrum();

  /** All that the readings may choose from. */
  static final List<Smoothness> CHOICES = choices();

  private static List<Smoothness> choices() {
    List<Smoothness> choices = new ArrayList<>();
    for (int order = 1; order <= 2; order++) {
      for (int wider = 1; wider <= 4; wider *= 2) {
        for (int shorter = 0; shorter < 9; shorter++) {
          choices.add(
              new Smoothness(
                  order, wider * LEAST_SPREAD, LONGEST_REACH * Math.pow(2, -shorter / 2.0)));
        }
      }
    }
    return List.copyOf(choices);
  }

  /** The variances of so many amplitudes: the waves', and 1 for each after those. */
  double[] variances(int count) {
    double[] waves = spectrum();
    double[] variances = new double[count];
    Arrays.setAll(variances, i -> i < waves.length ? waves[i] + RIPPLE[i] : 1);
    variances[0] = LEVEL * LEVEL;
    return variances;
  }

  private double[] spectrum() {
    double[] spectrum = new double[Modes.WAVES];
    double length = reach / Math.sqrt(2 * order - 1);
    for (int wave = 1; wave < spectrum.length; wave++) {
      spectrum[wave] = Math.pow(1 + Math.pow(2 * Math.PI * Modes.cycles(wave) * length, 2), -order);
    }
    // A cosine and a sine together add one of their variances at every knot.
    double scale = 2 * spread * spread / Arrays.stream(spectrum).sum();
    return Arrays.stream(spectrum).map(share -> scale * share).toArray();
  }

  /** The logarithm of its probability before any reading, but for a constant. */
  double logOdds() {
    double wide = Math.log(spread / LEAST_SPREAD) / 0.5;
    double far = Math.log(reach / USUAL_REACH);
    return -(wide * wide + far * far) / 2;
  }
}
