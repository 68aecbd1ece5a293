package org.isoblade.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.junit.jupiter.api.Test;

class RandomSectionTest {
  private static final double RANGE = RandomBlades.HOTTEST - RandomBlades.COLDEST;

  @Property(tries = 25, seed = "6")
  void movingTurningOrMirroringChangesNothingBeyondTheEstimate(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0, max = 7) double turn,
      @ForAll boolean mirror) {
    Conduction problem = RandomBlades.problem(seed);
    Solution here = problem.solve();
    Solution there =
        RandomBlades.carried(
                problem,
                p -> new Point(p.x(), mirror ? -p.y() : p.y()).turned(turn).plus(new Point(3, -7)))
            .solve();
    assertThat(RandomBlades.largestDifference(here.temperatures(), there.temperatures()))
        .isLessThan(here.errorEstimate().orElseThrow() + there.errorEstimate().orElseThrow());
  }

  @Property(tries = 25, seed = "7")
  void theMetalStaysBetweenCoolantAndGasAndConservesHeat(@ForAll long seed) {
    Solution solved = RandomBlades.problem(seed).solve();
    double error = solved.errorEstimate().orElseThrow();
    assertThat(solved.temperatures().min()).isGreaterThan(RandomBlades.COLDEST - error);
    assertThat(solved.temperatures().max()).isLessThan(RandomBlades.HOTTEST + error);
    assertConservesHeat(solved.field());
  }

  /** To the solver's tolerance before the last shift, and to rounding in the reported heats. */
  static void assertConservesHeat(TemperatureField field) {
    assertThat(field.imbalance()).isLessThan(1e-4);
    double net = 0;
    double through = 0;
    for (int wall = 0; wall < field.grid().section().wallCount(); wall++) {
      net += field.heatInto(wall);
      through += Math.abs(field.heatInto(wall)) / 2;
    }
    assertThat(Math.abs(net)).isLessThan(1e-8 * through);
  }

  @Property(tries = 20, seed = "8")
  void theThreeSolversAgreeToAMillionthOfTheRange(@ForAll long seed) {
    Conduction problem = RandomBlades.problem(seed);
    Numerics numerics = Numerics.DEFAULT.withSpacing(Grid.spacingFor(problem.section(), 5000));
    Solution direct = problem.solve(numerics.withSolver(new Solver.Direct()));
    for (Solver solver : List.of(new Solver.Multigrid(), new Solver.Sor(OptionalDouble.empty()))) {
      Solution iterated = problem.solve(numerics.withSolver(solver));
      assertThat(RandomBlades.largestDifference(direct.temperatures(), iterated.temperatures()))
          .isLessThan(1e-6 * RANGE);
      assertConservesHeat(iterated.field());
    }
  }

  @Property(tries = 15, seed = "9")
  void theMultipoleSeriesReadsWhatAProbeDoes(@ForAll long seed) {
    Conduction problem = RandomBlades.problem(seed);
    TemperatureField field = problem.solve().field();
    Random random = new Random(seed);
    for (int i = 0; i < 50; i++) {
      Point p = RandomBlades.pointInMetal(problem.section(), random);
      assertThat(field.at(p)).isCloseTo(field.probe(p), within(2e-3));
    }
    for (int wall = 0; wall < problem.section().wallCount(); wall++) {
      double length = 0;
      for (WallSample sample : field.wall(wall)) {
        length += sample.length();
        assertThat(sample.temperature()).isCloseTo(field.probe(sample.place()), within(0.1));
      }
      assertThat(length).isCloseTo(problem.section().wall(wall).perimeter(), within(1e-12));
    }
  }

  @Test
  void theImbalanceIsThatWhichTheSolverLeft() {
    Conduction problem = RandomBlades.problem(1);
    Numerics numerics = Numerics.DEFAULT.withSpacing(Grid.spacingFor(problem.section(), 5000));
    TemperatureField relaxed =
        problem.solve(numerics.withSolver(new Solver.Sor(OptionalDouble.empty()))).field();
    // Relaxation stops short of the answer from one side, and no shift may hide that.
    assertThat(relaxed.imbalance()).isBetween(1e-9, 1e-4);
  }

  @Test
  void oneThreadAndManyGiveTheSameBits() {
    Conduction problem = RandomBlades.problem(1);
    Numerics large = Numerics.DEFAULT.withSpacing(Grid.spacingFor(problem.section(), 200_000));
    ForkJoinPool single = new ForkJoinPool(1);
    double[] alone = single.submit(() -> problem.solve(large)).join().field().potential;
    single.shutdown();
    assertThat(problem.solve(large).field().potential).isEqualTo(alone);
  }

  /** Line sinks in the passages make an exact field; the fluids are then chosen to produce it. */
  @Test
  void theEstimateCoversTheErrorAgainstExactFields() {
    int cases = 100;
    int covered = 0;
    for (int seed = 0; seed < cases; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      Section section = RandomBlades.section(random);
      List<Wall> walls = new ArrayList<>();
      for (int wall = 0; wall < section.wallCount(); wall++) {
        walls.add(producing(section, wall, 5000 + 20000 * random.nextDouble()));
      }
      Point probe = RandomBlades.pointInMetal(section, random);
      Solution solved =
          new Conduction(section, Conductivity.constant(10), walls, List.of(probe))
              .solve(Numerics.DEFAULT.withTolerance(0.3));
      Solution.Temperatures exact = exactTemperatures(section, probe, solved.temperatures().mean());
      if (RandomBlades.largestDifference(solved.temperatures(), exact)
          <= solved.errorEstimate().orElseThrow()) {
        covered++;
      }
    }
    assertThat(covered).isGreaterThanOrEqualTo(95);
  }

  private static double exact(Section section, Point p) {
    double temperature = 2e4;
    for (Passage passage : section.passages()) {
      temperature += 100 * Math.log(p.distance(passage.shape().center()));
    }
    return temperature;
  }

  /** The fluid temperature T + (k / h) ∂T/∂n, tabulated closely, with a step at each vertex. */
  private static Wall producing(Section section, int wall, double h) {
    Ring ring = section.wall(wall).ring();
    int each = Math.max(2, 4000 / ring.size());
    double[] stations = new double[each * ring.size()];
    double[] fluid = new double[stations.length];
    for (int i = 0; i < stations.length; i++) {
      double start = ring.stationOfVertex(i / each);
      double share = (i % each + 1e-6) / (each - 1 + 2e-6);
      stations[i] = start + share * (ring.stationOfVertex(i / each + 1) - start);
      Point p = ring.pointAt(stations[i]);
      Point out = ring.inwardAt(stations[i]).times(wall == 0 ? -1e-8 : 1e-8);
      double slope = (exact(section, p.plus(out)) - exact(section, p.minus(out))) / 2e-8;
      fluid[i] = exact(section, p) + 10 / h * slope;
    }
    return Wall.of(
        new Convective(
            Distribution.uniform(h), Distribution.of(stations, fluid, ring.perimeter()), 0, 0));
  }

  /** All but the mean, which has no closed form. */
  private static Solution.Temperatures exactTemperatures(
      Section section, Point probe, double mean) {
    double max = 0;
    double min = Double.POSITIVE_INFINITY;
    for (int wall = 0; wall < section.wallCount(); wall++) {
      Ring ring = section.wall(wall).ring();
      for (int i = 0; i < 2000 + ring.size(); i++) {
        double t =
            exact(
                section,
                i < 2000 ? ring.pointAt(ring.perimeter() * i / 2000) : ring.vertex(i - 2000));
        max = Math.max(max, t);
        min = Math.min(min, t);
      }
    }
    MeanLine line = section.meanLine().orElseThrow();
    return new Solution.Temperatures(
        max,
        min,
        mean,
        probe,
        OptionalDouble.of(exact(section, line.leadingEdge())),
        OptionalDouble.of(exact(section, line.trailingEdge())),
        List.of(exact(section, probe)));
  }
}
