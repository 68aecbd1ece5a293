package org.isoblade.report.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.report.model.ScalarField;
import org.isoblade.report.model.Text;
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

  private final Point origin;
  private final double spacing;
  private final int columns;
  private final int rows;
  private float[] values;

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
    values = new float[columns * rows];
    Arrays.fill(values, Float.NaN);
    List<List<Double>> crossings = crossings(walls);
    for (int row = 0; row < rows; row++) {
      List<Double> xs = crossings.get(row);
      Collections.sort(xs);
      for (int i = 0; i + 1 < xs.size(); i += 2) {
        for (int column = (int) Math.ceil(xs.get(i)); column < xs.get(i + 1); column++) {
          Point place = origin.plus(new Point(column, row).times(spacing));
          values[row * columns + column] = (float) field.value().applyAsDouble(place);
        }
      }
    }
    for (int pass = 0; pass < MARGIN; pass++) {
      extend();
    }
  }

  /** The samples, their lattice and the units to show them in, as JSON. */
  static String json(List<List<Point>> walls, ScalarField field) {
    return new Readout(walls, field).json(field);
  }

  /** Where each row of the lattice crosses a wall, in steps from the origin. */
  private List<List<Double>> crossings(List<List<Point>> walls) {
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
    return crossings;
  }

  /** Carries the field one step farther, linearly where two samples stand in line. */
  private void extend() {
    float[] wider = values.clone();
    int[] directions = {1, -1, columns, -columns};
    for (int at = 0; at < values.length; at++) {
      if (!Float.isNaN(values[at])) {
        continue;
      }
      double sum = 0;
      double weights = 0;
      for (int step : directions) {
        float near = sample(at + step);
        if (!Float.isNaN(near)) {
          float far = sample(at + 2 * step);
          double weight = Float.isNaN(far) ? 1e-6 : 1;
          sum += weight * (Float.isNaN(far) ? near : 2 * near - far);
          weights += weight;
        }
      }
      wider[at] = (float) (sum / weights);
    }
    values = wider;
  }

  private float sample(int at) {
    return at >= 0 && at < values.length ? values[at] : Float.NaN;
  }

  /** Sixteen bits a sample, in runs: the count left out, then the count given, by turns. */
  private String json(ScalarField field) {
    double[] known =
        IntStream.range(0, values.length)
            .filter(i -> !Float.isNaN(values[i]))
            .mapToDouble(i -> values[i])
            .toArray();
    double least = Arrays.stream(known).min().orElse(0);
    double step = (Arrays.stream(known).max().orElse(0) - least) / STEPS;
    ByteBuffer packed = ByteBuffer.allocate(2 * known.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double value : known) {
      packed.putShort((short) Math.round((value - least) / step));
    }
    StringBuilder runs = new StringBuilder();
    for (int at = 0, turn = 0; at < values.length; turn++) {
      int from = at;
      while (at < values.length && Float.isNaN(values[at]) == (turn % 2 == 0)) {
        at++;
      }
      runs.append(turn > 0 ? " " : "").append(at - from);
    }
    return Json.document(
        json -> {
          json.put("origin", origin)
              .put("spacing", spacing)
              .put("columns", columns)
              .put("rows", rows);
          json.put("least", least).put("step", step).put("runs", runs.toString());
          json.put("samples", Base64.getEncoder().encodeToString(packed.array()));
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
