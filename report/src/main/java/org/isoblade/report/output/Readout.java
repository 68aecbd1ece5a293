package org.isoblade.report.output;

import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.report.model.ScalarField;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Samples.Run;
import org.locationtech.jts.geom.Envelope;

/**
 * A field sampled on a square lattice, from which the page's script interpolates the value under
 * the pointer. Samples are carried two steps past each wall, so that interpolation holds up to it.
 */
final class Readout {
  private static final int SAMPLES_IN_METAL = 50_000;
  private static final int SAMPLES_IN_BOX = 1_000_000;
  private static final int MARGIN = 2;
  private static final int STEPS = 0xffff;

  // How well a sample is interpolated: the page shows tenths of a degree, or three figures.
  private static final double KELVIN = 0.005;
  private static final double SHARE_OF_RANGE = 2e-4;

  private final Point origin;
  private final double spacing;
  private final int columns;
  private final int rows;
  private final float[] values;
  private final BitSet known;

  private Readout(List<List<Point>> walls, ScalarField field) {
    Ring outline = Ring.of(walls.get(0));
    double area = 2 * outline.area() - walls.stream().mapToDouble(w -> Ring.of(w).area()).sum();
    Envelope box = outline.bounds();
    spacing =
        Math.max(
            Math.sqrt(Math.max(area / SAMPLES_IN_METAL, box.getArea() / SAMPLES_IN_BOX)),
            box.maxExtent() / 20_000);
    // The half step keeps samples off walls that run along the bounds.
    origin =
        new Point(box.getMinX(), box.getMinY())
            .minus(new Point(1, 1).times((MARGIN - 0.5) * spacing));
    columns = (int) (box.getWidth() / spacing) + 2 * MARGIN + 1;
    rows = (int) (box.getHeight() / spacing) + 2 * MARGIN + 1;
    List<Run> runs = runs(walls);
    double range = field.most() - field.least();
    values =
        Samples.of(
            columns,
            rows,
            runs,
            (column, row) ->
                field.value().applyAsDouble(origin.plus(new Point(column, row).times(spacing))),
            field.dimension() == Dimension.TEMPERATURE ? KELVIN : SHARE_OF_RANGE * range);
    known = new BitSet(values.length);
    for (Run run : runs) {
      known.set(run.row() * columns + run.from(), run.row() * columns + run.to());
    }
    for (int pass = 0; pass < MARGIN; pass++) {
      extend();
    }
  }

  /** The samples, their lattice and the units to show them in, as JSON. */
  static String json(List<List<Point>> walls, ScalarField field) {
    return new Readout(walls, field).json(field);
  }

  /** The lattice's points in the metal, between the places where each row crosses the walls. */
  private List<Run> runs(List<List<Point>> walls) {
    List<List<Double>> crossings = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      crossings.add(new ArrayList<>());
    }
    for (List<Point> wall : walls) {
      for (int i = 0; i < wall.size(); i++) {
        Point a = wall.get(i).minus(origin).times(1 / spacing);
        Point b = wall.get((i + 1) % wall.size()).minus(origin).times(1 / spacing);
        for (int row = (int) Math.ceil(Math.min(a.y(), b.y()));
            row < Math.max(a.y(), b.y());
            row++) {
          crossings.get(row).add(a.toward(b, (row - a.y()) / (b.y() - a.y())).x());
        }
      }
    }
    List<Run> runs = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      List<Double> xs = crossings.get(row);
      Collections.sort(xs);
      for (int i = 0; i + 1 < xs.size(); i += 2) {
        runs.add(new Run(row, (int) Math.ceil(xs.get(i)), (int) Math.ceil(xs.get(i + 1))));
      }
    }
    return runs;
  }

  /** Carries the field one step farther. */
  private void extend() {
    BitSet rim = new BitSet(values.length + columns);
    for (int from = known.nextSetBit(0), to; from >= 0; from = known.nextSetBit(to)) {
      to = known.nextClearBit(from);
      rim.set(Math.max(0, from - 1), to + 1);
      rim.set(Math.max(0, from - columns), Math.max(0, to - columns));
      rim.set(from + columns, to + columns);
    }
    rim.clear(values.length, values.length + columns);
    rim.andNot(known);
    float[] carried = new float[rim.cardinality()];
    for (int at = rim.nextSetBit(0), i = 0; at >= 0; at = rim.nextSetBit(at + 1)) {
      carried[i++] = carried(at);
    }
    for (int at = rim.nextSetBit(0), i = 0; at >= 0; at = rim.nextSetBit(at + 1)) {
      values[at] = carried[i++];
    }
    known.or(rim);
  }

  /** From the samples beside a point, linearly where two stand in line. */
  private float carried(int at) {
    double sum = 0;
    double weights = 0;
    for (int step : new int[] {1, -1, columns, -columns}) {
      float near = sample(at + step);
      if (!Float.isNaN(near)) {
        float far = sample(at + 2 * step);
        double weight = Float.isNaN(far) ? 1e-6 : 1;
        sum += weight * (Float.isNaN(far) ? near : 2 * near - far);
        weights += weight;
      }
    }
    return (float) (sum / weights);
  }

  private float sample(int at) {
    return at >= 0 && at < values.length ? values[at] : Float.NaN;
  }

  /** Sixteen bits a sample, the low byte first: so many steps above the least. */
  private record Packed(double least, double step, String base64) {
    static Packed of(float[] samples) {
      double least = Double.MAX_VALUE;
      double most = -Double.MAX_VALUE;
      for (float sample : samples) {
        least = sample < least ? sample : least;
        most = sample > most ? sample : most;
      }
      double step = most > least ? (most - least) / STEPS : 0;
      byte[] bytes = new byte[2 * samples.length];
      for (int i = 0; i < samples.length; i++) {
        int steps = (int) ((samples[i] - least) / step + 0.5);
        bytes[2 * i] = (byte) steps;
        bytes[2 * i + 1] = (byte) (steps >> 8);
      }
      return new Packed(least, step, Base64.getEncoder().encodeToString(bytes));
    }
  }

  /** The samples are in runs: the count left out, then the count given, by turns. */
  private String json(ScalarField field) {
    float[] given = new float[known.cardinality()];
    int count = 0;
    StringBuilder runs = new StringBuilder();
    for (int at = 0; at < values.length; ) {
      int from = known.nextSetBit(at) < 0 ? values.length : known.nextSetBit(at);
      int to = known.nextClearBit(from);
      runs.append(at > 0 ? " " : "").append(from - at).append(' ').append(to - from);
      System.arraycopy(values, from, given, count, to - from);
      count += to - from;
      at = to;
    }
    Packed packed = Packed.of(given);
    return Json.document(
        json -> {
          json.put("origin", origin)
              .put("spacing", spacing)
              .put("columns", columns)
              .put("rows", rows);
          json.put("least", packed.least()).put("step", packed.step()).put("runs", runs.toString());
          json.put("samples", packed.base64());
          json.put("label", field.label())
              .put("tenths", field.dimension() == Dimension.TEMPERATURE);
          for (UnitSystem system : UnitSystem.values()) {
            json.object(
                system.name(),
                units ->
                    units
                        .object("value", unit -> describe(unit, system.unit(field.dimension())))
                        .object("length", unit -> describe(unit, system.unit(Dimension.LENGTH))));
          }
        });
  }

  private static void describe(Json json, Unit unit) {
    json.put("symbol", Text.typeset(unit.symbol()))
        .put("factor", unit.factor())
        .put("offset", unit.offset());
  }
}
