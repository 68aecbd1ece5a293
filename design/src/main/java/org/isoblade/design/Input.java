package org.isoblade.design;

/**
 * One input of a section that a temperature responds to.
 *
 * @param wall 0 for the gas's side and for the metal; else the passage, counted from 1
 */
public record Input(Kind kind, int wall) {
  /** What changes, and in which unit a change is measured. */
  public enum Kind {
    /** A passage's position along x, in metres. */
    X,
    /** A passage's position along y, in metres. */
    Y,
    /** A passage's size about its centre, as a share. An h that comes from flow follows it. */
    SIZE,
    /** A wall's h, as a share. */
    H,
    /** A wall's fluid temperature, or its held one, in kelvin. */
    TEMPERATURE,
    /** The metal's k, as a share. */
    CONDUCTIVITY
  }
}
