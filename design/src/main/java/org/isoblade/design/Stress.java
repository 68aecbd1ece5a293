package org.isoblade.design;

import org.isoblade.profiles.Point;
import org.isoblade.relaxation.Beam;

/** The spanwise stress of the section as a free, elastic beam, in pascals. Tension is positive. */
public final class Stress {
  private final Beam.Stressed beam;

  Stress(Beam.Stressed beam) {
    this.beam = beam;
  }

  /** The largest size of the stress, whichever its sign. */
  public double peak() {
    return Math.max(max(), -min());
  }

  public Point peakAt() {
    return (max() >= -min() ? beam.greatest() : beam.least()).place();
  }

  public double max() {
    return beam.greatest().stress();
  }

  public double min() {
    return beam.least().stress();
  }

  /** At a point in the metal; NaN more than a cell outside it. */
  public double at(double x, double y) {
    return beam.at(new Point(x, y));
  }

  /** At a point whose temperature is known already. */
  @Internal
  public double at(double x, double y, double temperature) {
    return beam.at(x, y, temperature);
  }
}
