package org.isoblade.mesh;

import java.util.List;
import org.isoblade.mesh.WallWalk.Visit;

/**
 * Closes the walls in each cell into pieces of metal: from where a wall leaves the cell, the metal
 * runs counter-clockwise along the cell's sides to where the next one enters.
 */
final class CellClipper {
  /** The corner at which each side ends, going counter-clockwise. */
  private static final int[] CORNER_AFTER = {1, 3, 2, 0};

  private final WallPieces pieces;
  private final Visit[] visits;
  private final Raster raster;

  CellClipper(WallWalk walk, int rows) {
    pieces = walk.pieces;
    visits = byCell(walk.visits, rows);
    raster = new Raster(pieces, rows, visits.length, 5 * visits.length);
  }

  /** Two counting sorts: by column, then by row. */
  private static Visit[] byCell(List<Visit> unsorted, int rows) {
    int widest = 0;
    for (Visit visit : unsorted) {
      widest = Math.max(widest, visit.column);
    }
    int[] columnStart = new int[widest + 2];
    int[] rowStart = new int[rows + 1];
    for (Visit visit : unsorted) {
      columnStart[visit.column + 1]++;
      rowStart[visit.row + 1]++;
    }
    accumulate(columnStart);
    accumulate(rowStart);
    Visit[] byColumn = new Visit[unsorted.size()];
    for (Visit visit : unsorted) {
      byColumn[columnStart[visit.column]++] = visit;
    }
    Visit[] sorted = new Visit[byColumn.length];
    for (Visit visit : byColumn) {
      sorted[rowStart[visit.row]++] = visit;
    }
    return sorted;
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  Raster clip() throws Degenerate {
    for (int from = 0, to = 0; from < visits.length; from = to) {
      Visit first = visits[from];
      while (to < visits.length
          && visits[to].row == first.row
          && visits[to].column == first.column) {
        to++;
      }
      clipCell(from, to);
    }
    return raster;
  }

  private void clipCell(int from, int to) throws Degenerate {
    int before = raster.cells;
    for (int v = from; v < to; v++) {
      if (visits[v].entrySide >= 0 && !visits[v].used) {
        Visit visit = visits[v];
        while (!visit.used) {
          follow(visit);
          raster.addVertex(exitX(visit), exitY(visit), false);
          Visit next = to - from == 1 ? visit : nextEntry(visit, from, to);
          alongSides(visit.exitSide, visit.exit, next.entrySide, next.entry);
          visit = next;
        }
        finishCell(from, to);
      }
    }
    if (raster.cells == before) {
      for (int side = 0; side < 4; side++) {
        raster.addOpening(side, 0);
        raster.addCorner(CORNER_AFTER[side]);
      }
      finishCell(from, to);
    }
    for (int v = from; v < to; v++) {
      if (!visits[v].used) {
        throw new Degenerate();
      }
    }
  }

  private static double exitX(Visit visit) {
    return visit.exitSide % 2 == 0 ? visit.exit : visit.exitSide == 1 ? 1 : 0;
  }

  private static double exitY(Visit visit) {
    return visit.exitSide % 2 == 1 ? visit.exit : visit.exitSide == 2 ? 1 : 0;
  }

  /** Rises counter-clockwise round the cell, with a step at each corner so that none is a tie. */
  private static double round(int side, double along) {
    return 2 * side + (side < 2 ? along : 1 - along);
  }

  private Visit nextEntry(Visit leaving, int from, int to) throws Degenerate {
    double start = round(leaving.exitSide, leaving.exit);
    Visit next = leaving;
    double toEntry = Double.POSITIVE_INFINITY;
    double toExit = Double.POSITIVE_INFINITY;
    for (int v = from; v < to; v++) {
      Visit other = visits[v];
      if (other.entrySide >= 0) {
        double entry = ahead(round(other.entrySide, other.entry) - start);
        next = entry < toEntry ? other : next;
        toEntry = Math.min(toEntry, entry);
        if (other.firstPiece != leaving.firstPiece) {
          toExit = Math.min(toExit, ahead(round(other.exitSide, other.exit) - start));
        }
      }
    }
    if (toExit <= toEntry) {
      throw new Degenerate();
    }
    return next;
  }

  private static double ahead(double difference) {
    return difference < 0 ? difference + 8 : difference;
  }

  private void follow(Visit visit) {
    visit.used = true;
    int piece = visit.firstPiece;
    for (int k = 0; k < visit.pieceCount; k++) {
      raster.addPiece(piece);
      piece = piece + 1 == pieces.start(visit.wall + 1) ? pieces.start(visit.wall) : piece + 1;
    }
  }

  private void alongSides(int exitSide, double exit, int entrySide, double entry)
      throws Degenerate {
    int turns = (entrySide - exitSide) & 3;
    if (turns == 0) {
      double gap = round(entrySide, entry) - round(exitSide, exit);
      if (gap == 0) {
        throw new Degenerate();
      }
      turns = gap < 0 ? 4 : 0;
    }
    for (int turn = 0; turn <= turns; turn++) {
      int side = (exitSide + turn) & 3;
      raster.addOpening(side, side < 2 ? (turn == 0 ? exit : 0) : (turn == turns ? entry : 0));
      if (turn < turns) {
        raster.addCorner(CORNER_AFTER[side]);
      }
    }
  }

  /** Cuts out the passages that lie wholly inside this piece of metal, and closes it. */
  private void finishCell(int from, int to) {
    int first = raster.vertexStart[raster.cells];
    int end = raster.vertexCount;
    for (int v = from; v < to; v++) {
      Visit hole = visits[v];
      if (hole.entrySide < 0 && !hole.used) {
        double x = pieces.x(hole.firstPiece, 0);
        double y = pieces.y(hole.firstPiece, 0);
        if (CutCells.distance(raster.vertices, first, end, x, y) == 0) {
          raster.addCutToHole();
          follow(hole);
          raster.addVertex(x, y, false);
        }
      }
    }
    raster.finishCell(visits[from].column, visits[from].row);
  }
}
