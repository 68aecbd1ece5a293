package org.isoblade.report.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isoblade.design.Result;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.WallSample;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Table;

/** Values along the walls. On the outline, s is that of {@link WallAxis}. */
final class WallCurves {
  private record Sample(int wall, double s, WallSample state) {}

  private final Result result;
  private final List<Sample> outline = new ArrayList<>();
  private final WallAxis axis;

  WallCurves(Result result) {
    this.result = result;
    axis = new WallAxis(result.model().section());
    for (WallSample state : result.exported().wall(0)) {
      outline.add(new Sample(0, axis.at(state.station()), state));
    }
    outline.sort(Comparator.comparingDouble(Sample::s));
  }

  boolean isConvective() {
    return outline.stream().anyMatch(sample -> !Double.isNaN(sample.state().h()));
  }

  Chart chart(String name, String label, Dimension dimension, ToDoubleFunction<WallSample> value) {
    return axis.addTo(Chart.of(name, label + " along the outline"))
        .y(label, dimension)
        .line(
            "",
            outline.stream().mapToDouble(Sample::s).toArray(),
            outline.stream().map(Sample::state).mapToDouble(value).toArray())
        .build();
  }

  Table outlineTable() {
    return columns(Table.of("wall", "The outline", outline));
  }

  Table passageTable() {
    Section section = result.model().section();
    List<Sample> samples = new ArrayList<>();
    for (int wall = 1; wall < section.wallCount(); wall++) {
      for (WallSample state : result.exported().wall(wall)) {
        samples.add(new Sample(wall, state.station(), state));
      }
    }
    return columns(
        Table.of("passage-walls", "The passages' walls", samples)
            .number("passage", Dimension.NUMBER, Sample::wall));
  }

  private static Table columns(Table.Builder<Sample> table) {
    return table
        .number("s", Dimension.LENGTH, Sample::s)
        .number("x", Dimension.LENGTH, sample -> sample.state().place().x())
        .number("y", Dimension.LENGTH, sample -> sample.state().place().y())
        .number("temperature", Dimension.TEMPERATURE, sample -> sample.state().temperature())
        .number("heat_flux", Dimension.HEAT_FLUX, sample -> sample.state().heatFlux())
        .number("h", Dimension.FILM_COEFFICIENT, sample -> sample.state().h())
        .number(
            "fluid_temperature", Dimension.TEMPERATURE, sample -> sample.state().fluidTemperature())
        .fileOnly();
  }
}
