package org.isoblade.design.model;

import java.util.List;
import java.util.Map;
import org.isoblade.design.Input;

/**
 * Independent normal errors of a case's inputs.
 *
 * @param samples of a Monte Carlo run; zero for none
 */
public record InputUncertainties(List<ErrorSource> sources, int samples, long seed) {
  /** One error, and how far it moves one input, or several together, at two standard deviations. */
  public record ErrorSource(String name, Map<Input, Double> changes) {
    /** How far it moves a result that has these derivatives. */
    public double effect(Map<Input, Double> derivatives) {
      return changes.entrySet().stream()
          .mapToDouble(e -> e.getValue() * derivatives.getOrDefault(e.getKey(), 0.0))
          .sum();
    }
  }
}
