package org.isoblade.report.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isoblade.design.Result;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.WallSample;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Table;

/**
 * Values along the walls. On a blade, s runs counter-clockwise from the leading edge, as in a case
 * file, and is negative on the other side. Any other wall starts at its first point.
 */
final class WallCurves {
  private record Sample(int wall, double s, WallSample state) {}

  private final Result result;
  private final List<Sample> outline = new ArrayList<>();
  private final boolean blade;

  /** The length from leading to trailing edge, counter-clockwise. */
  private final double forward;

  WallCurves(Result result) {
    this.result = result;
    Ring ring = result.model().section().outline().ring();
    MeanLine line = result.model().section().meanLine().orElse(null);
    blade = line != null;
    forward =
        line == null ? ring.perimeter() : line.surfaceDistance(ring.station(line.trailingEdge()));
    for (WallSample state : result.exported().wall(0)) {
      double s = line == null ? ring.wrap(state.station()) : line.surfaceDistance(state.station());
      outline.add(new Sample(0, s, state));
    }
    outline.sort(Comparator.comparingDouble(Sample::s));
  }

  boolean isConvective() {
    return outline.stream().anyMatch(sample -> !Double.isNaN(sample.state().h()));
  }

  Chart chart(String name, String label, Dimension dimension, ToDoubleFunction<WallSample> value) {
    Chart.Builder chart = Chart.of(name, label + " along the outline").y(label, dimension);
    List<Point> points =
        outline.stream()
            .map(sample -> new Point(sample.s(), value.applyAsDouble(sample.state())))
            .collect(Collectors.toCollection(ArrayList::new));
    if (!blade) {
      curve(chart, "", points);
      return chart
          .x("Distance counter-clockwise from the outline's first point", Dimension.LENGTH)
          .build();
    }
    joinAtLeadingEdge(points);
    double backward = result.model().section().outline().perimeter() - forward;
    boolean cambered = Math.abs(forward - backward) > 1e-3 * forward;
    for (boolean suction : List.of(true, false)) {
      boolean positive = suction == (forward > backward);
      String side =
          cambered
              ? (suction ? "suction side" : "pressure side")
              : positive ? "counter-clockwise" : "clockwise";
      curve(chart, side, points.stream().filter(p -> positive ? p.x() >= 0 : p.x() <= 0).toList());
    }
    return chart
        .x("Surface distance from the leading edge", Dimension.LENGTH)
        .mark("leading edge", 0)
        .build();
  }

  /** Gives the two sides a point in common, or a coarse grid would leave a gap between them. */
  private static void joinAtLeadingEdge(List<Point> points) {
    for (int i = 1; i < points.size(); i++) {
      Point before = points.get(i - 1);
      Point after = points.get(i);
      if (before.x() < 0 && after.x() > 0) {
        points.add(
            i, new Point(0, before.toward(after, before.x() / (before.x() - after.x())).y()));
        return;
      }
    }
  }

  private static void curve(Chart.Builder chart, String label, List<Point> points) {
    chart.line(
        label,
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray());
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
