package org.isoblade.relaxation.assembly;

import static org.isoblade.relaxation.assembly.Bilinear.CORNERS;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.boundary.Wall;
import org.isoblade.mesh.CutCells;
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

  /** Each point's place, in cells from the grid's origin. */
  final double[] x;

  final double[] y;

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
    x = new double[points.length];
    y = new double[points.length];
    nodes = new int[CORNERS * points.length];
    shapes = new double[nodes.length];
    for (int point = 0; point < points.length; point++) {
      flatten(point);
    }
  }

  public int size() {
    return points.length;
  }

  public Location location(int point) {
    WallPoint at = points[point];
    return grid.in(at.cell(), at.inCell().x(), at.inCell().y());
  }

  /** In metres. */
  public Point place(int point) {
    return new Point(grid.x(x[point]), grid.y(y[point]));
  }

  /** Σ φ times a nodal field, at a point. */
  public double value(int point, double[] field) {
    int p = CORNERS * point;
    return shapes[p] * field[nodes[p]]
        + shapes[p + 1] * field[nodes[p + 1]]
        + shapes[p + 2] * field[nodes[p + 2]]
        + shapes[p + 3] * field[nodes[p + 3]];
  }

  private void flatten(int i) {
    WallPoint point = points[i];
    CutCells cells = grid.cutCells();
    int cell = point.cell();
    double across = point.inCell().x();
    double up = point.inCell().y();
    length[i] = point.length();
    x[i] = cells.column(cell) + across;
    y[i] = cells.row(cell) + up;
    Point span = point.span();
    double both = across * up + (point.regime() == Regime.SOFT ? span.x() * span.y() / 12 : 0);
    int at = CORNERS * i;
    shapes[at] = 1 - across - up + both;
    shapes[at + 1] = across - both;
    shapes[at + 2] = up - both;
    shapes[at + 3] = both;
    for (int corner = 0; corner < CORNERS; corner++) {
      nodes[at + corner] = cells.node(cell, corner);
    }
  }
}
