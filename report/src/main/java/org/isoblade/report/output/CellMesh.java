package org.isoblade.report.output;

import java.util.stream.IntStream;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.ExportedField;
import org.isoblade.relaxation.MetalCell;

/**
 * A field's true cells, whole and cut, with the state at each centroid. There may be half a
 * million, so they are kept in flat arrays.
 */
public final class CellMesh {
  /** For each cell: x, y, area, temperature and the two parts of the flux. */
  private static final int STATE = 6;

  final ExportedField field;

  /** A cell with less has its first corner for a centroid. */
  private final double leastArea;

  private final double[] states;
  private int cells;
  private int corners;

  public CellMesh(ExportedField field) {
    this.field = field;
    leastArea = 1e-12 * field.spacing() * field.spacing();
    int[] count = {0};
    field.forEachCell(cell -> count[0]++);
    states = new double[STATE * count[0]];
    field.forEachCell(this::measure);
    IntStream.range(0, cells).parallel().forEach(this::read);
  }

  private void measure(MetalCell cell) {
    double x = cell.x(0);
    double y = cell.y(0);
    double area = 0;
    double momentX = 0;
    double momentY = 0;
    for (int v = 2; v < cell.size(); v++) {
      double ax = cell.x(v - 1) - x;
      double ay = cell.y(v - 1) - y;
      double bx = cell.x(v) - x;
      double by = cell.y(v) - y;
      double cross = ax * by - ay * bx;
      area += cross / 2;
      momentX += (ax + bx) * (cross / 6);
      momentY += (ay + by) * (cross / 6);
    }
    double inverse = area > leastArea ? 1 / area : 0;
    states[STATE * cells] = x + momentX * inverse;
    states[STATE * cells + 1] = y + momentY * inverse;
    states[STATE * cells + 2] = area;
    cells++;
    corners += cell.size();
  }

  private void read(int cell) {
    Point flux = field.heatFluxAt(centroid(cell));
    states[STATE * cell + 3] = field.at(centroid(cell));
    states[STATE * cell + 4] = flux.x();
    states[STATE * cell + 5] = flux.y();
  }

  public int cells() {
    return cells;
  }

  /** Of all the cells, each counting its own. */
  int corners() {
    return corners;
  }

  public Point centroid(int cell) {
    return new Point(states[STATE * cell], states[STATE * cell + 1]);
  }

  public double area(int cell) {
    return states[STATE * cell + 2];
  }

  public double temperature(int cell) {
    return states[STATE * cell + 3];
  }

  public Point heatFlux(int cell) {
    return new Point(states[STATE * cell + 4], states[STATE * cell + 5]);
  }
}
