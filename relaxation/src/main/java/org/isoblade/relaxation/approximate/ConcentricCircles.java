package org.isoblade.relaxation.approximate;

/** A thick tube between two fluids: three resistances in series. Exact, and all SI. */
public record ConcentricCircles(
    double innerRadius, double outerRadius, double conductivity, Film gas, Film coolant) {
  public double temperatureAt(double radius) {
    double inside = 1 / (coolant.h() * innerRadius);
    double total =
        inside + Math.log(outerRadius / innerRadius) / conductivity + 1 / (gas.h() * outerRadius);
    double share = (inside + Math.log(radius / innerRadius) / conductivity) / total;
    return coolant.temperature() + share * (gas.temperature() - coolant.temperature());
  }
}
