package org.isoblade.report.commands;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.TemperatureField;

/**
 * The heat flux made continuous for drawing: linear between the cells' middles, where it is true.
 */
final class SmoothFlux {
  /** Finding a cut cell is slow on a finely drawn wall, so the first ones found are kept. */
  private static final int MOST_KEPT = 200_000;

  private final TemperatureField field;
  private final Grid grid;
  private final Map<Long, Point> middles = new ConcurrentHashMap<>();

  SmoothFlux(TemperatureField field) {
    this.field = field;
    grid = field.grid();
  }

  /** NaN far from the metal. */
  Point at(Point p) {
    double u = (p.x() - grid.x(0)) / grid.spacing() - 0.5;
    double v = (p.y() - grid.y(0)) / grid.spacing() - 0.5;
    Point sum = new Point(0, 0);
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      int column = (int) Math.floor(u) + corner % 2;
      int row = (int) Math.floor(v) + corner / 2;
      Point flux = middle(column, row);
      if (!Double.isNaN(flux.x())) {
        double weight = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row));
        sum = sum.plus(flux.times(weight));
        weights += weight;
      }
    }
    return sum.times(1 / weights);
  }

  private Point middle(int column, int row) {
    Long key = row * 1_000_000_007L + column;
    Point flux = middles.get(key);
    if (flux == null) {
      flux = field.heatFluxAt(new Point(grid.x(column + 0.5), grid.y(row + 0.5)));
      if (middles.size() < MOST_KEPT) {
        middles.put(key, flux);
      }
    }
    return flux;
  }
}
