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
import org.isoblade.relaxation.enrichment.EnrichedCell;
import org.isoblade.relaxation.enrichment.Enrichment;
import org.jspecify.annotations.Nullable;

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

  /** Null if the field is bilinear throughout. */
  public final @Nullable Enrichment enrichment;

  /** With an enrichment: each cut cell's functions, or null if it has a stiff point. */
  private final @Nullable EnrichedCell[] cells;

  /**
   * With an enrichment: at each point, the values of its cell's functions, but for a stiff cell.
   */
  final double[][] enriched;

  WallQuadrature(Grid grid, List<Wall> walls, double conductivity, boolean enrich) {
    this.grid = grid;
    List<WallPoint> all = new ArrayList<>();
    wallStart = new int[walls.size() + 1];
    for (int wall = 0; wall < walls.size(); wall++) {
      all.addAll(WallPoints.on(grid, wall, walls.get(wall), conductivity, enrich));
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
    cells = new EnrichedCell[enrich ? grid.cutCells().size() : 0];
    enriched = new double[enrich ? points.length : 0][];
    enrichment = enrich ? enrich() : null;
  }

  private Enrichment enrich() {
    boolean[] isStiff = new boolean[cells.length];
    for (WallPoint point : points) {
      isStiff[point.cell()] |= point.regime() == Regime.STIFF;
    }
    Enrichment made = new Enrichment(grid, isStiff);
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = isStiff[cell] ? null : made.cell(cell);
    }
    for (int i = 0; i < points.length; i++) {
      Point at = points[i].inCell();
      int cell = points[i].cell();
      enriched[i] = isStiff[cell] ? new double[0] : made.cell(cell).values(at.x(), at.y());
    }
    return made;
  }

  /** The nodes, and the enrichment's. */
  public int unknowns() {
    return enrichment == null ? grid.nodes().size() : enrichment.unknowns();
  }

  /** A cut cell's functions; null if it has only the bilinear ones. */
  public @Nullable EnrichedCell enrichedCell(int cell) {
    return cells.length == 0 ? null : cells[cell];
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

  /** Σ φ times a field's unknowns, at a point. */
  public double value(int point, double[] field) {
    EnrichedCell cell = enrichedCell(points[point].cell());
    if (cell != null) {
      return cell.sum(enriched[point], field);
    }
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
