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

  private final double[] states;
  private int cells;
  private int corners;

  public CellMesh(ExportedField field) {
    this.field = field;
    int[] count = {0};
    field.forEachCell(cell -> count[0]++);
    states = new double[STATE * count[0]];
    field.forEachCell(this::measure);
    IntStream.range(0, cells).parallel().forEach(this::read);
  }

  private void measure(MetalCell cell) {
    Point first = new Point(cell.x(0), cell.y(0));
    double area = 0;
    Point moment = new Point(0, 0);
    for (int v = 2; v < cell.size(); v++) {
      Point a = new Point(cell.x(v - 1), cell.y(v - 1)).minus(first);
      Point b = new Point(cell.x(v), cell.y(v)).minus(first);
      area += a.cross(b) / 2;
      moment = moment.plus(a.plus(b).times(a.cross(b) / 6));
    }
    double spacing = field.spacing();
    Point middle = area > 1e-12 * spacing * spacing ? first.plus(moment.times(1 / area)) : first;
    states[STATE * cells] = middle.x();
    states[STATE * cells + 1] = middle.y();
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
