package org.isoblade.report.output;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.MetalCell;
import org.isoblade.relaxation.TemperatureField;

/** A field's true cells, whole and cut, with the state at each centroid. */
public final class CellMesh {
  final List<MetalCell> polygons = new ArrayList<>();

  /** For each cell: x, y, area, temperature and the two parts of the flux. */
  private final double[] states;

  public CellMesh(TemperatureField field) {
    field.forEachCell(polygons::add);
    states = new double[6 * polygons.size()];
    for (int index = 0; index < polygons.size(); index++) {
      MetalCell cell = polygons.get(index);
      Point first = new Point(cell.x(0), cell.y(0));
      double area = 0;
      Point moment = new Point(0, 0);
      for (int v = 2; v < cell.size(); v++) {
        Point a = new Point(cell.x(v - 1), cell.y(v - 1)).minus(first);
        Point b = new Point(cell.x(v), cell.y(v)).minus(first);
        area += a.cross(b) / 2;
        moment = moment.plus(a.plus(b).times(a.cross(b) / 6));
      }
      double spacing = field.grid().spacing();
      Point middle = area > 1e-12 * spacing * spacing ? first.plus(moment.times(1 / area)) : first;
      Point flux = field.heatFluxAt(middle);
      System.arraycopy(
          new double[] {middle.x(), middle.y(), area, field.at(middle), flux.x(), flux.y()},
          0,
          states,
          6 * index,
          6);
    }
  }

  public int cells() {
    return polygons.size();
  }

  public Point centroid(int cell) {
    return new Point(states[6 * cell], states[6 * cell + 1]);
  }

  public double area(int cell) {
    return states[6 * cell + 2];
  }

  public double temperature(int cell) {
    return states[6 * cell + 3];
  }

  public Point heatFlux(int cell) {
    return new Point(states[6 * cell + 4], states[6 * cell + 5]);
  }
}
