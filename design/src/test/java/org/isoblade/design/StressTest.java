package org.isoblade.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.isoblade.design.examples.Examples;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.junit.jupiter.api.Test;

class StressTest {
  private static final String STEEL = "{ youngs_modulus = '200 GPa', expansion = '12e-6 1/K' }";

  @Test
  void aLinearTemperatureOnlyBendsTheBeam() {
    Result plate =
        Case.parse(
                """
                length_unit = "mm"
                outline.points = [[0, 0], [24, 7], [17, 31], [-7, 24]]
                material.conductivity = "20 W/(m K)"
                gas.insulated = true
                gas.zone = [{ from = [0, 0], to = [24, 7], wall_temperature = "400 K" },
                            { from = [17, 31], to = [-7, 24], heat_flux = "500 kW/m2" }]
                """,
                Path.of(""))
            .with("stress", STEEL)
            .with("stress.youngs_modulus", "[['300 K', '210 GPa'], ['1100 K', '140 GPa']]")
            .solve();
    assertThat(plate.max() - plate.min()).isCloseTo(625, within(0.01));
    // Held rigid, the plate would carry 1.3 GPa.
    assertThat(plate.stress().orElseThrow().peak()).isLessThan(1e4);
  }

  /** Timoshenko and Goodier, the long hollow cylinder with free ends in steady heat flow. */
  @Test
  void aLongThickTubeHasTheExactAxialStress() {
    Case tube =
        Case.read(Examples.root().resolve("exact/eccentric-tube.toml"))
            .with("passage.1.center", "[0, 0]")
            .with("grid.spacing", "0.05")
            .with("stress", STEEL);
    double log = Math.log(10 / 4.0);
    for (double poisson : new double[] {0, 0.3}) {
      Stress stress =
          tube.with("stress.poisson_ratio", Double.toString(poisson))
              .solve()
              .stress()
              .orElseThrow();
      double scale = 12e-6 * 200e9 * (400 - 1000) / (2 * (1 - poisson) * log);
      for (double radius : new double[] {4, 6, 10}) {
        double exact = scale * (1 - 2 * Math.log(10 / radius) - 2 * 16.0 / (100 - 16) * log);
        assertThat(stress.at(radius * 0.6e-3, radius * 0.8e-3))
            .isCloseTo(exact, within(2e-4 * Math.abs(scale)));
      }
      assertThat(stress.peak())
          .isCloseTo(scale * (1 - 2 * log - 32 / 84.0 * log), withinPercentage(0.05));
      assertThat(stress.peakAt().length()).isCloseTo(4e-3, within(1e-5));
    }
  }

  /**
   * CalculiX 2.20 at mid-length of a free bar, as docs/design-changes.md describes. Elasticity adds
   * exactly ν (σx + σy) to the beam's stress. The tolerance is 1 % of the peak.
   */
  @Test
  void theVanesStressIsCalculixsLessWhatTheStressesInItsPlaneAdd() {
    Stress stress =
        Case.read(Examples.root().resolve("c3x/run145.toml"))
            .with("stress", "{ youngs_modulus = '200 GPa', expansion = '16e-6 1/K' }")
            .solve()
            .stress()
            .orElseThrow();
    // x and y in mm; σz and σx + σy in MPa.
    double[][] nodes = {
      {75.9049, -1.6207, -240.4, 0.0},
      {41.9206, 78.8414, 213.2, 32.5},
      {24.9550, 100.8910, 304.3, 419.2},
      {0.0308, 111.7077, -237.9, -89.7},
      {20.0569, 127.9675, -165.8, -61.6},
      {19.8772, 109.9096, 141.1, 123.6},
      {59.8915, 42.2076, 3.7, -1.4},
      {72.3679, 12.2581, -189.8, -0.1},
    };
    for (double[] node : nodes) {
      assertThat(stress.at(1e-3 * node[0], 1e-3 * node[1]) / 1e6)
          .isCloseTo(node[2] - 0.3 * node[3], within(2.4));
    }
  }

  /** Summed over a raster of its own, not over the solver's cells. */
  @Test
  void theStressCarriesTheLoadAndNoMoment() {
    Result blade = Case.read(Examples.root().resolve("studies/improve.toml")).solve();
    Stress stress = blade.stress().orElseThrow();
    Section section = blade.model().section();
    var box = section.outline().ring().bounds();
    double step = 7e-5;
    int count = 0;
    double force = 0;
    Point moment = new Point(0, 0);
    for (double x = box.getMinX(); x < box.getMaxX(); x += step) {
      for (double y = box.getMinY(); y < box.getMaxY(); y += step) {
        if (section.holds(new Point(x, y), 0)) {
          double thermal = stress.at(x, y) - 120e6;
          count++;
          force += thermal;
          moment = moment.plus(new Point(x, y).minus(section.outline().center()).times(thermal));
        }
      }
    }
    assertThat(Math.abs(force / count)).isLessThan(1e-3 * stress.peak());
    assertThat(moment.length() / count / box.getWidth()).isLessThan(1e-3 * stress.peak());
  }
}
