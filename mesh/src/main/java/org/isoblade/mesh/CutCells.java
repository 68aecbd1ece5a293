package org.isoblade.mesh;

/**
 * The metal in the cells that a wall passes through. Each separate piece of metal in a cell is a
 * cut cell of its own. Lengths are in cells, from the cell's lower left corner. Corners count lower
 * left, lower right, upper left, upper right.
 */
public final class CutCells {
  final Lattice places;
  final int[] rows;
  final int[] nodes;
  private final int[] vertexStart;
  private final double[] vertices;
  private final boolean[] wallFollows;
  private final double[] areas;
  private final double[] centroidX;
  private final double[] centroidY;
  private final double[] polarMoments;

  CutCells(Lattice places, int[] vertexStart, double[] vertices, boolean[] wallFollows) {
    this.places = places;
    this.vertexStart = vertexStart;
    this.vertices = vertices;
    this.wallFollows = wallFollows;
    rows = new int[places.size()];
    nodes = new int[4 * places.size()];
    areas = new double[places.size()];
    centroidX = new double[places.size()];
    centroidY = new double[places.size()];
    polarMoments = new double[places.size()];
    for (int row = 0; row < places.rows(); row++) {
      for (int cell = places.start(row); cell < places.start(row + 1); cell++) {
        rows[cell] = row;
        measure(cell);
      }
    }
  }

  /** By Green's theorem, about the first vertex so that slivers keep their digits. */
  private void measure(int cell) {
    int first = 2 * vertexStart[cell];
    double area = 0;
    double sumX = 0;
    double sumY = 0;
    double polar = 0;
    double ax = 0;
    double ay = 0;
    for (int v = first + 2; v < 2 * vertexStart[cell + 1]; v += 2) {
      double bx = vertices[v] - vertices[first];
      double by = vertices[v + 1] - vertices[first + 1];
      double cross = ax * by - bx * ay;
      area += cross / 2;
      sumX += cross * (ax + bx) / 6;
      sumY += cross * (ay + by) / 6;
      polar += cross * (ax * ax + ax * bx + bx * bx + ay * ay + ay * by + by * by) / 12;
      ax = bx;
      ay = by;
    }
    double x = area > 1e-20 ? sumX / area : 0;
    double y = area > 1e-20 ? sumY / area : 0;
    areas[cell] = area;
    centroidX[cell] = vertices[first] + x;
    centroidY[cell] = vertices[first + 1] + y;
    polarMoments[cell] = polar - area * (x * x + y * y);
  }

  public int size() {
    return rows.length;
  }

  /** Where the cut cells lie. */
  public Lattice places() {
    return places;
  }

  public int column(int cell) {
    return places.column(cell);
  }

  public int row(int cell) {
    return rows[cell];
  }

  public int node(int cell, int corner) {
    return nodes[4 * cell + corner];
  }

  public double area(int cell) {
    return areas[cell];
  }

  public double centroidX(int cell) {
    return centroidX[cell];
  }

  public double centroidY(int cell) {
    return centroidY[cell];
  }

  /** The polar second moment of the metal about its centroid. */
  public double polarMoment(int cell) {
    return polarMoments[cell];
  }

  /**
   * The first vertex of the metal's counter-clockwise boundary; that of the next cell is its end. A
   * passage wholly inside the cell is reached by a cut of no width.
   */
  public int firstVertex(int cell) {
    return vertexStart[cell];
  }

  public double vertexX(int vertex) {
    return vertices[2 * vertex];
  }

  public double vertexY(int vertex) {
    return vertices[2 * vertex + 1];
  }

  /** Whether the edge that leaves the vertex is a wall. */
  public boolean wallFollows(int vertex) {
    return wallFollows[vertex];
  }

  /** From a point, in the cell's coordinates, to the metal; zero inside it. */
  double distance(int cell, double x, double y) {
    return distance(vertices, vertexStart[cell], vertexStart[cell + 1], x, y);
  }

  static double distance(double[] vertices, int from, int to, double x, double y) {
    boolean inside = false;
    double least = Double.POSITIVE_INFINITY;
    for (int a = to - 1, b = from; b < to; a = b++) {
      double ax = vertices[2 * a] - x;
      double ay = vertices[2 * a + 1] - y;
      double dx = vertices[2 * b] - x - ax;
      double dy = vertices[2 * b + 1] - y - ay;
      inside ^= (ay > 0) != (vertices[2 * b + 1] > y) && ax - ay * dx / dy > 0;
      double t = -(ax * dx + ay * dy) / (dx * dx + dy * dy);
      t = t > 1 ? 1 : t > 0 ? t : 0;
      least = Math.min(least, (ax + t * dx) * (ax + t * dx) + (ay + t * dy) * (ay + t * dy));
    }
    return inside ? 0 : Math.sqrt(least);
  }
}
