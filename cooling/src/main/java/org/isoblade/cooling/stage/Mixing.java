package org.isoblade.cooling.stage;

import java.util.Optional;
import org.isoblade.boundary.fluid.PerfectGas;

/**
 * Coolant without axial or angular momentum mixes at once into a stream of the same gas, in an
 * annulus of constant area: ARC R&amp;M 3405 part II, appendix II.
 */
public enum Mixing {
  /** Mass, both momenta and energy are conserved: (1) and (14) to (16). */
  EXACT,
  /** Their first-order expansion in W√T: (19) to (21). */
  LINEAR;

  /** The mixed stream; empty if so much coolant would choke the annulus. */
  public Optional<GasFlow> mix(GasFlow main, double coolantFlow, double coolantTemperature) {
    if (coolantFlow == 0) {
      return Optional.of(main);
    }
    PerfectGas gas = main.gas();
    double flow = main.massFlow() + coolantFlow;
    double share = main.massFlow() / flow;
    double total = share * main.temperature() + (1 - share) * coolantTemperature;
    if (this == LINEAR) {
      double growth = Math.sqrt(total / main.temperature()) / share - 1;
      double mach = main.mach();
      double angle = main.angle();
      double axial = Math.pow(mach * Math.cos(angle), 2);
      double factor = growth * gas.temperatureRatio(mach) / (1 - axial);
      double pressure = main.pressure() * (1 - gas.gamma() * mach * mach * growth);
      double faster = mach * (1 + factor * (Math.cos(2 * angle) + gas.gamma() * axial));
      return axial < 1 && pressure > 0 && faster > 0
          ? Optional.of(
              GasFlow.at(gas, flow, total, pressure, faster, angle - Math.sin(2 * angle) * factor))
          : Optional.empty();
    }
    double whirl = share * main.whirl();
    double impulse = share * (main.staticPressure() / main.flux() + main.axial());
    double axialTotal = gas.staticTemperature(whirl, total);
    if (impulse < gas.chokedImpulse(axialTotal)) {
      return Optional.empty();
    }
    double axial = gas.speedOfImpulse(impulse, axialTotal);
    double pressure = (impulse - axial) * main.flux() / share;
    double ratio = total / gas.staticTemperature(axial, axialTotal);
    return Optional.of(
        new GasFlow(gas, flow, total, pressure * gas.pressureRatio(ratio), axial, whirl));
  }
}
