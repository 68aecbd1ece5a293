package org.isoblade.design.reconstruction;

import java.util.Locale;

/**
 * A dimension that the fit may change, with its bounds and the value that is usual for such a
 * blade.
 */
public enum FreeDimension {
  CAMBER_LINE("length of the camber line", 1.3, 2, 3.2),
  NOSE_RADIUS("nose radius", 0.05, 0.11, 0.18),
  EDGE_RADIUS("trailing-edge radius", 0.005, 0.015, 0.035),
  TAPER("thickness that the tail gains in an inch", 0.15, 0.3, 0.55),

  NOSE_METAL("metal ahead of the first of two passages", 0.05, 0.2, 0.45),
  TAIL_METAL("metal behind the second", 0.4, 0.6, 0.85);

  public final String description;
  public final double least;
  public final double usual;
  public final double most;

  FreeDimension(String description, double least, double usual, double most) {
    this.description = description;
    this.least = least;
    this.usual = usual;
    this.most = most;
  }

  /** Its column in a table of fits. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
