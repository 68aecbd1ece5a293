package org.isoblade.report.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.isoblade.boundary.CoatedWall;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.boundary.WallLayers;
import org.isoblade.design.Result;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.WallSample;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Chart.Style;
import org.isoblade.report.model.Table;
import org.isoblade.report.output.Json;

/** Values along the walls. On the outline, s is that of {@link WallAxis}. */
final class WallCurves {
  /** The {@code faces} are the temperatures of the coating layers' outer faces. */
  private record Sample(int wall, double s, WallSample state, List<Double> faces) {
    double face(int layer) {
      return layer < faces.size() ? faces.get(layer) : Double.NaN;
    }

    /** The temperature that the fluid meets. A layer that a zone strips has no face there. */
    double surface() {
      double outermost = state.temperature();
      for (double face : faces) {
        outermost = Double.isNaN(face) ? outermost : face;
      }
      return outermost;
    }
  }

  private final Result result;
  private final IntFunction<List<WallSample>> states;
  private final List<Sample> outline;
  private final WallAxis axis;

  /** From the field that is refined for files and pictures. */
  WallCurves(Result result) {
    this(result, result.exported()::wall);
  }

  WallCurves(Result result, IntFunction<List<WallSample>> states) {
    this.result = result;
    this.states = states;
    axis = new WallAxis(result.model().section());
    outline = samples(0);
    outline.sort(Comparator.comparingDouble(Sample::s));
  }

  private List<Sample> samples(int index) {
    Wall wall = result.solution().problem().walls().get(index);
    CoatedWall coated = CoatedWall.of(axis.section(), index, wall);
    WallLayers layers = new WallLayers(wall);
    List<Sample> samples = new ArrayList<>();
    for (WallSample state : states.apply(index)) {
      double station = state.station();
      double[] faces =
          wall.at(station) instanceof Convective film
              ? layers.outerFaces(film, coated.exchange(film, station), state.temperature())
              : new double[0];
      samples.add(
          new Sample(
              index,
              index == 0 ? axis.at(station) : station,
              state,
              Arrays.stream(faces).boxed().toList()));
    }
    return samples;
  }

  /**
   * The metal's, under this label if it is bare, and over it that of each coating layer's outer
   * face.
   */
  Chart.Builder temperatures(String label) {
    WallLayers layers = new WallLayers(result.solution().problem().walls().get(0));
    boolean bare = layers.count() == 0;
    String title = bare ? "Metal temperature" : "Metal and coating";
    Chart.Builder chart =
        axis.addTo(Chart.of("wall-temperature", title + " along the outline"))
            .y(bare ? title : "Temperature", Dimension.TEMPERATURE);
    line(chart, bare ? label : "metal", Style.LINE, sample -> sample.state().temperature());
    for (int i = 0; i < layers.count(); i++) {
      int layer = i;
      // An interface may lie within a degree of the metal, which must show through it.
      Style style = layer + 1 < layers.count() ? Style.DASHED : Style.LINE;
      line(chart, layers.name(layer) + ", outer face", style, sample -> sample.face(layer));
    }
    return chart;
  }

  private Chart.Builder line(
      Chart.Builder chart, String label, Style style, ToDoubleFunction<Sample> value) {
    return axis.line(chart, label, style, outline, sample -> sample.state().station(), value);
  }

  boolean isConvective() {
    return outline.stream().anyMatch(sample -> !Double.isNaN(sample.state().h()));
  }

  Chart chart(String label, Dimension dimension, ToDoubleFunction<WallSample> value) {
    Chart.Builder chart =
        axis.addTo(Chart.of("", label + " along the outline")).y(label, dimension);
    return line(chart, "", Style.LINE, sample -> value.applyAsDouble(sample.state())).build();
  }

  /** The outline, as a list for each quantity. */
  void members(Json json) {
    json.put("s", column(Sample::s))
        .put("x", column(sample -> sample.state().place().x()))
        .put("y", column(sample -> sample.state().place().y()))
        .put("length", column(sample -> sample.state().length()))
        .put("temperature", column(sample -> sample.state().temperature()))
        .put("surface_temperature", column(Sample::surface))
        .put("heat_flux", column(sample -> sample.state().heatFlux()))
        .put("h", column(sample -> sample.state().h()))
        .put("fluid_temperature", column(sample -> sample.state().fluidTemperature()));
  }

  private double[] column(ToDoubleFunction<Sample> value) {
    return outline.stream().mapToDouble(value).toArray();
  }

  Table outlineTable() {
    return columns(Table.of("wall", "The outline", outline), outline);
  }

  Table passageTable() {
    Section section = result.model().section();
    List<Sample> samples = new ArrayList<>();
    for (int wall = 1; wall < section.wallCount(); wall++) {
      samples.addAll(samples(wall));
    }
    return columns(
        Table.of("passage-walls", "The passages' walls", samples)
            .number("passage", Dimension.NUMBER, Sample::wall),
        samples);
  }

  private static Table columns(Table.Builder<Sample> table, List<Sample> samples) {
    table
        .number("s", Dimension.LENGTH, Sample::s)
        .number("x", Dimension.LENGTH, sample -> sample.state().place().x())
        .number("y", Dimension.LENGTH, sample -> sample.state().place().y())
        .number("temperature", Dimension.TEMPERATURE, sample -> sample.state().temperature())
        .number("heat_flux", Dimension.HEAT_FLUX, sample -> sample.state().heatFlux())
        .number("h", Dimension.FILM_COEFFICIENT, sample -> sample.state().h())
        .number(
            "fluid_temperature",
            Dimension.TEMPERATURE,
            sample -> sample.state().fluidTemperature());
    int layers = samples.stream().mapToInt(sample -> sample.faces().size()).max().orElse(0);
    for (int i = 0; i < layers; i++) {
      int layer = i;
      table.number(
          "layer_" + (layer + 1) + "_temperature",
          Dimension.TEMPERATURE,
          sample -> sample.face(layer));
    }
    return table.fileOnly();
  }
}
