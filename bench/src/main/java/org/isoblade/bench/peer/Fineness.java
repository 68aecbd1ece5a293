package org.isoblade.bench.peer;

/**
 * The settings of one of FreeFEM's meshes.
 *
 * @param edge the longest edge on a wall, over the square root of the metal's area
 * @param perTurn the edges that a full turn of the outline gets
 * @param perPassage the edges that a full turn of a curved passage gets
 * @param grading how many times shorter than the longest the edges at an inner corner are
 * @param growth the gain in an edge's length over the distance from such a corner, or from a wall
 */
record Fineness(double edge, int perTurn, int perPassage, int grading, double growth) {
  Fineness withGrowth(double other) {
    return new Fineness(edge, perTurn, perPassage, grading, other);
  }
}
