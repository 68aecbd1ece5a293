package org.isoblade.report.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.WallSample;
import org.isoblade.report.drawing.Drawing;
import org.isoblade.report.drawing.Svg;
import org.isoblade.report.model.Chart;
import org.junit.jupiter.api.Test;

class WallCurvesTest {
  @Test
  void theCurvesOfMetalAndLayersBreakAtAMouthAndRiseOutward() {
    Result result =
        Case.parse(
                """
                length_unit = "mm"
                material.conductivity = "22 W/(m K)"
                outline = { center = [0, 0], diameter = 10 }
                passage = [{ open = true, center = [0, 4], diameter = 4, temperature = "700 K", h = "3000 W/(m2 K)" }]
                grid.spacing = 0.2
                [gas]
                temperature = "1600 K"
                h = "2000 W/(m2 K)"
                coating = [{ thickness = 0.1, material = "NiCoCrAlY" }, { thickness = 0.2, material = "APS YSZ" }]
                """,
                Path.of(""))
            .solve();
    List<Chart.Series> curves = new WallCurves(result).temperatures("").build().series();
    assertThat(curves).hasSize(3);
    // The mouth is centred a quarter of the way round.
    assertThat(curves.get(0).points())
        .filteredOn(point -> Double.isNaN(point.y()))
        .singleElement()
        .satisfies(gap -> assertThat(gap.x()).isCloseTo(Math.PI * 2.5e-3, within(1e-6)));
    for (int i = 0; i < curves.get(0).points().size(); i++) {
      double metal = curves.get(0).points().get(i).y();
      double bond = curves.get(1).points().get(i).y();
      double surface = curves.get(2).points().get(i).y();
      assertThat(Double.isNaN(metal) || (metal < bond && bond < surface && surface < 1600))
          .isTrue();
    }
  }

  private static Chart temperatures(String example) {
    Path file = Path.of(System.getProperty("isoblade.root"), "examples", example + ".toml");
    return new WallCurves(Case.read(file).solve())
        .chart("Metal", Dimension.TEMPERATURE, WallSample::temperature);
  }

  /** They are one curve, so it is enough that it runs through s = 0 without a break. */
  @Test
  void theTwoSidesOfABladeMeetAtTheLeadingEdge() {
    List<Chart.Series> series = temperatures("livingood-sams/five-passage").series();
    assertThat(series).hasSize(1);
    List<Point> curve = series.get(0).points();
    assertThat(curve).allMatch(p -> Double.isFinite(p.y()));
    assertThat(curve).map(Point::x).isSorted().anyMatch(s -> s < 0).anyMatch(s -> s > 0);
  }

  @Test
  void aUniformWallIsNotMagnifiedIntoItsRipple() {
    String svg = Svg.document(Drawing.of(temperatures("exact/tube"), UnitSystem.SI));
    double[] ticks =
        Pattern.compile(">(57\\d[.\\d]*)<")
            .matcher(svg)
            .results()
            .mapToDouble(match -> Double.parseDouble(match.group(1)))
            .sorted()
            .toArray();
    assertThat(ticks[ticks.length - 1] - ticks[0]).isGreaterThan(1);
  }
}
