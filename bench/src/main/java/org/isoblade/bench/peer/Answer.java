package org.isoblade.bench.peer;

import org.isoblade.design.Result;

/** The temperatures that both programs are judged on, in kelvin. */
record Answer(double max, double min, double mean, int unknowns) {
  static Answer of(Result result) {
    return new Answer(result.max(), result.min(), result.mean(), result.unknowns());
  }
}
