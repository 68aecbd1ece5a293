package org.isoblade.bench.peer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;

/** Finds Isoblade's coarsest spacing whose every variant is within an accuracy. */
final class SpacingScreen {
  private static final int VARIANTS = 1000;

  /** A sweep on a fine grid has long spread its warm-up by this many unknowns in all. */
  private static final int SWEPT_UNKNOWNS = 10_000_000;

  private static final int MOST_NODES = 300_000;

  private SpacingScreen() {}

  /** The whole sweep at that spacing, as its own process; empty if no spacing will do. */
  static Optional<Timed> sweep(Subject subject, Converged converged, double accuracy) {
    for (double nodes = 18; nodes < MOST_NODES; nodes *= 1.3) {
      String spacing = Figures.of(1e3 * Grid.spacingFor(subject.section(), nodes), 3) + " mm";
      int variants = (int) Math.min(VARIANTS, SWEPT_UNKNOWNS / nodes);
      if (error(subject, converged, spacing, 1) <= accuracy
          && error(subject, converged, spacing, 4) <= accuracy
          && error(subject, converged, spacing, variants / 20 + 5) <= accuracy) {
        Timed timed = Timed.run(converged, new IsobladeCase(subject, "spacing", spacing), variants);
        if (timed.error() <= accuracy) {
          return Optional.of(timed);
        }
      }
    }
    return Optional.empty();
  }

  /** Solved in this process, which is quicker. A grid that is refused has an infinite error. */
  private static double error(Subject subject, Converged converged, String spacing, int variants) {
    List<Answer> answers = new ArrayList<>();
    try {
      for (int i = 0; i < variants; i++) {
        answers.add(
            Answer.of(
                subject.variant(Subject.share(i, variants)).with("grid.spacing", spacing).solve()));
      }
    } catch (InputException e) {
      return Double.POSITIVE_INFINITY;
    }
    return converged.error(answers);
  }
}
