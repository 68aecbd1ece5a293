package org.isoblade.report.commands;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.isoblade.design.Result;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.TemperatureField;

/**
 * What a probe would read, for very many places. A probe passes over every piece of wall, so its
 * difference from the plain field is taken at half cells and interpolated.
 */
final class ProbedTemperature {
  /** Past these it would take seconds, and the plain field is used. */
  private static final int MOST_PIECES = 5000;

  private static final int MOST_UNKNOWNS = 10_000;

  private final Result result;
  private final TemperatureField field;
  private final Map<Point, Double> differences = new ConcurrentHashMap<>();

  private ProbedTemperature(Result result) {
    this.result = result;
    field = result.solution().field();
  }

  static ToDoubleFunction<Point> of(Result result) {
    TemperatureField field = result.solution().field();
    return result.unknowns() > MOST_UNKNOWNS || field.grid().wallPieces().size() > MOST_PIECES
        ? field::at
        : new ProbedTemperature(result)::at;
  }

  private double at(Point p) {
    Grid grid = field.grid();
    double u = 2 * (p.x() - grid.x(0)) / grid.spacing();
    double v = 2 * (p.y() - grid.y(0)) / grid.spacing();
    double plain = field.at(p);
    double sum = plain;
    for (int corner = 0; corner < 4; corner++) {
      double column = Math.floor(u) + (corner & 1);
      double row = Math.floor(v) + (corner >> 1);
      double weight = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row));
      Point place = new Point(grid.x(column / 2), grid.y(row / 2));
      sum += weight * differences.computeIfAbsent(place, this::difference);
    }
    // Beside a wall, a corner lies outside the metal.
    return Double.isNaN(sum) ? result.temperatureAt(p.x(), p.y()).orElse(plain) : sum;
  }

  private double difference(Point p) {
    return result.temperatureAt(p.x(), p.y()).orElse(Double.NaN) - field.at(p);
  }
}
