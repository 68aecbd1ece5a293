package org.isoblade.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.boundary.WallCondition.Held;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.assembly.Bilinear;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are those of three resistances in series. */
class ThickTubeTest {
  private static final double INNER = 3e-3;
  private static final double OUTER = 5e-3;
  private static final double K = 26;
  private static final double GAS = 1400;
  private static final double COOLANT = 400;
  private static final Point CENTER = new Point(0, 0);
  private static final Section TUBE =
      new Section(
          Ellipse.circle(CENTER, 2 * OUTER),
          List.of(new Passage("bore", Ellipse.circle(CENTER, 2 * INNER))));

  private static Conduction tube(WallCondition outside, WallCondition inside) {
    return new Conduction(
        TUBE, Conductivity.constant(K), List.of(Wall.of(outside), Wall.of(inside)));
  }

  private static Conduction tube(double gasH, double coolantH) {
    return Double.isInfinite(gasH)
        ? tube(new Held(GAS), new Held(COOLANT))
        : tube(Convective.of(gasH, GAS), Convective.of(coolantH, COOLANT));
  }

  private static double heat(double gasH, double coolantH) {
    return 2
        * Math.PI
        * (GAS - COOLANT)
        / (1 / (gasH * OUTER) + Math.log(OUTER / INNER) / K + 1 / (coolantH * INNER));
  }

  private static double exact(double gasH, double coolantH, double radius) {
    return COOLANT
        + heat(gasH, coolantH)
            / (2 * Math.PI)
            * (1 / (coolantH * INNER) + Math.log(radius / INNER) / K);
  }

  /**
   * A round bore's sink is the exact solution, so its errors reach the solver's own by 0.1 mm. A
   * bore that is a hair out of round has no sink, and shows the grid alone.
   */
  @ParameterizedTest
  @CsvSource({
    "1230, 13460, 1, 1.6e-3", "Infinity, Infinity, 1, 1.6e-3", "1e9, 1e8, 1, 1.6e-3",
    "1230, 13460, 1.000000000001, 4e-4", "Infinity, Infinity, 1.000000000001, 4e-4",
        "1e9, 1e8, 1.000000000001, 4e-4"
  })
  void temperatureAndHeatConvergeAtSecondOrderAtEveryOffset(
      double gasH, double coolantH, double aspect, double coarsest) {
    Section section =
        TUBE.withPassages(
            List.of(new Passage("bore", new Ellipse(CENTER, 2 * INNER * aspect, 2 * INNER, 0))));
    Conduction problem =
        new Conduction(section, Conductivity.constant(K), tube(gasH, coolantH).walls());
    for (Point offset :
        List.of(CENTER, new Point(0.5, 0.5), new Point(0.13, 0.71), new Point(0.9, 0.3))) {
      SimpleRegression temperature = new SimpleRegression();
      SimpleRegression typical = new SimpleRegression();
      SimpleRegression heat = new SimpleRegression();
      for (double spacing = coarsest; spacing > coarsest / 20; spacing /= 2) {
        TemperatureField field = problem.solveOn(Grid.of(section, spacing, offset), null).field();
        double largest = 0;
        double squares = 0;
        for (int i = 0; i < 9000; i++) {
          double radius = INNER + (OUTER - INNER) * (i % 9) / 8;
          Point p = new Point(radius, 0).turned(i);
          double found =
              aspect == 1
                  ? field.at(p)
                  : Bilinear.valueAt(field.grid().locate(p.x(), p.y()), field.potential);
          double error = found - exact(gasH, coolantH, radius);
          largest = Math.max(largest, Math.abs(error));
          squares += error * error;
        }
        temperature.addData(Math.log(spacing), Math.log(largest));
        typical.addData(Math.log(spacing), Math.log(squares) / 2);
        heat.addData(
            Math.log(spacing), Math.log(Math.abs(field.heatInto(0) - heat(gasH, coolantH))));
      }
      // On a held wall the worst single cut cell falls more slowly.
      if (gasH < 1e6) {
        assertThat(temperature.getSlope())
            .as("order of the largest error at %s", offset)
            .isGreaterThan(1.9);
      }
      assertThat(typical.getSlope())
          .as("order of the r.m.s. error at %s", offset)
          .isGreaterThan(1.9);
      assertThat(heat.getSlope()).as("order of the heat at %s", offset).isGreaterThan(1.9);
    }
  }

  @Test
  void aGivenFluxRaisesTheWallByTheResistanceBehindIt() {
    Solution solved = tube(new WallCondition.Flux(1e6), Convective.of(1e4, COOLANT)).solve();
    double rise = 1e6 * OUTER * (1 / (1e4 * INNER) + Math.log(OUTER / INNER) / K);
    assertThat(solved.temperatures().max())
        .isCloseTo(COOLANT + rise, within(solved.errorEstimate().orElseThrow()));
    assertThat(solved.missedTolerance()).isFalse();
  }

  @Test
  void oneFluidLeavesTheMetalAtItsTemperature() {
    Solution solved = tube(Convective.of(1e3, GAS), WallCondition.insulated()).solve();
    assertThat(solved.temperatures().min()).isCloseTo(GAS, within(1e-6));
    assertThat(solved.field().imbalance()).isLessThan(1e-4);
    // Nothing flows, so the reported heats are held against what the temperature scale could drive.
    Conduction problem = solved.problem();
    double drivable = 1e-3 * problem.conductivity().reference() * problem.temperatureScale();
    assertThat(solved.field().heatInto(0) + solved.field().heatInto(1))
        .isCloseTo(0, within(1e-8 * drivable));
  }

  @Test
  void isothermsAreCirclesThatBoundTheHotterMetal() {
    double level = exact(1230, 13460, 4e-3);
    TemperatureField field = tube(1230, 13460).solve(Numerics.DEFAULT.withSpacing(1e-4)).field();
    Isotherms.Contour contour = Isotherms.of(field, level).get(0);
    assertThat(contour.lines()).hasSize(1);
    assertThat(contour.lines().get(0))
        .allSatisfy(p -> assertThat(p.length()).isCloseTo(4e-3, within(1e-6)));
    assertThat(contour.above().stream().map(loop -> Ring.of(loop).area()).sorted().toList())
        .satisfiesExactly(
            hole -> assertThat(hole).isCloseTo(Math.PI * 16e-6, within(2e-8)),
            wall -> assertThat(wall).isCloseTo(Math.PI * 25e-6, within(1e-12)));
  }

  @Test
  void heatFlowsInwardAndWallSamplesCarryAllOfIt() {
    TemperatureField field = tube(1230, 13460).solve(Numerics.DEFAULT.withSpacing(5e-5)).field();
    double heat = heat(1230, 13460);
    double flux = heat / (2 * Math.PI * 4e-3);
    assertThat(field.heatFluxAt(new Point(4e-3, 0)).x()).isCloseTo(-flux, within(0.01 * flux));
    assertThat(field.wall(1).stream().mapToDouble(s -> s.heatFlux() * s.length()).sum())
        .isCloseTo(-heat, within(1e-4 * heat));
  }

  @Test
  void aSolverThatDoesNotConvergeGivesNoResult() {
    Numerics crawl =
        Numerics.DEFAULT.withSolver(new Solver.Sor(OptionalDouble.of(1e-9))).withSpacing(2e-3);
    assertThatThrownBy(() -> tube(1230, 13460).solve(crawl))
        .isInstanceOf(NoConvergenceException.class);
  }

  @Test
  void aGridTooLargeForTheHeapIsRefusedWithOneThatFits() {
    assertThatThrownBy(() -> tube(1230, 13460).solve(Numerics.DEFAULT.withSpacing(1.1e-6)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("too many for a heap", "use a spacing of");
  }
}
