package org.isoblade.report.output;

import java.util.Arrays;

/**
 * Numbers the vertices that cells share. It is a hash table in flat arrays, since a map of points
 * would take several times the memory of the solve.
 */
final class Vertices {
  /** For each vertex: x, y and its value. */
  private double[] known;

  /** A vertex's number plus one, or zero. There are always more slots than vertices. */
  private final int[] slots;

  private int size;

  Vertices(int expected, int most) {
    known = new double[3 * expected + 3];
    slots = new int[most + 1];
  }

  /** The vertex's number. The first value given for it is kept. */
  int add(double x, double y, double value) {
    long mixed = (31L * Double.hashCode(x) + Double.hashCode(y)) * 0x9E3779B97F4A7C15L;
    int slot = (int) (mixed >>> 33) % slots.length;
    for (; slots[slot] > 0; slot = (slot + 1) % slots.length) {
      int number = slots[slot] - 1;
      if (x(number) == x && y(number) == y) {
        return number;
      }
    }
    known = 3 * size < known.length ? known : Arrays.copyOf(known, 3 * (size + size / 4 + 1));
    known[3 * size] = x;
    known[3 * size + 1] = y;
    known[3 * size + 2] = value;
    slots[slot] = ++size;
    return size - 1;
  }

  int size() {
    return size;
  }

  double x(int vertex) {
    return known[3 * vertex];
  }

  double y(int vertex) {
    return known[3 * vertex + 1];
  }

  double value(int vertex) {
    return known[3 * vertex + 2];
  }
}
