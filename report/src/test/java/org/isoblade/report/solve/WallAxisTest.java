package org.isoblade.report.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.design.examples.Examples;
import org.isoblade.profiles.Point;
import org.isoblade.report.model.Chart;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WallAxisTest {
  private static final Chart.Sides SUCTION_FIRST = new Chart.Sides("suction side", "pressure side");

  @TempDir Path folder;

  private static Chart.@Nullable Sides sides(Case source) {
    return new WallAxis(source.model().section()).addTo(Chart.of("", "")).build().sides();
  }

  /** NACA's four-digit thickness on a given mean line, with the nose at the origin, turned. */
  private Chart.@Nullable Sides sides(DoubleUnaryOperator camber, double degrees)
      throws IOException {
    StringBuilder points = new StringBuilder();
    for (int i = 0; i < 120; i++) {
      double x = (1 + Math.cos(Math.PI * i / 60)) / 2;
      double half =
          0.6 * (0.2969 * Math.sqrt(x) - x * (0.126 + x * (0.3516 - x * (0.2843 - x * 0.1036))));
      Point p =
          new Point(x, camber.applyAsDouble(x) + (i < 60 ? half : -half))
              .turned(Math.toRadians(degrees));
      points.append(50 * p.x()).append(' ').append(50 * p.y()).append('\n');
    }
    Files.writeString(folder.resolve("blade.dat"), points);
    Path file = folder.resolve("blade.toml");
    Files.writeString(
        file,
        """
        length_unit = "mm"
        outline.file = "blade.dat"
        material.conductivity = "20 W/mK"
        gas = { h = "1000 W/m2K", temperature = "1200 K" }
        """);
    return sides(Case.read(file));
  }

  @Test
  void theSuctionSideIsTheConvexOneHoweverTheBladeIsMirroredOrTurned() throws IOException {
    for (double degrees : new double[] {0, 70, 180}) {
      assertThat(sides(x -> 0.2 * x * (1 - x), degrees)).isEqualTo(SUCTION_FIRST);
      assertThat(sides(x -> -0.2 * x * (1 - x), degrees))
          .isEqualTo(new Chart.Sides("pressure side", "suction side"));
    }
  }

  @Test
  void withoutACamberToTellBySidesAreNamedByWhereTheyLie() throws IOException {
    assertThat(sides(x -> 0, 0)).isEqualTo(new Chart.Sides("upper side", "lower side"));
    assertThat(sides(x -> 0, 180)).isEqualTo(new Chart.Sides("lower side", "upper side"));
    assertThat(sides(x -> 0, 90)).isEqualTo(new Chart.Sides("left side", "right side"));
    assertThat(sides(x -> 0.03 * Math.sin(2 * Math.PI * x), 0))
        .isEqualTo(new Chart.Sides("upper side", "lower side"));
  }

  @Test
  void aTubeHasNoSides() {
    assertThat(sides(Examples.read("exact/tube.toml"))).isNull();
  }

  @Test
  void everyPlotAlongTheC3xVaneHasTheSameAxis() {
    Result vane = Examples.read("c3x/run145-cascade.toml").with("grid.spacing", "0.8").solve();
    List<Chart> charts =
        SolveReport.of(vane, vane.sensitivity("hot_spot")).blocks().stream()
            .filter(Chart.class::isInstance)
            .map(Chart.class::cast)
            .filter(chart -> !chart.name().equals("wedge"))
            .toList();
    assertThat(charts).hasSize(6).allMatch(chart -> SUCTION_FIRST.equals(chart.sides()));
    List<Point> first = charts.get(0).series().get(0).points();
    for (Chart chart : charts) {
      List<Point> points = chart.series().get(0).points();
      assertThat(chart.x()).isEqualTo(charts.get(0).x());
      assertThat(points.get(0).x()).isCloseTo(first.get(0).x(), within(0.002));
      if (chart.name().equals("surface-velocity")) {
        // The gas is fastest over the suction side.
        assertThat(points.stream().max(Comparator.comparingDouble(Point::y)).orElseThrow().x())
            .isNegative();
      }
    }
  }

  /**
   * The effect falls away from the trailing edge on both sides, so it varies by about two peaks.
   */
  @Test
  void theEffectOfLocalHIsACurveAndNotAComb() {
    Result blade = Examples.read("c3x/run145.toml").solve();
    double[] effect =
        SensitivityReport.localH(blade.model().section(), blade.sensitivity("hot_spot"), "hot spot")
            .series()
            .get(0)
            .points()
            .stream()
            .mapToDouble(Point::y)
            .toArray();
    double variation = 0;
    double peak = 0;
    for (int i = 1; i < effect.length; i++) {
      variation += Math.abs(effect[i] - effect[i - 1]);
      peak = Math.max(peak, effect[i]);
    }
    assertThat(variation).isBetween(peak, 4 * peak);
  }
}
