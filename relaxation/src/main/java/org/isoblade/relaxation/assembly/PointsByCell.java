package org.isoblade.relaxation.assembly;

import java.util.Arrays;
import org.isoblade.mesh.Lattice;

/** Finds the wall points near a place, without a pass over all of them. Lengths are in cells. */
final class PointsByCell {
  private final Lattice cells;

  /** Each cut cell's points, as a chain from its last one that ends at −1. */
  private final int[] last;

  private final int[] earlier;

  PointsByCell(WallQuadrature walls) {
    cells = walls.grid.cutCells().places();
    last = new int[cells.size()];
    Arrays.fill(last, -1);
    earlier = new int[walls.size()];
    for (int point = 0; point < earlier.length; point++) {
      earlier[point] = last[walls.points[point].cell()];
      last[walls.points[point].cell()] = point;
    }
  }

  /** Cell by cell, the points in the cells whose middles lie within a circle. */
  int[] within(double centerX, double centerY, double radius) {
    int[] found = new int[64];
    int count = 0;
    int top = (int) Math.min(cells.rows() - 1, centerY + radius - 0.5);
    for (int row = (int) Math.max(0, Math.ceil(centerY - radius - 0.5)); row <= top; row++) {
      double up = row + 0.5 - centerY;
      double half = Math.sqrt(Math.max(0, radius * radius - up * up));
      int end = cells.from((int) Math.floor(centerX + half - 0.5) + 1, row);
      for (int cut = cells.from((int) Math.ceil(centerX - half - 0.5), row); cut < end; cut++) {
        for (int point = last[cut]; point >= 0; point = earlier[point]) {
          found = count == found.length ? Arrays.copyOf(found, 2 * count) : found;
          found[count++] = point;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }
}
