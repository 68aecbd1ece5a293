package org.isoblade.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Quadratic cells and the corners' functions, against exact fields and boundary elements. */
class EnrichmentTest {
  private static final double K = 20;
  private static final double H = 2000;
  private static final double SIZE = 0.01;
  private static final Point ORIGIN = new Point(0, 0);

  /** A square with a notch cut to its middle, which leaves that much of a turn in metal. */
  private static Polygon notched(double metal, double turn) {
    return Polygon.of(
        Stream.of(
                ORIGIN,
                new Point(-1, -Math.tan(Math.PI - metal / 2)),
                new Point(-1, -2),
                new Point(1, -2),
                new Point(1, 2),
                new Point(-1, 2),
                new Point(-1, Math.tan(Math.PI - metal / 2)))
            .map(p -> p.times(SIZE).turned(turn))
            .toList());
  }

  /** With a fluid whose temperature, edge by edge, gives the field. */
  private static Conduction producing(Polygon shape, ToDoubleFunction<Point> field) {
    Ring ring = shape.ring();
    int rows = 400;
    double[] stations = new double[rows * ring.size()];
    double[] fluid = new double[stations.length];
    for (int i = 0; i < stations.length; i++) {
      int edge = i / rows;
      double share = Math.pow(Math.sin(Math.PI / 2 * (i % rows + 0.5) / rows), 2);
      Point along = ring.vertex(edge + 1).minus(ring.vertex(edge));
      Point place = ring.vertex(edge).plus(along.times(share));
      Point step = along.unit().turned(-Math.PI / 2).times(1e-11);
      double slope =
          (field.applyAsDouble(place.plus(step)) - field.applyAsDouble(place.minus(step))) / 2e-11;
      stations[i] = ring.stationOfVertex(edge) + share * along.length();
      fluid[i] = field.applyAsDouble(place) + K / H * slope;
    }
    Distribution temperature = Distribution.of(stations, fluid, ring.perimeter());
    Wall wall = Wall.of(new Convective(Distribution.uniform(H), temperature, 0, 0));
    return new Conduction(new Section(shape, List.of()), Conductivity.constant(K), List.of(wall));
  }

  /** Bilinear cells of this size miss by 3 to 24 K beside the corner. */
  @Property(tries = 30, seed = "41")
  void theFieldRoundACornerIsFollowedIntoItOnACoarseGrid(
      @ForAll @IntRange(min = 280, max = 350) int degrees,
      @ForAll @DoubleRange(min = 0, max = 6.28) double turn) {
    double exponent = 180.0 / degrees;
    ToDoubleFunction<Point> exact =
        place -> {
          Point p = place.turned(-turn).times(1 / SIZE);
          double singular =
              Math.pow(p.length(), exponent) * Math.sin(exponent * Math.atan2(p.y(), p.x()));
          return 1000 + 100 * singular + 20 * (p.x() * p.x() - p.y() * p.y());
        };
    Polygon shape = notched(Math.toRadians(degrees), turn);
    TemperatureField field =
        producing(shape, exact).solve(Numerics.DEFAULT.withSpacing(SIZE / 5)).field();
    for (double radius = 1e-3 * SIZE; radius < SIZE; radius *= 3) {
      for (double share = -0.5; share <= 0.5; share += 0.125) {
        Point place = new Point(radius, 0).turned(turn + share * Math.toRadians(degrees));
        assertThat(field.at(place)).isCloseTo(exact.applyAsDouble(place), within(1.0));
      }
    }
  }

  /** In a tube the potential goes as ln r, whatever k(T). The bore is too oval for a sink. */
  @Test
  void aTubesMeanTemperatureFollowsASteepConductivity() {
    Section tube =
        new Section(
            Ellipse.circle(ORIGIN, 2 * SIZE),
            List.of(new Passage("bore", new Ellipse(ORIGIN, SIZE * (1 + 1e-8), SIZE, 0))));
    // k = T / 50, so ∫ k dT = T² / 100. With these fluids the walls are at 1400 and 600 K.
    Conductivity rising = Conductivity.table(new double[] {500, 1500}, new double[] {10, 30});
    double perRadian = (1400 * 1400 - 600 * 600) / 100.0 / Math.log(2);
    List<Wall> walls =
        List.of(
            Wall.of(Convective.of(5e3, 1400 + perRadian / (5e3 * SIZE))),
            Wall.of(Convective.of(1e4, 600 - perRadian / (1e4 * SIZE / 2))));
    double sum = 0;
    for (int i = 0; i < 10_000; i++) {
      double radii = 1 + (i + 0.5) / 10_000;
      sum += radii * Math.sqrt(600 * 600 + 100 * perRadian * Math.log(radii));
    }
    Solution.Temperatures found =
        new Conduction(tube, rising, walls)
            .solve(Numerics.DEFAULT.withSpacing(SIZE / 12))
            .temperatures();
    assertThat(found.mean()).isCloseTo(sum / 15_000, within(0.02));
    assertThat(found.max()).isCloseTo(1400, within(0.02));
  }

  @ParameterizedTest
  @EnumSource(names = {"SLOTS", "SHARP_RIBS", "FINS", "RACETRACKS"})
  void hollowBladesMeetTheirToleranceWithFewUnknowns(BladeFamily family) {
    Conduction problem = family.problem(301);
    assertThat(problem.solve().finest().unknowns()).isLessThan(30_000);
    Solution close = problem.solve(Numerics.DEFAULT.withTolerance(0.05));
    assertThat(close.finest().unknowns()).isLessThan(200_000);
    assertThat(close.missedTolerance()).isFalse();
    Solution.Temperatures truth = BoundaryElements.solve(problem).temperatures();
    assertThat(RandomBlades.largestDifference(close.temperatures(), truth)).isLessThan(0.05);
  }

  /** With one flux all over it, a slit is a sheet of sinks, whose field is known. */
  @Property(tries = 10, seed = "43")
  void aSlitMuchNarrowerThanACellIsFollowedToItsEnds(
      @ForAll @DoubleRange(min = 0, max = 3.14) double turn) {
    double flux = 4e5;
    ToDoubleFunction<Point> exact =
        place -> {
          Point p = place.turned(-turn);
          double sum = 0;
          for (int end = -1; end <= 1; end += 2) {
            double x = end * p.x() + SIZE / 2;
            sum += x * Math.log(Math.hypot(x, p.y()) / SIZE) + p.y() * Math.atan(x / p.y());
          }
          return 1000 + flux / (Math.PI * K) * sum;
        };
    Conduction solid = producing(rectangle(SIZE, SIZE, 0), exact);
    Section section =
        solid
            .section()
            .withPassages(List.of(new Passage("slit", rectangle(SIZE / 2, 1e-5 * SIZE, turn))));
    List<Wall> walls = List.of(solid.walls().get(0), Wall.of(new WallCondition.Flux(-flux)));
    TemperatureField field =
        new Conduction(section, solid.conductivity(), walls)
            .solve(Numerics.DEFAULT.withSpacing(SIZE / 8))
            .field();
    for (double x = 0; x < 0.9; x += 0.04) {
      Point place = new Point(x, 0.05).times(SIZE).turned(turn);
      assertThat(field.at(place)).isCloseTo(exact.applyAsDouble(place), within(0.05));
    }
  }

  private static Polygon rectangle(double halfLength, double halfWidth, double turn) {
    return Polygon.of(
        Stream.of(new Point(1, 1), new Point(-1, 1), new Point(-1, -1), new Point(1, -1))
            .map(p -> new Point(p.x() * halfLength, p.y() * halfWidth).turned(turn))
            .toList());
  }

  /** The bore is too oval for a sink, and far smaller than a cell. */
  @Test
  void theEstimateCoversAPassageThatTheGridDoesNotResolve() {
    double radius = 3e-4 * SIZE;
    Passage bore = new Passage("bore", new Ellipse(ORIGIN, 2 * radius * (1 + 1e-8), 2 * radius, 0));
    Section tube = new Section(Ellipse.circle(ORIGIN, 2 * SIZE), List.of(bore));
    List<Wall> walls = List.of(Wall.of(Convective.of(H, 1500)), Wall.of(Convective.of(H, 500)));
    Solution solved =
        new Conduction(tube, Conductivity.constant(K), walls)
            .solve(Numerics.DEFAULT.withTolerance(2));
    double inner = 1 / (H * radius);
    double exact = 500 + 1000 * inner / (inner + Math.log(SIZE / radius) / K + 1 / (H * SIZE));
    assertThat(solved.temperatures().min())
        .isCloseTo(exact, within(solved.errorEstimate().orElseThrow()));
  }

  /** On such a grid only the cells near the walls are quadratic. */
  @Test
  void aLargeGridHasFewFurtherUnknownsAndKeepsItsAccuracy() {
    Conduction problem = BladeFamily.FINS.problem(302);
    Solution solved =
        problem.solve(Numerics.DEFAULT.withSpacing(Grid.spacingFor(problem.section(), 2e5)));
    assertThat(solved.finest().unknowns()).isBetween(250_000, 330_000);
    Solution.Temperatures truth = BoundaryElements.solve(problem).temperatures();
    assertThat(RandomBlades.largestDifference(solved.temperatures(), truth)).isLessThan(0.02);
  }

  /** Fins, slots and whole passages lie within single cells, and several corners share each. */
  @Property(tries = 80, seed = "42")
  void theCoarsestGridsConvergeQuicklyAndConserveHeat(
      @ForAll @IntRange(max = 10_000) int seed, @ForAll @IntRange(min = 40, max = 400) int nodes) {
    Conduction problem =
        List.of(BladeFamily.SLOTS, BladeFamily.FINS, BladeFamily.RACETRACKS)
            .get(seed % 3)
            .problem(seed);
    Solution solved =
        problem.solve(Numerics.DEFAULT.withSpacing(Grid.spacingFor(problem.section(), nodes)));
    assertThat(solved.effort().iterations()).isLessThan(25);
    RandomSectionTest.assertConservesHeat(solved.field());
  }

  /**
   * A bore traced from pixels has thousands of corners, dozens to a cell. Its steps make its wall 4
   * / π times as long, and it cools as a round one with so much more h would.
   */
  @Test
  void aJaggedWallIsSolvedWithoutItsCornersFunctions() {
    List<Point> steps = new ArrayList<>();
    for (int i = 0; i < 4000; i++) {
      Point from = new Point(SIZE / 2, 0).turned(2 * Math.PI * i / 4000);
      steps.add(from);
      steps.add(
          new Point(new Point(SIZE / 2, 0).turned(2 * Math.PI * (i + 1) / 4000).x(), from.y()));
    }
    Polygon bore = Polygon.of(steps);
    Section tube =
        new Section(Ellipse.circle(ORIGIN, 2 * SIZE), List.of(new Passage("bore", bore)));
    List<Wall> walls = List.of(Wall.of(Convective.of(H, 1500)), Wall.of(Convective.of(H, 500)));
    Solution solved =
        new Conduction(tube, Conductivity.constant(K), walls)
            .solve(Numerics.DEFAULT.withSpacing(SIZE / 8));
    double resistance =
        1 / (2 * Math.PI * SIZE * H) + Math.log(2) / (2 * Math.PI * K) + 1 / (4 * SIZE * H);
    assertThat(solved.field().heatInto(0)).isCloseTo(1000 / resistance, withinPercentage(1));
  }

  /** Against central differences. Without a rule of its own at the corners it is 9 to 19 % off. */
  @ParameterizedTest
  @CsvSource({"SHARP_RIBS, 1, 2", "FINS, 2, 1"})
  void theAdjointFollowsTheSizeOfACavityWithCorners(BladeFamily family, int seed, int wall) {
    Conduction problem = family.problem(seed);
    Point place = problem.section().outline().ring().nearest(problem.section().wall(wall).center());
    Solution solved = problem.solve();
    double adjoint =
        new Adjoint(solved).of(Objective.at(solved.field(), place)).walls().get(wall).size();
    double rise = 0;
    for (int way = -1; way <= 1; way += 2) {
      List<Conduction.Move> moves = new ArrayList<>();
      for (int i = 1; i < problem.walls().size(); i++) {
        moves.add(new Conduction.Move(ORIGIN, i == wall ? 1 + 0.004 * way : 1));
      }
      rise +=
          way
              * problem
                  .moved(moves)
                  .solve(Numerics.DEFAULT.withTolerance(0.02))
                  .field()
                  .probe(place);
    }
    assertThat(adjoint).isCloseTo(rise / 0.008, withinPercentage(5));
  }
}
