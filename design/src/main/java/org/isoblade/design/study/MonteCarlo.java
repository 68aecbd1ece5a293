package org.isoblade.design.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.isoblade.design.Input;
import org.isoblade.design.Progress;
import org.isoblade.design.Result;
import org.isoblade.design.model.InputUncertainties;
import org.isoblade.profiles.InputException;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Numerics;

/**
 * The hot spots of blades drawn at random from the spreads, each solved on the result's spacing.
 */
public final class MonteCarlo {
  /** Draws are cut off at this many standard deviations, so that h and k stay positive. */
  private static final double CUT_OFF = 3.3;

  private MonteCarlo() {}

  /** NaN for a draw whose passages cross a wall. The same for a seed, on any number of cores. */
  public static List<Double> hotSpots(Result result, InputUncertainties errors) {
    Perturbation perturbation = new Perturbation(result.model());
    Numerics numerics = Numerics.DEFAULT.withSpacing(result.spacing());
    List<Long> seeds = new Random(errors.seed()).longs(errors.samples()).boxed().toList();
    return Cores.map(
        seeds,
        seed -> {
          try {
            Conduction drawn = perturbation.changed(draw(errors, new Random(seed)));
            return new Conduction(drawn.section(), drawn.conductivity(), drawn.walls())
                .solve(numerics)
                .temperatures()
                .max();
          } catch (InputException | IllegalArgumentException impossible) {
            return Double.NaN;
          }
        },
        Progress.NONE);
  }

  private static Map<Input, Double> draw(InputUncertainties errors, Random random) {
    Map<Input, Double> changes = new HashMap<>();
    for (InputUncertainties.ErrorSource source : errors.sources()) {
      double share = Math.max(-CUT_OFF, Math.min(CUT_OFF, random.nextGaussian())) / 2;
      source
          .changes()
          .forEach((input, change) -> changes.merge(input, share * change, Double::sum));
    }
    return changes;
  }
}
