package org.isoblade.design.input.table;

import org.isoblade.design.model.Sides;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Ring;

/** An outline's two sides, each by its way from the leading edge, as in {@link Sides}. */
record BladeSides(Ring ring, MeanLine line, Sides sides, double leading, double trailing) {
  BladeSides(Ring ring, MeanLine line) {
    this(
        ring,
        line,
        Sides.of(line),
        ring.station(line.leadingEdge()),
        ring.station(line.trailingEdge()));
  }

  double length(int way) {
    return ring.wrap(way * (trailing - leading));
  }

  /** Rows at an edge stay a hair on their own side, so that a step there keeps its order. */
  double station(int way, double distance) {
    double hair = 1e-9 * ring.perimeter();
    double clear = distance < 0 ? distance : Math.max(hair, Math.min(distance, length(way) - hair));
    return ring.wrap(leading + way * clear);
  }

  /** A sentence that says where a table without sides has gone. */
  String signs(boolean hasNegative) {
    return " Positive positions lie on "
        + described(1)
        + (hasNegative
            ? ", and negative ones on the " + sides.name(-1) + "."
            : ", and run on round the wall.");
  }

  /** For a sentence: "the suction side, clockwise from the leading edge". */
  String described(int way) {
    return "the "
        + sides.name(way)
        + (way > 0 ? ", counter-clockwise" : ", clockwise")
        + " from the leading edge";
  }
}
