package org.isoblade.mesh;

/**
 * What a {@link Rasterizer} fills in: the walls' pieces, and the boundary of each cut cell's metal.
 * Cut cells are added row by row, and then by column. Sides count counter-clockwise from the
 * bottom.
 */
final class Raster {
  final WallPieces pieces;

  /** Where metal opens on a cell's side: the side, and the lesser x or y of the opening. */
  final int[] openingStart;

  final byte[] openingSide;
  final double[] openingFrom;

  /** For each cut cell, a bit for each corner that lies in its metal. */
  final byte[] cornersHeld;

  final int[] vertexStart;
  final double[] vertices;
  int cells;
  int vertexCount;

  private final int[] cellsInRow;
  private final int[] columns;
  private final boolean[] wallFollows;
  private int openings;

  /** {@code mostSideEdges} bounds the number of the cut cells' edges that are not wall. */
  Raster(WallPieces pieces, int rows, int mostCells, int mostSideEdges) {
    this.pieces = pieces;
    cellsInRow = new int[rows];
    columns = new int[mostCells];
    cornersHeld = new byte[mostCells];
    vertexStart = new int[mostCells + 1];
    openingStart = new int[mostCells + 1];
    openingSide = new byte[mostSideEdges];
    openingFrom = new double[mostSideEdges];
    wallFollows = new boolean[pieces.size() + mostSideEdges + 2 * pieces.wallStart.length];
    vertices = new double[2 * wallFollows.length];
  }

  /** The start of a piece of wall that bounds the present cut cell. */
  void addPiece(int piece) {
    pieces.cutCell[piece] = cells;
    addVertex(pieces.x(piece, 0), pieces.y(piece, 0), true);
  }

  void addCorner(int corner) {
    cornersHeld[cells] = (byte) (cornersHeld[cells] | (1 << corner));
    addVertex(corner & 1, corner >> 1, false);
  }

  void addOpening(int side, double from) {
    openingSide[openings] = (byte) side;
    openingFrom[openings++] = from;
  }

  void addVertex(double x, double y, boolean wall) {
    vertices[2 * vertexCount] = x;
    vertices[2 * vertexCount + 1] = y;
    wallFollows[vertexCount++] = wall;
  }

  /**
   * Back to the cut cell's first vertex, from which a cut of no width leads to an enclosed passage.
   */
  void addCutToHole() {
    addVertex(vertices[2 * vertexStart[cells]], vertices[2 * vertexStart[cells] + 1], false);
  }

  void finishCell(int column, int row) {
    columns[cells++] = column;
    cellsInRow[row]++;
    vertexStart[cells] = vertexCount;
    openingStart[cells] = openings;
  }

  CutCells cutCells() {
    int[] rowStart = new int[cellsInRow.length + 1];
    for (int row = 0; row < cellsInRow.length; row++) {
      rowStart[row + 1] = rowStart[row] + cellsInRow[row];
    }
    return new CutCells(new Lattice(rowStart, columns), vertexStart, vertices, wallFollows);
  }
}
