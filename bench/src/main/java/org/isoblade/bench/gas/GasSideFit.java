package org.isoblade.bench.gas;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.isoblade.boundary.differential.Calibration;
import org.isoblade.boundary.film.MeanGasFilm;
import org.isoblade.cooling.gas.PredictionError;
import org.isoblade.design.validation.MeasuredPlate;
import org.isoblade.design.validation.MeasuredRun;
import org.isoblade.relaxation.Solution;

/**
 * Fits the differential boundary layer's constants to the measured vanes and plates, then again
 * with each vane and each run left out, and measures every other method's error. It prints what
 * {@link Calibration} and {@code PredictionError} should hold.
 */
public final class GasSideFit {
  /** The sources' own values, where they give one. No fit to a vane has a part in these. */
  private static final Calibration PUBLISHED = new Calibration(0.164, 1, 1, 0.875, 25, 1, 1e5);

  /** C3X has two runs to the other vane's eleven, and the plates have no pressure gradient. */
  private static final double C3X_WEIGHT = 3;

  private static final double PLATE_WEIGHT = 0.7;

  /** No constant may move by more than e to this power. */
  private static final double RANGE = 3;

  private final List<Vane> vanes = MeasuredRun.all().stream().map(Vane::new).toList();
  private final List<MeasuredPlate> plates = MeasuredPlate.all();

  private GasSideFit() {}

  public static void main(String[] args) {
    new GasSideFit().run();
  }

  private void run() {
    PredictionError band = PredictionError.DIFFERENTIAL;
    // The loss has more than one minimum, so the constants in use are a start too.
    Calibration afresh = fit(vanes);
    Calibration refined = fit(vanes, Calibration.FITTED, 0.1, 30);
    Calibration all = loss(vanes, afresh) < loss(vanes, refined) ? afresh : refined;
    for (Calibration one : List.of(afresh, refined, Calibration.FITTED)) {
      String name = one.equals(afresh) ? "Afresh" : one.equals(refined) ? "Refined" : "In use";
      String loss = String.format(Locale.ROOT, " (loss %.3f): ", loss(vanes, one));
      report(name + loss + listed(one), band, vanes, vane -> vane.solve(one));
    }
    List<Vane> subsonic = vanes.stream().filter(Vane::isSubsonic).toList();
    report("Integral", PredictionError.INTEGRAL, subsonic, Vane::solveByIntegrals);
    for (MeanGasFilm.Law law : MeanGasFilm.Law.values()) {
      report(law.key(), PredictionError.of(law), vanes, vane -> vane.solve(law));
    }

    Calibration onC3x = fit(only(MeasuredRun.C3X));
    Calibration onLs89 = fit(only(MeasuredRun.LS89));
    report(
        "Each vane left out. On C3X alone: " + listed(onC3x) + "; on LS89 alone: " + listed(onLs89),
        band,
        vanes,
        vane -> vane.solve(vane.run.vane().equals(MeasuredRun.C3X) ? onLs89 : onC3x));
    report(
        "Each run left out",
        band,
        vanes,
        out -> out.solve(fit(vanes.stream().filter(v -> !v.equals(out)).toList(), all, 0.1, 20)));
  }

  private List<Vane> only(String name) {
    return vanes.stream().filter(vane -> vane.run.vane().equals(name)).toList();
  }

  private static void report(
      String method, PredictionError band, List<Vane> vanes, Function<Vane, Solution> solve) {
    Misses misses = new Misses();
    vanes.forEach(vane -> misses.add(vane, solve.apply(vane)));
    misses.print(method, band.scatter());
  }

  private Calibration fit(List<Vane> used) {
    return fit(used, PUBLISHED, 0.5, 100);
  }

  /** By CMA-ES on the constants' logarithms: transition makes the loss too rough for gradients. */
  private Calibration fit(List<Vane> used, Calibration start, double spread, int generations) {
    int n = values(start).length;
    double[] best =
        new CMAESOptimizer(
                generations, 0, true, 0, 0, new MersenneTwister(1), false, (i, a, b) -> false)
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(logs -> loss(used, moved(start, logs))),
                GoalType.MINIMIZE,
                new InitialGuess(new double[n]),
                new SimpleBounds(filled(n, -RANGE), filled(n, RANGE)),
                new CMAESOptimizer.Sigma(filled(n, spread)),
                new CMAESOptimizer.PopulationSize(12))
            .getPoint();
    return moved(start, best);
  }

  /** The sum of the runs' squared errors, so that the worst count most. */
  private double loss(List<Vane> used, Calibration constants) {
    double[] ofVanes =
        used.parallelStream()
            .mapToDouble(
                vane ->
                    (vane.run.vane().equals(MeasuredRun.C3X) ? C3X_WEIGHT : 1)
                        * Math.pow(vane.quickError(constants), 2))
            .toArray();
    double[] ofPlates =
        plates.parallelStream().mapToDouble(plate -> Math.pow(plate.error(constants), 2)).toArray();
    return Arrays.stream(ofVanes).sum() + PLATE_WEIGHT * Arrays.stream(ofPlates).sum();
  }

  private static double[] values(Calibration c) {
    return new double[] {
      c.stirring(),
      c.onset(),
      c.spotRate(),
      c.spotExponent(),
      c.spotDamping(),
      c.bubble(),
      c.shockReach()
    };
  }

  private static Calibration moved(Calibration start, double[] logs) {
    double[] v = values(start);
    Arrays.setAll(v, i -> v[i] * Math.exp(logs[i]));
    return new Calibration(v[0], v[1], v[2], v[3], v[4], v[5], v[6]);
  }

  private static String listed(Calibration constants) {
    return String.join(
        ", ",
        Arrays.stream(values(constants))
            .mapToObj(v -> String.format(Locale.ROOT, "%.3g", v))
            .toList());
  }

  private static double[] filled(int n, double value) {
    double[] array = new double[n];
    Arrays.fill(array, value);
    return array;
  }
}
