package org.isoblade.design.inverse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.isoblade.boundary.Distribution;
import org.isoblade.design.model.Model;
import org.isoblade.design.model.Readings;
import org.isoblade.relaxation.Solution;

/**
 * Fits ln h to the readings by Gauss–Newton steps, which keeps h positive. It starts from the best
 * uniform h, so its answer does not depend on a first guess.
 */
public final class Inversion {
  /** The range in which the uniform h is sought, in W/(m² K). */
  private static final double LEAST_H = 1;

  private static final double USUAL_H = 1000;
  private static final double MOST_H = 1e6;

  private static final int MOST_STEPS = 30;

  /** After these steps the smoothness and the readings are kept, so that no choice can flicker. */
  private static final int CHOOSING_STEPS = 8;

  /** In ln h, at any knot. */
  private static final double LONGEST_STEP = 1;

  /** A shorter step is not tried. */
  private static final double SHORTEST_STEP = 0.005;

  /** A fit that stops so far short of where it was heading has not settled. */
  private static final double UNSETTLED = 0.1;

  private final Readings readings;
  private final Knots knots;
  private final DMatrixRMaj modes;
  private final TestedSection section;

  /** The uniform h, from which the modes of ln h depart. */
  private final double level;

  private final double noise;

  /** The modes' amplitudes, the section solved for them, and its misses of the readings. */
  @SuppressWarnings("ArrayRecordComponent") // A trial equals only itself.
  private record Trial(double[] amplitudes, Solution solution, double[] misses) {}

  private Trial trial;

  private Inversion(Model model, Readings readings, double uncertainty) {
    this.readings = readings;
    knots = new Knots(model.section().outline().ring());
    modes = Modes.of(model.section(), knots);
    section = new TestedSection(model, readings, knots);
    ReadingLimits.check(model, readings, section.solveCoarsely(Distribution.uniform(USUAL_H)));
    level = uniformH();
    Solution first = section.solve(Distribution.uniform(level), uncertainty);
    noise = Math.hypot(uncertainty, first.errorEstimate().orElse(0) / 2);
    trial = trial(new double[modes.numCols], first);
  }

  /** For a model whose gas has its h given outright, and readings of this standard deviation. */
  public static Estimate of(Model model, Readings readings, double uncertainty) {
    return new Inversion(model, readings, uncertainty).run();
  }

  /** The one that leaves half of the readings too hot, which no failed reading can spoil. */
  private double uniformH() {
    // Outward from the usual, since flowing coolant may not settle at an extreme h.
    double near = USUAL_H;
    double miss = medianMiss(near);
    double factor = (medianMiss(1.1 * near) - miss) * miss < 0 ? 3 : 1.0 / 3;
    double far = near * factor;
    for (; medianMiss(far) * miss > 0; far *= factor) {
      if (far < LEAST_H || far > MOST_H) {
        throw readings
            .location()
            .error(
                "cannot be met by any h of the gas: most readings lie beyond what the gas and the coolant can make of the metal; check their unit, and the fluids' temperatures");
      }
      near = far;
    }
    while (Math.abs(Math.log(far / near)) > 0.05) {
      double middle = Math.sqrt(near * far);
      if (medianMiss(middle) * miss > 0) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return Math.sqrt(near * far);
  }

  private double medianMiss(double h) {
    return new Median().evaluate(misses(section.solveCoarsely(Distribution.uniform(h))));
  }

  private double[] misses(Solution solution) {
    double[] misses = readings.computedIn(solution.field());
    Arrays.setAll(misses, i -> misses[i] - readings.rows().get(i).temperature());
    return misses;
  }

  private double[] atKnots(double[] amplitudes) {
    return CommonOps_DDRM.mult(modes, new DMatrixRMaj(amplitudes), null).data;
  }

  private double[] h(double[] amplitudes) {
    return Arrays.stream(atKnots(amplitudes)).map(log -> level * Math.exp(log)).toArray();
  }

  private Trial trial(double[] amplitudes, Solution near) {
    Solution solution = section.solveOn(near.field().grid(), knots.along(h(amplitudes)), near);
    return new Trial(amplitudes, solution, misses(solution));
  }

  private Estimate run() {
    BitSet leftOut = new BitSet();
    Smoothness smoothness = Smoothness.CHOICES.get(0);
    for (int step = 1; ; step++) {
      TestedSection.Slopes slopes = section.slopes(trial.solution(), h(trial.amplitudes()));
      Linearization linear =
          new Linearization(slopes, modes, trial.amplitudes(), trial.misses(), noise);
      if (step <= CHOOSING_STEPS) {
        leftOut = linear.contradicted(trial.solution().problem().temperatureScale() / noise);
        smoothness = linear.fit(leftOut).best().smoothness;
      }
      Trial before = trial;
      double length = stepToward(linear.fit(leftOut).under(smoothness), leftOut);
      if (trial.equals(before) || step == MOST_STEPS) {
        return estimate(linear, leftOut, smoothness, length < UNSETTLED);
      }
    }
  }

  /** Goes as far as lowers the cost, and gives the length of the whole step. */
  private double stepToward(LinearFit.Under fit, BitSet leftOut) {
    double[] from = trial.amplitudes();
    double[] step =
        IntStream.range(0, from.length).mapToDouble(i -> fit.amplitudes[i] - from[i]).toArray();
    double length = Arrays.stream(atKnots(step)).map(Math::abs).max().orElseThrow();
    double cost = cost(trial, fit.smoothness, leftOut);
    for (double share = Math.min(1, LONGEST_STEP / length);
        share * length > SHORTEST_STEP;
        share /= 2) {
      double[] amplitudes = from.clone();
      for (int i = 0; i < amplitudes.length; i++) {
        amplitudes[i] += share * step[i];
      }
      Trial next = trial(amplitudes, trial.solution());
      if (cost(next, fit.smoothness, leftOut) < cost) {
        trial = next;
        break;
      }
    }
    return length;
  }

  private double cost(Trial of, Smoothness smoothness, BitSet leftOut) {
    double cost = 0;
    for (int i = 0; i < of.misses().length; i++) {
      cost += leftOut.get(i) ? 0 : Math.pow(of.misses()[i] / noise, 2);
    }
    double[] variances = smoothness.variances(modes.numCols);
    for (int i = 0; i < variances.length; i++) {
      cost += Math.pow(of.amplitudes()[i], 2) / variances[i];
    }
    return cost;
  }

  private Estimate estimate(
      Linearization linear, BitSet leftOut, Smoothness smoothness, boolean settled) {
    double[] total = linear.variances(leftOut, smoothness);
    Map<String, Distribution> sources = new LinkedHashMap<>();
    sources.put("the readings' noise and spacing", spread(total));
    for (int error = 0; error < section.errorNames().size(); error++) {
      double[] more = linear.variancesFrom(error, leftOut, smoothness);
      sources.put(section.errorNames().get(error), spread(more));
      Arrays.setAll(total, knot -> total[knot] + more[knot]);
    }
    return new Estimate(
        knots.along(h(trial.amplitudes())),
        spread(total),
        Collections.unmodifiableMap(sources),
        leftOut.stream().boxed().collect(Collectors.toUnmodifiableSet()),
        noise,
        settled);
  }

  private Distribution spread(double[] variances) {
    return knots.along(Arrays.stream(variances).map(Math::sqrt).toArray());
  }
}
