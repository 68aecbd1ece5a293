package org.isoblade.boundary.differential;

import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.boundary.layer.GasStream;

/**
 * The gas's properties across a layer. Density and viscosity follow the temperature; specific heat
 * and Prandtl number, which vary little, are taken midway between the gas and the wall.
 */
final class LayerGas {
  private static final int ROWS = 128;

  /** The table of viscosity reaches this multiple of the gas's or the wall's temperature. */
  private static final double REACH = 2;

  final double total;
  final double specificHeat;
  final double prandtl;
  final PerfectGas perfect;
  private final double totalPressure;
  private final double perKelvin;
  private final double[] viscosities = new double[ROWS + 1];

  LayerGas(GasStream stream, double meanWall) {
    total = stream.totalTemperature();
    totalPressure = stream.totalPressure();
    perfect = stream.perfect();
    Fluid.Properties film = stream.gas().at((total + meanWall) / 2, totalPressure);
    specificHeat = film.specificHeat();
    prandtl = film.prandtl();
    perKelvin = ROWS / (REACH * Math.max(total, meanWall));
    for (int i = 0; i <= ROWS; i++) {
      viscosities[i] = stream.gas().at(Math.max(150, i / perKelvin), totalPressure).viscosity();
    }
  }

  double viscosity(double temperature) {
    double row = temperature * perKelvin;
    int i = row < 0 ? 0 : row < ROWS ? (int) row : ROWS - 1;
    return viscosities[i] + (row - i) * (viscosities[i + 1] - viscosities[i]);
  }

  /** Of gas that has expanded to a temperature without loss. */
  double density(double temperature) {
    return totalPressure
        * perfect.pressureRatio(temperature / total)
        / (perfect.gasConstant() * temperature);
  }
}
