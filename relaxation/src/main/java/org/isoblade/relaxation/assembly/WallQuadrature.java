package org.isoblade.relaxation.assembly;

import static org.isoblade.relaxation.assembly.Bilinear.CORNERS;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.boundary.Wall;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Grid.Location;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.assembly.WallPoint.Regime;

/**
 * The quadrature rule for every integral along the walls: its points, wall by wall, with their
 * weights and shape functions. What the iteration reads at every step is in flat arrays.
 */
public final class WallQuadrature {
  public final Grid grid;
  public final WallPoint[] points;

  /** The first point of each wall, and then the number of points. */
  public final int[] wallStart;

  /** Each point's weight. */
  public final double[] length;

  /** For each point, the node and the value of φ at each corner of its cell. */
  final int[] nodes;

  final double[] shapes;

  WallQuadrature(Grid grid, List<Wall> walls, double conductivity) {
    this.grid = grid;
    List<WallPoint> all = new ArrayList<>();
    wallStart = new int[walls.size() + 1];
    for (int wall = 0; wall < walls.size(); wall++) {
      all.addAll(WallPoints.on(grid, wall, walls.get(wall), conductivity));
      wallStart[wall + 1] = all.size();
    }
    points = all.toArray(new WallPoint[0]);
    length = new double[points.length];
    nodes = new int[CORNERS * points.length];
    shapes = new double[nodes.length];
    for (int point = 0; point < points.length; point++) {
      length[point] = points[point].length();
      setShapes(points[point], CORNERS * point);
    }
  }

  public int size() {
    return points.length;
  }

  public Location location(int point) {
    WallPoint at = points[point];
    return grid.in(at.cell(), at.inCell().x(), at.inCell().y());
  }

  /** In cells, from the grid's origin. */
  double x(WallPoint point) {
    return grid.cutCells().column(point.cell()) + point.inCell().x();
  }

  double y(WallPoint point) {
    return grid.cutCells().row(point.cell()) + point.inCell().y();
  }

  /** In metres. */
  public Point place(int point) {
    return new Point(grid.x(x(points[point])), grid.y(y(points[point])));
  }

  /** Σ φ times a nodal field, at a point. */
  public double value(int point, double[] field) {
    int p = CORNERS * point;
    return shapes[p] * field[nodes[p]]
        + shapes[p + 1] * field[nodes[p + 1]]
        + shapes[p + 2] * field[nodes[p + 2]]
        + shapes[p + 3] * field[nodes[p + 3]];
  }

  private void setShapes(WallPoint point, int at) {
    double x = point.inCell().x();
    double y = point.inCell().y();
    Point span = point.span();
    double xy = x * y + (point.regime() == Regime.SOFT ? span.x() * span.y() / 12 : 0);
    shapes[at] = 1 - x - y + xy;
    shapes[at + 1] = x - xy;
    shapes[at + 2] = y - xy;
    shapes[at + 3] = xy;
    for (int corner = 0; corner < CORNERS; corner++) {
      nodes[at + corner] = grid.cutCells().node(point.cell(), corner);
    }
  }
}
