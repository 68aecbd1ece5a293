package org.isoblade.relaxation.assembly;

import static org.isoblade.relaxation.assembly.Bilinear.CORNERS;

import org.isoblade.mesh.CutCells;
import org.isoblade.profiles.Point;

/**
 * Nitsche's method for stiff walls, in the form that Juntunen and Stenberg gave it for any h.
 *
 * <p>Bilinear functions cannot meet a held wall exactly, nor one whose h is large for the cell. So
 * the condition acts across a strip of metal of width γ. The shape functions become φ − γ ∂φ/∂n,
 * the strip's conduction, ∮ γ (∂φ/∂n)(∂φ/∂n), leaves the matrix, and {@link WallFluxes} puts γ / k
 * in series with the film.
 */
final class NitscheTerm {
  /** γ at each wall point, in cells; zero unless the point is stiff. */
  final double[] gamma;

  boolean isActive;

  /** Changes the matrix and the shape functions. γ is half of what would make its cell unstable. */
  NitscheTerm(WallQuadrature walls, Stiffness stiffness) {
    gamma = new double[walls.size()];
    double[] inverseEstimate = new double[walls.grid.cutCells().size()];
    for (int i = 0; i < gamma.length; i++) {
      if (walls.points[i].regime() == WallPoint.Regime.STIFF) {
        inverseEstimate[walls.points[i].cell()] += inverseEstimate(walls, i);
        isActive = true;
      }
    }
    for (int i = 0; isActive && i < gamma.length; i++) {
      if (walls.points[i].regime() == WallPoint.Regime.STIFF) {
        gamma[i] = Math.min(1, 0.5 / inverseEstimate[walls.points[i].cell()]);
        add(walls, i, stiffness);
      }
    }
  }

  /** A point's share of the largest ratio of ∮ (∂u/∂n)² to its cell's ∫ ∇u·∇u. */
  private static double inverseEstimate(WallQuadrature walls, int i) {
    CutCells cells = walls.grid.cutCells();
    WallPoint point = walls.points[i];
    int cell = point.cell();
    Point normal = point.normal();
    double ofTwist =
        normal.x() * (point.inCell().y() - cells.centroidY(cell))
            + normal.y() * (point.inCell().x() - cells.centroidX(cell));
    return walls.length[i]
        / walls.grid.spacing()
        * (1 / Stiffness.area(cells, cell) + ofTwist * ofTwist / Stiffness.twist(cells, cell));
  }

  private void add(WallQuadrature walls, int i, Stiffness stiffness) {
    WallPoint point = walls.points[i];
    Point normal = point.normal();
    double[] dx = Bilinear.slopesX(point.inCell().y());
    double[] dy = Bilinear.slopesY(point.inCell().x());
    double[] dn = new double[CORNERS];
    for (int a = 0; a < CORNERS; a++) {
      dn[a] = normal.x() * dx[a] + normal.y() * dy[a];
      walls.shapes[CORNERS * i + a] -= gamma[i] * dn[a];
    }
    double strip = gamma[i] * walls.length[i] / walls.grid.spacing();
    for (int a = 0; a < CORNERS; a++) {
      double row = -strip * dn[a];
      stiffness.addRow(point.cell(), a, row * dn[0], row * dn[1], row * dn[2], row * dn[3]);
    }
  }
}
