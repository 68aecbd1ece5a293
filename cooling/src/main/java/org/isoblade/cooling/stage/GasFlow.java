package org.isoblade.cooling.stage;

import org.isoblade.boundary.fluid.PerfectGas;

/**
 * A uniform stream in an annulus, with its total state in one frame of reference.
 *
 * @param whirl in the direction in which the rotor turns
 */
public record GasFlow(
    PerfectGas gas,
    double massFlow,
    double temperature,
    double pressure,
    double axial,
    double whirl) {

  /** The angle is from the axis, in radians. */
  public static GasFlow at(
      PerfectGas gas,
      double massFlow,
      double temperature,
      double pressure,
      double mach,
      double angle) {
    double speed = gas.speed(mach, temperature);
    return new GasFlow(
        gas, massFlow, temperature, pressure, speed * Math.cos(angle), speed * Math.sin(angle));
  }

  public double speed() {
    return Math.hypot(axial, whirl);
  }

  public double mach() {
    return gas.mach(speed(), temperature);
  }

  public double angle() {
    return Math.atan2(whirl, axial);
  }

  public double staticTemperature() {
    return gas.staticTemperature(speed(), temperature);
  }

  public double staticPressure() {
    return pressure / gas.pressureRatio(temperature / staticTemperature());
  }

  /** Mass flow per area of the annulus. */
  public double flux() {
    return staticPressure() / (gas.gasConstant() * staticTemperature()) * axial;
  }

  /** As seen from a frame that moves round the annulus at the given speed. */
  public GasFlow seenAt(double frameSpeed) {
    double relative = whirl - frameSpeed;
    double total = temperature + (relative * relative - whirl * whirl) / (2 * gas.specificHeat());
    return new GasFlow(
        gas, massFlow, total, pressure * gas.pressureRatio(total / temperature), axial, relative);
  }
}
