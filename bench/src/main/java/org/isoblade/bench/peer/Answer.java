package org.isoblade.bench.peer;

/** The temperatures that both programs are judged on, in kelvin. */
record Answer(double max, double min, double mean, int unknowns) {
  double distance(Answer other) {
    return Math.max(
        Math.abs(max - other.max),
        Math.max(Math.abs(min - other.min), Math.abs(mean - other.mean)));
  }
}
