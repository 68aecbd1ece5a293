package org.isoblade.relaxation;

/**
 * The metal in one cell: a counter-clockwise polygon, in metres, with a temperature at each vertex.
 */
public final class MetalCell {
  final double[] x;
  final double[] y;
  final double[] temperature;
  final boolean[] wallFollows;

  MetalCell(int size) {
    x = new double[size];
    y = new double[size];
    temperature = new double[size];
    wallFollows = new boolean[size];
  }

  public int size() {
    return x.length;
  }

  /** Neighbouring cells give a shared vertex exactly the same coordinates. */
  public double x(int vertex) {
    return x[vertex];
  }

  public double y(int vertex) {
    return y[vertex];
  }

  public double temperature(int vertex) {
    return temperature[vertex];
  }
}
