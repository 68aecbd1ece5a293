package org.isoblade.mesh;

/** A way to find the metal in the cells that walls cut. Both give the same cells, to rounding. */
public enum Rasterizer {
  /** Walks each wall through the grid, at a cost that follows its length. */
  WALK,

  /** Intersects the metal with the cells by JTS's overlay: simpler, and much slower. */
  JTS;

  /** The walls are closed paths, in cells, with the metal on their left. */
  Raster rasterize(WallVertex[][] walls, int rows) throws Degenerate {
    return this == WALK
        ? new CellClipper(new WallWalk(walls), rows).clip()
        : new JtsOverlay(walls).rasterize(rows);
  }
}
