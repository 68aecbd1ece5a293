package org.isoblade.boundary.layer;

import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.fluid.PerfectGas;

/** The hot gas as it approaches the blade, with its total state relative to the blade. */
public record GasStream(Gas gas, double totalTemperature, double totalPressure) {
  public PerfectGas perfect() {
    return gas.perfectAt(totalTemperature);
  }
}
