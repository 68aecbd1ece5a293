package org.isoblade.relaxation;

import java.util.List;
import java.util.OptionalDouble;
import org.isoblade.profiles.Point;

/**
 * A solved section, in SI.
 *
 * @param steps each grid solved, the finest last
 * @param tolerance what the error estimate was to reach; empty for a given spacing
 */
public record Solution(
    Conduction problem,
    TemperatureField field,
    Effort effort,
    List<Step> steps,
    OptionalDouble tolerance) {
  public Solution {
    steps = List.copyOf(steps);
  }

  /** What the solver did on the finest grid. The residual is ‖b − Ax‖ / ‖b‖. */
  public record Effort(String solver, int iterations, double residual) {}

  /**
   * After so many sweeps: the largest change, in kelvin, that would balance the heat at one node.
   */
  public record Residual(int sweeps, double kelvin) {}

  /** One grid's answer. The first two grids of a refinement have no error estimate. */
  public record Step(
      double spacing, int unknowns, Temperatures temperatures, OptionalDouble errorEstimate) {}

  /** The reported temperatures. The edges are empty for a shape without them. */
  public record Temperatures(
      double max,
      double min,
      double mean,
      Point hotSpot,
      OptionalDouble leadingEdge,
      OptionalDouble trailingEdge,
      List<Double> probes) {
    public Temperatures {
      probes = List.copyOf(probes);
    }
  }

  public Step finest() {
    return steps.get(steps.size() - 1);
  }

  /** How SOR's residual fell on the finest grid; empty for the other solvers. */
  public List<Residual> residuals() {
    return field.solved.residuals();
  }

  public Temperatures temperatures() {
    return finest().temperatures();
  }

  /** Bounds the grid's error in every reported temperature; empty for a given spacing. */
  public OptionalDouble errorEstimate() {
    return finest().errorEstimate();
  }

  /** Whether refinement stopped at the limit on unknowns, short of its tolerance. */
  public boolean missedTolerance() {
    return tolerance.isPresent()
        && errorEstimate().orElse(Double.POSITIVE_INFINITY) > tolerance.getAsDouble();
  }
}
