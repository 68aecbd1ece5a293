package org.isoblade.design;

/**
 * One published or exact figure beside Isoblade's. Unlike elsewhere, the numbers are in the
 * source's own unit.
 *
 * @param tolerance how far the two may differ, chosen before the result was known
 */
public record Check(
    String source,
    String name,
    String unit,
    double published,
    double computed,
    double tolerance,
    Role role) {
  /** What the agreement is worth. */
  public enum Role {
    /** Against an exact solution or a benchmark. */
    EXACT,
    /** The published figure played no part in choosing the inputs. */
    PREDICTED,
    /** The published figure was used to choose an input. */
    FITTED
  }

  /** Computed less published. */
  public double difference() {
    return computed - published;
  }

  public boolean agrees() {
    return Math.abs(difference()) <= tolerance;
  }
}
