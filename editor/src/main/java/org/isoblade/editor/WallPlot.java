package org.isoblade.editor;

import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.TemperatureField;
import org.isoblade.relaxation.WallSample;
import org.isoblade.report.model.Chart;
import org.isoblade.report.solve.WallAxis;
import org.jspecify.annotations.Nullable;

/**
 * The metal's temperature along the outline, on the reports' axis.
 *
 * @param curve distances and temperatures; the temperature is NaN in a passage's mouth
 * @param sides null for an outline without edges
 */
record WallPlot(String axis, Chart.@Nullable Sides sides, Line curve) {
  static WallPlot of(Section section, TemperatureField field) {
    WallAxis axis = new WallAxis(section);
    Chart.Builder empty = axis.addTo(Chart.of("wall", "")).y("", Dimension.TEMPERATURE);
    Chart chart =
        axis.line(
                empty,
                "",
                Chart.Style.LINE,
                field.wall(0),
                WallSample::station,
                WallSample::temperature)
            .build();
    return new WallPlot(chart.x().label(), chart.sides(), new Line(chart.series().get(0).points()));
  }
}
