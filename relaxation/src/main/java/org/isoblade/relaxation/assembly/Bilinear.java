package org.isoblade.relaxation.assembly;

import org.isoblade.mesh.Grid.Location;
import org.isoblade.profiles.Point;

/**
 * The four shape functions φ of a cell, and a field made of them. Lengths are in cells, and the
 * corners count as in {@link org.isoblade.mesh.CutCells}.
 */
public final class Bilinear {
  static final int CORNERS = 4;

  private Bilinear() {}

  public static double valueAt(Location in, double[] field) {
    return (1 - in.y()) * ((1 - in.x()) * field[in.lowerLeft()] + in.x() * field[in.lowerRight()])
        + in.y() * ((1 - in.x()) * field[in.upperLeft()] + in.x() * field[in.upperRight()]);
  }

  public static Point gradientAt(Location in, double[] field) {
    double bottom = field[in.lowerRight()] - field[in.lowerLeft()];
    double top = field[in.upperRight()] - field[in.upperLeft()];
    double left = field[in.upperLeft()] - field[in.lowerLeft()];
    return new Point(bottom + in.y() * (top - bottom), left + in.x() * (top - bottom));
  }

  /** ∂φ/∂x for each corner. */
  static double[] slopesX(double y) {
    return new double[] {y - 1, 1 - y, -y, y};
  }

  /** ∂φ/∂y for each corner. */
  static double[] slopesY(double x) {
    return new double[] {x - 1, -x, 1 - x, x};
  }
}
