package org.isoblade.boundary.layer;

import java.util.function.DoubleUnaryOperator;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;

/**
 * The flow through a blade row at a Mach number. The panel method's speed is read as mass flow per
 * area up to the exit's value, which makes inlet and exit exact; beyond it the density stays the
 * exit's. There are no shocks, so surface speeds above Mach 1 are only indicative.
 *
 * @param inletAngle from the axis toward y, in radians
 */
public record CascadeFlow(
    double inletAngle, double exitAngle, double inletMach, double exitMach, SurfaceFlow surface) {

  /** With the speed set at the inlet. */
  public static CascadeFlow entering(
      CascadePanels row, double inletAngle, double exitAngle, double mach, GasStream stream) {
    PerfectGas gas = stream.perfect();
    double narrowing = Math.cos(inletAngle) / Math.cos(exitAngle);
    double flux = gas.fluxRatio(mach) * narrowing;
    if (mach >= 1 || flux > 1) {
      throw new InputException(
          "the row chokes at an inlet Mach number of "
              + Figures.of(gas.machOfFlux(1 / narrowing), 3)
              + "; give less, or give exit_mach instead");
    }
    return leaving(row, inletAngle, exitAngle, gas.machOfFlux(flux), stream);
  }

  /** With the speed set at the exit, which is the better known when the row is nearly choked. */
  public static CascadeFlow leaving(
      CascadePanels row, double inletAngle, double exitAngle, double mach, GasStream stream) {
    if (mach > 1) {
      throw new InputException(
          "the panel method holds up to an exit Mach number of 1; give a velocity table instead");
    }
    PerfectGas gas = stream.perfect();
    double total = stream.totalTemperature();
    double flux = gas.fluxRatio(mach);
    double inletFlux = flux * Math.cos(exitAngle) / Math.cos(inletAngle);
    if (inletFlux > 1) {
      throw new InputException("the inlet chokes before the exit is this fast; check the angles");
    }
    DoubleUnaryOperator trueSpeed =
        speed -> {
          double share = speed * Math.cos(exitAngle);
          return share < 1
              ? gas.speed(gas.machOfFlux(share * flux), total)
              : share * gas.speed(mach, total);
        };
    return new CascadeFlow(
        inletAngle,
        exitAngle,
        gas.machOfFlux(inletFlux),
        mach,
        row.surface(inletAngle, exitAngle, trueSpeed));
  }
}
