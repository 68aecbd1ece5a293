package org.isoblade.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The error estimates against boundary elements. With {@code -Dblades=100} it prints the table in
 * docs/method.md. The estimates were tuned on seeds below 300, so these start there.
 */
class CoverageTest {
  private static final int BLADES = Integer.getInteger("blades", 1);
  private static final int MOST = (95 * BLADES + 99) / 100;

  @ParameterizedTest
  @EnumSource
  void nineteenInTwentyOfEachFamilyAreCovered(BladeFamily family) {
    int covered = 0;
    int fields = 0;
    int fieldsCovered = 0;
    double worst = 0;
    for (int seed = 300; seed < 300 + BLADES; seed++) {
      Conduction problem = family.problem(seed);
      BoundaryElements reference = BoundaryElements.solve(problem);
      Solution solved = problem.solve();
      double error =
          RandomBlades.largestDifference(solved.temperatures(), reference.temperatures());
      double share = error / solved.errorEstimate().orElseThrow();
      covered += share <= 1 ? 1 : 0;
      worst = Math.max(worst, share);
      ExportedField field = ExportedField.of(solved);
      double fieldError = fieldError(problem, field, reference);
      fields += fieldError <= 2 * solved.tolerance().orElseThrow() ? 1 : 0;
      fieldsCovered += fieldError <= field.errorEstimate().orElseThrow() ? 1 : 0;
    }
    if (BLADES > 1) {
      System.out.printf(
          "| %s | %d | %.2f | %d | %d |%n", family, covered, worst, fields, fieldsCovered);
    }
    assertThat(covered).as("estimates that cover").isGreaterThanOrEqualTo(MOST);
    assertThat(fields).as("fields in tolerance").isGreaterThanOrEqualTo(MOST);
    assertThat(fieldsCovered).as("fields' estimates that cover").isGreaterThanOrEqualTo(MOST);
  }

  /** Blades that each need one of the estimate's safeguards. */
  @ParameterizedTest
  @CsvSource({
    "CUSPED_TAILS, 71, a tip that hardly converges at first",
    "SHARP_TAILS, 14, a tip that seems to converge at second order",
    "ROUND_HOLES, 44, a hot spot that rises and then falls",
    "FINS, 102, a fin whose tip is narrower than a cell",
    "CERAMIC, 57, an estimate that falls too fast",
    "ZONES, 48, a probe that turns back",
    "HELD_WALLS, 27, passages that read the same on every grid"
  })
  void hardBladesAreCovered(BladeFamily family, int seed, String why) {
    Conduction problem = family.problem(seed);
    Solution solved = problem.solve();
    Solution.Temperatures truth = BoundaryElements.solve(problem).temperatures();
    assertThat(RandomBlades.largestDifference(solved.temperatures(), truth))
        .as(why)
        .isLessThan(solved.errorEstimate().orElseThrow());
  }

  @Test
  void aFieldIsRefinedForThePlacesBesideAZonesEnd() {
    Conduction problem = BladeFamily.ZONES.problem(272);
    Solution solved = problem.solve();
    assertThat(fieldError(problem, ExportedField.of(solved), BoundaryElements.solve(problem)))
        .isLessThan(2 * solved.tolerance().orElseThrow());
  }

  /** At every vertex and zone end, and at random places on the walls and in the metal. */
  static double fieldError(Conduction problem, ExportedField field, BoundaryElements reference) {
    Section section = problem.section();
    Random random = new Random(1);
    List<Point> places = new ArrayList<>();
    for (int wall = 0; wall < section.wallCount(); wall++) {
      Shape shape = section.wall(wall);
      Ring ring = shape.ring();
      places.addAll(shape instanceof Polygon ? ring.points() : List.of());
      for (Wall.Stretch stretch : problem.walls().get(wall).stretches()) {
        places.add(shape.nearest(ring.pointAt(stretch.start())));
      }
      for (int i = 0; i < (wall == 0 ? 100 : 20); i++) {
        places.add(shape.nearest(ring.pointAt(random.nextDouble() * ring.perimeter())));
        places.add(RandomBlades.pointInMetal(section, random));
      }
    }
    return places.stream()
        .mapToDouble(p -> Math.abs(field.at(p) - reference.at(p)))
        .max()
        .orElseThrow();
  }

  @Test
  void theReferenceSolvesAThickTubeExactly() {
    Point origin = new Point(0, 0);
    Section tube =
        new Section(
            Ellipse.circle(origin, 0.02), List.of(new Passage("", Ellipse.circle(origin, 0.008))));
    List<Wall> walls = List.of(Wall.of(Convective.of(1e3, 1500)), Wall.of(Convective.of(5e3, 500)));
    Solution.Temperatures found =
        BoundaryElements.solve(new Conduction(tube, Conductivity.constant(20), walls))
            .temperatures();
    double perResistance = 1000 / (1 / (1e3 * 0.01) + Math.log(2.5) / 20 + 1 / (5e3 * 0.004));
    assertThat(found.max()).isCloseTo(1500 - perResistance / (1e3 * 0.01), within(0.005));
    assertThat(found.min()).isCloseTo(500 + perResistance / (5e3 * 0.004), within(0.005));
  }
}
