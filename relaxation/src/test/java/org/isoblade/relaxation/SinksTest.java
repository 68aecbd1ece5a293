package org.isoblade.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.boundary.WallCondition.Held;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.assembly.Bilinear;
import org.junit.jupiter.api.Test;

/** A small hole off the middle of a disc, with fluids that produce a known field. */
class SinksTest {
  private static final double K = 20;
  private static final double H = 2000;
  private static final double HOLE = 1e-3;
  private static final double DISC = 8e-3;

  /** A sink, a slope across the disc, and the dipole with which the hole deflects that slope. */
  private static double exact(Point hole, Point p) {
    Point from = p.minus(hole);
    double squared = from.dot(from) / (HOLE * HOLE);
    return 2000 + 20 * Math.log(squared) + 1e4 * from.x() * (1 + 0.8 / squared);
  }

  private static Wall producing(Point hole, Ellipse circle, int outward) {
    double[] stations = new double[2000];
    double[] fluid = new double[stations.length];
    for (int i = 0; i < stations.length; i++) {
      stations[i] = circle.perimeter() * i / stations.length;
      Point normal = new Point(1, 0).turned(2 * Math.PI * i / stations.length);
      Point p = circle.center().plus(normal.times(circle.length() / 2));
      Point step = normal.times(outward * 1e-8);
      double slope = (exact(hole, p.plus(step)) - exact(hole, p.minus(step))) / 2e-8;
      fluid[i] = exact(hole, p) + K / H * slope;
    }
    Distribution temperature = Distribution.of(stations, fluid, circle.perimeter());
    return Wall.of(new Convective(Distribution.uniform(H), temperature, 0, 0));
  }

  private static Conduction disc(Point hole, double aspect) {
    Ellipse rim = Ellipse.circle(new Point(0, 0), 2 * DISC);
    Ellipse bore = new Ellipse(hole, 2 * HOLE * aspect, 2 * HOLE, 0);
    return new Conduction(
        new Section(rim, List.of(new Passage("hole", bore))),
        Conductivity.constant(K),
        List.of(producing(hole, rim, 1), producing(hole, bore, -1)));
  }

  private static double errorOnTheHole(Point hole, double aspect, double spacing) {
    TemperatureField field =
        disc(hole, aspect).solve(Numerics.DEFAULT.withSpacing(spacing)).field();
    double largest = 0;
    for (double angle = 0.1; angle < 6.28; angle += 0.5) {
      double truth = exact(hole, hole.plus(new Point(HOLE, 0).turned(angle)));
      largest = Math.max(largest, Math.abs(field.onWall(1, HOLE * angle) - truth));
    }
    return largest;
  }

  @Test
  void strengthsThatDoNotSettleAreDroppedAndSaidToBe() {
    Section section =
        new Section(
            Ellipse.circle(new Point(0, 0), 0.02),
            List.of(
                new Passage("cold", Ellipse.circle(new Point(-1.2e-3, 0), 1e-3)),
                new Passage("warm", Ellipse.circle(new Point(0, 0), 1e-3))));
    Conduction crowded =
        new Conduction(
            section,
            Conductivity.constant(20),
            List.of(
                Wall.of(Convective.of(1000, 1500)),
                Wall.of(new Held(500)),
                Wall.of(new Held(900))));
    Solution coarse = crowded.solve(Numerics.DEFAULT.withSpacing(1e-3));
    assertThat(coarse.field().lacksRoundPassageCorrection()).isTrue();
    assertThat(coarse.temperatures().max())
        .isCloseTo(BoundaryElements.solve(crowded).temperatures().max(), within(5.0));
    assertThat(
            crowded.solve(Numerics.DEFAULT.withSpacing(1e-4)).field().lacksRoundPassageCorrection())
        .isFalse();
  }

  @Property(tries = 15, seed = "21")
  void aHoleOneCellAcrossIsFiveTimesAsAccurateWithItsSink(
      @ForAll @DoubleRange(min = -3, max = 3) double x,
      @ForAll @DoubleRange(min = -3, max = 3) double y) {
    Point hole = new Point(x, y).times(1e-3);
    assertThat(errorOnTheHole(hole, 1, 2 * HOLE))
        .isLessThan(errorOnTheHole(hole, 1 + 1e-12, 2 * HOLE) / 5);
  }

  @Property(tries = 60, seed = "22")
  void probesAndTheFieldFollowTheExactOneUpToTheWall(
      @ForAll @DoubleRange(min = 0, max = 7) double angle,
      @ForAll @DoubleRange(min = 1, max = 2) @Scale(3) double radii) {
    Point hole = new Point(2e-3, -1e-3);
    Point p = hole.plus(new Point(radii * HOLE, 0).turned(angle));
    TemperatureField field = Solved.FIELD;
    // Bilinear cells alone would miss by h²/8 times the curvature, which is 1.7 K.
    assertThat(field.probe(p)).isCloseTo(exact(hole, p), within(0.1));
    assertThat(field.at(p)).isCloseTo(exact(hole, p), within(0.1));
  }

  private static double bilinear(TemperatureField field, Point p) {
    return Bilinear.valueAt(field.grid().locate(p.x(), p.y()), field.potential);
  }

  private static final class Solved {
    static final TemperatureField FIELD =
        disc(new Point(2e-3, -1e-3), 1).solve(Numerics.DEFAULT.withSpacing(HOLE / 2)).field();
  }

  @Test
  void withoutARoundPassageTheWallIntegralStillBeatsTheCells() {
    Point hole = new Point(2e-3, -1e-3);
    TemperatureField field =
        disc(hole, 1 + 1e-12).solve(Numerics.DEFAULT.withSpacing(HOLE / 4)).field();
    double[] spreads = new double[2];
    for (double angle = 0; angle < 6.2; angle += 0.05) {
      Point p = hole.plus(new Point(HOLE, 0).turned(angle));
      Point q = hole.plus(new Point(HOLE, 0).turned(angle + 0.05));
      double rise = exact(hole, q) - exact(hole, p);
      spreads[0] += Math.abs(bilinear(field, q) - bilinear(field, p) - rise);
      spreads[1] +=
          Math.abs(field.onWall(1, HOLE * (angle + 0.05)) - field.onWall(1, HOLE * angle) - rise);
    }
    assertThat(spreads[1]).as("the ripple").isLessThan(spreads[0] / 3);
  }

  @Property(tries = 60, seed = "23")
  void onTheCoarsestGridsTheStrengthsSettleAlikeForEverySolver(
      @ForAll long seed, @ForAll @IntRange(min = 30, max = 300) int nodes) {
    Conduction problem = RandomBlades.problem(seed);
    Numerics numerics = Numerics.DEFAULT.withSpacing(Grid.spacingFor(problem.section(), nodes));
    Solution direct = problem.solve(numerics.withSolver(new Solver.Direct()));
    for (Solver solver : List.of(new Solver.Multigrid(), new Solver.Sor(OptionalDouble.empty()))) {
      Solution iterated = problem.solve(numerics.withSolver(solver));
      assertThat(RandomBlades.largestDifference(direct.temperatures(), iterated.temperatures()))
          .isLessThan(1e-6 * (RandomBlades.HOTTEST - RandomBlades.COLDEST));
      RandomSectionTest.assertConservesHeat(iterated.field());
    }
  }
}
