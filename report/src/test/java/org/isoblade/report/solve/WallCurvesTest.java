package org.isoblade.report.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.isoblade.design.Case;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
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
