package org.isoblade.report.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.isoblade.design.Case;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.WallSample;
import org.isoblade.report.drawing.Drawing;
import org.isoblade.report.drawing.Svg;
import org.isoblade.report.model.Chart;
import org.junit.jupiter.api.Test;

class WallCurvesTest {
  private static Chart temperatures(String example) {
    Path file = Path.of(System.getProperty("isoblade.root"), "examples", example + ".toml");
    return new WallCurves(Case.read(file).solve())
        .chart("", "Metal", Dimension.TEMPERATURE, WallSample::temperature);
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
