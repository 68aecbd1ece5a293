package org.isoblade.report.solve;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isoblade.design.Measured;
import org.isoblade.design.Measured.Reading;
import org.isoblade.design.Result;
import org.isoblade.design.model.Readings;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Ring;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.SectionPicture;
import org.isoblade.report.model.SectionPicture.Sign;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;

/** A test's readings beside a solved section. */
final class MeasuredReport {
  /** A reading deeper than this share of the perimeter is not on the wall's curve. */
  private static final double BURIED = 5e-4;

  /** Of more readings than this, the picture labels only the one that is missed most. */
  private static final int MOST_LABELS = 16;

  private static final int MOST_MARKS = 300;

  private final Result result;
  private final Measured measured;
  private final WallAxis axis;
  private final Ring ring;

  MeasuredReport(Result result, Measured measured) {
    this.result = result;
    this.measured = measured;
    axis = new WallAxis(result.model().section());
    ring = axis.section().outline().ring();
  }

  static void members(Json json, Measured measured) {
    json.put("mean_miss", measured.meanMiss())
        .put("largest_miss", measured.largestMiss())
        .put("bias", measured.bias())
        .objects("points", measured.readings(), MeasuredReport::members);
  }

  static void members(Json json, Reading reading) {
    json.put("at", reading.at())
        .put("measured", reading.measured())
        .put("computed", reading.computed())
        .put("line", reading.line())
        .put("name", reading.name().isEmpty() ? null : reading.name());
  }

  /** How the file was read. */
  static Text described(Readings readings) {
    int count = readings.rows().size();
    return Text.of(
        readings.location().key()
            + ": "
            + count
            + (count == 1 ? " reading. " : " readings. ")
            + readings.placement());
  }

  void facts(Report.Builder report) {
    double bias = measured.bias();
    Text mean =
        difference(measured.meanMiss()).and(" over " + measured.readings().size() + " measured");
    Text onTheWhole =
        Text.of("; on the whole ")
            .and(difference(Math.abs(bias)))
            .and(bias > 0 ? " too hot" : " too cold");
    report.fact(
        "Mean miss", Math.abs(bias) < measured.meanMiss() / 10 ? mean : mean.and(onTheWhole));
    report.fact("Largest miss", signed(worst().miss()).and(" at ").and(worst().at()));
  }

  void addTo(Report.Builder report) {
    report.heading("Beside the test");
    report.note(Text.of("A miss is the computed temperature less the measured one."));
    SectionPicture.Builder picture = picture("measured", "The readings on the isotherms");
    List<Reading> labelled =
        measured.readings().size() > MOST_LABELS ? List.of(worst()) : measured.readings();
    mark(
        picture,
        one -> {
          Text label =
              Text.of(one.name().isEmpty() ? "" : one.name() + ": ")
                  .and(one.measured(), Dimension.TEMPERATURE);
          return labelled.contains(one)
              ? label.and(", miss ").and(signed(one.miss()))
              : Text.of("");
        });
    report.add(picture.build());
    Chart.Builder misses =
        axis.addTo(Chart.of("measured-miss", "Computed less measured"))
            .y("Miss", Dimension.TEMPERATURE_DIFFERENCE)
            .limit("", 0);
    markers(misses, "on the wall", onTheWall(true), Reading::miss);
    markers(misses, "buried, at the nearest s", onTheWall(false), Reading::miss);
    report.add(misses.build());
    Table.Builder<Reading> table = Table.of("measured", "The readings", measured.readings());
    report.add(columns(table, Function.identity()).onPage());
  }

  SectionPicture.Builder picture(String name, String title) {
    return SectionPicture.of(name, title, axis.section()).field(FieldPictures.temperature(result));
  }

  /** Marks the readings, or as many as can be told apart and those that have a label. */
  void mark(SectionPicture.Builder picture, Function<Reading, Text> label) {
    List<Reading> all = measured.readings();
    int every = 1 + (all.size() - 1) / MOST_MARKS;
    for (int i = 0; i < all.size(); i++) {
      Text text = label.apply(all.get(i));
      if (i % every == 0 || !text.plain(result.model().units()).isEmpty()) {
        picture.marker(Sign.POINT, all.get(i).at(), text);
      }
    }
  }

  /** Lays the readings that are on the wall over its plot. */
  void overlay(Chart.Builder chart) {
    markers(chart, "measured", onTheWall(true), Reading::measured);
  }

  <T> Table.Builder<T> columns(Table.Builder<T> table, Function<T, Reading> of) {
    if (measured.readings().stream().anyMatch(one -> !one.name().isEmpty())) {
      table.words("name", row -> of.apply(row).name());
    }
    return table
        .number("line", Dimension.NUMBER, row -> of.apply(row).line())
        .number("x", Dimension.LENGTH, row -> of.apply(row).at().x())
        .number("y", Dimension.LENGTH, row -> of.apply(row).at().y())
        .number("s", Dimension.LENGTH, row -> s(of.apply(row)))
        .number("depth", Dimension.LENGTH, row -> depth(of.apply(row)))
        .number("measured", Dimension.TEMPERATURE, row -> of.apply(row).measured())
        .number("computed", Dimension.TEMPERATURE, row -> of.apply(row).computed())
        .number("miss", Dimension.TEMPERATURE_DIFFERENCE, row -> thousandths(of.apply(row).miss()));
  }

  private static double thousandths(double value) {
    return Math.rint(1e3 * value) / 1e3;
  }

  double s(Reading reading) {
    return axis.at(ring.station(reading.at()));
  }

  /** To a hundredth of a millimetre, so that a reading on the wall shows none. */
  private double depth(Reading reading) {
    return Math.rint(1e5 * ring.distance(reading.at())) / 1e5;
  }

  boolean isOnTheWall(Reading reading) {
    return depth(reading) <= BURIED * ring.perimeter();
  }

  private List<Reading> onTheWall(boolean wanted) {
    return measured.readings().stream().filter(one -> isOnTheWall(one) == wanted).toList();
  }

  void markers(
      Chart.Builder chart, String label, List<Reading> readings, ToDoubleFunction<Reading> value) {
    if (!readings.isEmpty()) {
      chart.markers(
          label,
          readings.stream().mapToDouble(this::s).toArray(),
          readings.stream().mapToDouble(value).toArray());
    }
  }

  private Reading worst() {
    return measured.readings().stream()
        .max(Comparator.comparingDouble(one -> Math.abs(one.miss())))
        .orElseThrow();
  }

  static Text difference(double kelvin) {
    return Text.of("").and(kelvin, Dimension.TEMPERATURE_DIFFERENCE, Math.abs(kelvin) < 10 ? 2 : 3);
  }

  private static Text signed(double kelvin) {
    return Text.of(kelvin > 0 ? "+" : "").and(difference(kelvin));
  }
}
