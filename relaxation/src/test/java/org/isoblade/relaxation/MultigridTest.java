package org.isoblade.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.assembly.Equations;
import org.isoblade.relaxation.linear.GridMatrix;
import org.isoblade.relaxation.linear.MultigridCg;
import org.isoblade.relaxation.linear.MultigridCycle;
import org.isoblade.relaxation.linear.Preconditioner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultigridTest {
  private static final Conduction HELD =
      new Conduction(
          new Section(
              Ellipse.circle(new Point(0, 0), 0.02),
              List.of(new Passage("bore", Ellipse.circle(new Point(0.003, 0), 0.008)))),
          Conductivity.constant(20),
          List.of(Wall.of(new WallCondition.Held(1000)), Wall.of(new WallCondition.Held(400))));

  private static Equations equations(Conduction problem, int nodes) {
    Grid grid = Grid.of(problem.section(), Grid.spacingFor(problem.section(), nodes));
    double[] start = new double[grid.nodes().size()];
    Arrays.fill(start, 700);
    return new Equations(problem, grid, start, false);
  }

  @ParameterizedTest
  @ValueSource(ints = {10_000, 400_000})
  void twelveIterationsGainEightDigitsWithHeldWallsAndWithFilms(int nodes) {
    for (Conduction problem : List.of(HELD, RandomBlades.problem(2))) {
      Equations equations = equations(problem, nodes);
      double[] x = new double[equations.rightSide.length];
      double tolerance = 1e-8 * problem.temperatureScale();
      MultigridCg solver = new MultigridCg(equations.matrix, equations.cycle);
      assertThat(solver.solve(x, equations.rightSide, tolerance)).isLessThanOrEqualTo(12);
    }
  }

  /** Conjugate gradients needs it. The grid is fine enough for a level that is corrected twice. */
  @Test
  void theCycleIsSymmetric() {
    GridMatrix matrix = equations(HELD, 100_000).matrix;
    Preconditioner cycle = MultigridCycle.of(matrix, MultigridCycle.Settings.PENALIZED);
    Random random = new Random(9);
    double[] one = random.doubles(matrix.size(), -1, 1).toArray();
    double[] other = random.doubles(matrix.size(), -1, 1).toArray();
    double product = through(cycle, one, other);
    assertThat(through(cycle, other, one)).isCloseTo(product, within(1e-9 * Math.abs(product)));
  }

  private static double through(Preconditioner cycle, double[] left, double[] right) {
    double[] x = new double[left.length];
    cycle.apply(x, right, new double[x.length]);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += left[i] * x[i];
    }
    return sum;
  }
}
