package org.isoblade.relaxation.enrichment;

import java.util.Arrays;
import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Lattice;

/**
 * The cells on and near the walls, and the sides that they share. The cut cells come first, with
 * their own numbers. Corners count as in {@link CutCells}, and sides counter-clockwise from the
 * bottom.
 */
final class Band {
  static final int SIDES = 4;

  /** The corners at each side's lower or left end, and at its other end. */
  static final int[] FROM = {0, 1, 2, 0};

  static final int[] TO = {1, 3, 3, 2};

  /**
   * Layers of full cells go round the cut ones until there are so many cells in all, or no more.
   */
  static final int ENOUGH = 50_000;

  /** A corner's patch needs two, or three if it is widened. */
  static final int FEWEST_LAYERS = 3;

  final Grid grid;
  final int cuts;

  /** Whether it holds every cell of the grid. */
  final boolean isWhole;

  private int size;
  private int[] nodes;
  private int[] rows;

  /** The cells that have a node at their lower left, as a chain that ends at −1. */
  private final int[] firstAt;

  private int[] nextAt;

  /** The sides that lie on one edge of the grid, as a ring. A side is 4 × its cell + its number. */
  private final int[] nextOnEdge;

  Band(Grid grid) {
    this.grid = grid;
    CutCells cells = grid.cutCells();
    cuts = cells.size();
    rows = new int[2 * cuts];
    nextAt = new int[rows.length];
    nodes = new int[4 * rows.length];
    firstAt = new int[grid.nodes().size()];
    Arrays.fill(firstAt, -1);
    for (int cell = 0; cell < cuts; cell++) {
      add(
          cells.row(cell),
          cells.node(cell, 0),
          cells.node(cell, 1),
          cells.node(cell, 2),
          cells.node(cell, 3));
    }
    boolean[] reached = new boolean[firstAt.length];
    int from = 0;
    for (int layer = 0; from < size && (layer < FEWEST_LAYERS || size < ENOUGH); layer++) {
      int to = size;
      for (; from < to; from++) {
        for (int corner = 0; corner < 4; corner++) {
          int node = node(from, corner);
          if (!reached[node]) {
            reached[node] = true;
            addFullCellsAt(node, rows[from] + (corner >> 1));
          }
        }
      }
    }
    isWhole = from == size;
    nextOnEdge = new int[SIDES * size];
    joinSides();
  }

  private void addFullCellsAt(int node, int nodeRow) {
    Lattice lattice = grid.nodes();
    for (int corner = 0; corner < 4; corner++) {
      if ((grid.fullCorners(node) >> corner & 1) == 1) {
        int column = lattice.column(node) - (corner & 1);
        int row = nodeRow - (corner >> 1);
        int lower = corner == 0 ? node : lattice.find(column, row);
        // A node is the lower left corner of a full cell or of cut ones, never of both.
        if (firstAt[lower] < 0) {
          int upper = lattice.find(column, row + 1);
          add(
              row,
              lower,
              lattice.seek(lower, lattice.size(), column + 1),
              upper,
              lattice.seek(upper, lattice.size(), column + 1));
        }
      }
    }
  }

  private void add(int row, int lowerLeft, int lowerRight, int upperLeft, int upperRight) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      nextAt = Arrays.copyOf(nextAt, 2 * size);
      nodes = Arrays.copyOf(nodes, 8 * size);
    }
    rows[size] = row;
    nodes[4 * size] = lowerLeft;
    nodes[4 * size + 1] = lowerRight;
    nodes[4 * size + 2] = upperLeft;
    nodes[4 * size + 3] = upperRight;
    nextAt[size] = firstAt[lowerLeft];
    firstAt[lowerLeft] = size++;
  }

  /** Sides are on one edge if they join the same two nodes. */
  private void joinSides() {
    int[] firstFrom = new int[firstAt.length];
    Arrays.fill(firstFrom, -1);
    int[] nextFrom = new int[nextOnEdge.length];
    for (int side = 0; side < nextOnEdge.length; side++) {
      int from = node(side / SIDES, FROM[side % SIDES]);
      int to = node(side / SIDES, TO[side % SIDES]);
      int other = firstFrom[from];
      while (other >= 0 && node(other / SIDES, TO[other % SIDES]) != to) {
        other = nextFrom[other];
      }
      if (other < 0) {
        nextOnEdge[side] = side;
        nextFrom[side] = firstFrom[from];
        firstFrom[from] = side;
      } else {
        nextOnEdge[side] = nextOnEdge[other];
        nextOnEdge[other] = side;
      }
    }
  }

  int size() {
    return size;
  }

  int node(int cell, int corner) {
    return nodes[4 * cell + corner];
  }

  int column(int cell) {
    return grid.nodes().column(nodes[4 * cell]);
  }

  int row(int cell) {
    return rows[cell];
  }

  /** The cells, row by row and then by column. */
  int[] inOrder() {
    int[] order = new int[size];
    int count = 0;
    for (int first : firstAt) {
      for (int cell = first; cell >= 0; cell = nextAt[cell]) {
        order[count++] = cell;
      }
    }
    return order;
  }

  int nextOnEdge(int side) {
    return nextOnEdge[side];
  }

  /** The cell with the place's corners, or −1 beyond the band. */
  int cellOf(Grid.Location in) {
    int cell = firstAt[in.lowerLeft()];
    while (cell >= 0
        && !(node(cell, 1) == in.lowerRight()
            && node(cell, 2) == in.upperLeft()
            && node(cell, 3) == in.upperRight())) {
      cell = nextAt[cell];
    }
    return cell;
  }

  /** The number of vertices round a cell's metal. */
  int vertices(int cell) {
    CutCells cells = grid.cutCells();
    return cell < cuts ? cells.firstVertex(cell + 1) - cells.firstVertex(cell) : 4;
  }

  /** Counter-clockwise, from 0 to 1 in the cell. */
  double x(int cell, int vertex) {
    CutCells cells = grid.cutCells();
    return cell < cuts ? cells.vertexX(cells.firstVertex(cell) + vertex) : (vertex + 1) >> 1 & 1;
  }

  double y(int cell, int vertex) {
    CutCells cells = grid.cutCells();
    return cell < cuts ? cells.vertexY(cells.firstVertex(cell) + vertex) : vertex >> 1;
  }

  boolean wallFollows(int cell, int vertex) {
    CutCells cells = grid.cutCells();
    return cell < cuts && cells.wallFollows(cells.firstVertex(cell) + vertex);
  }

  /** The side along which the boundary leaves a vertex; −1 for a wall, or a cut to a hole. */
  int sideAfter(int cell, int vertex) {
    if (wallFollows(cell, vertex)) {
      return -1;
    }
    int next = vertex + 1 == vertices(cell) ? 0 : vertex + 1;
    double x = x(cell, vertex);
    double y = y(cell, vertex);
    if (y == y(cell, next) && (y == 0 || y == 1)) {
      return y == 0 ? 0 : 2;
    }
    return x == x(cell, next) && (x == 0 || x == 1) ? (x == 0 ? 3 : 1) : -1;
  }
}
