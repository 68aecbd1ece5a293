package org.isoblade.design.model;

import java.util.Map;
import java.util.NavigableMap;
import java.util.function.DoubleUnaryOperator;

/** A function through some points: linear between them, and constant beyond the first and last. */
public record PiecewiseLinear(NavigableMap<Double, Double> points) implements DoubleUnaryOperator {
  @Override
  public double applyAsDouble(double x) {
    Map.Entry<Double, Double> below = points.floorEntry(x);
    Map.Entry<Double, Double> above = points.higherEntry(x);
    if (below == null || above == null) {
      return (below == null ? points.firstEntry() : below).getValue();
    }
    double share = (x - below.getKey()) / (above.getKey() - below.getKey());
    return below.getValue() + share * (above.getValue() - below.getValue());
  }
}
