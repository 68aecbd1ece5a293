package org.isoblade.boundary.layer;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.profiles.InputException;

/**
 * Heat transfer through the boundary layer on a wall of uniform temperature, by the integral
 * methods that succeeded Squire's:
 *
 * <ul>
 *   <li>laminar: Thwaites for the momentum thickness, Smith and Spalding for the heat;
 *   <li>transition: starts by Mayle's Re_θ = 400 Tu^(−5/8), or where the laminar layer separates,
 *       and takes Abu-Ghannam and Shaw's length and intermittency;
 *   <li>turbulent: Ambrok's energy integral, with Reynolds' analogy in Colburn's form.
 * </ul>
 *
 * <p>Properties are at Eckert's reference temperature. Turbulent separation, roughness, curvature
 * and shocks are not modelled.
 *
 * @param fluctuation the free stream's turbulent velocity, taken to persist through the row
 * @param laminarFactor multiplies laminar heat transfer, which free-stream turbulence raises
 */
public record BoundaryLayer(GasStream stream, double fluctuation, double laminarFactor) {
  private static final double SEPARATION = -0.09;

  /** Above this acceleration parameter, ν/U² dU/ds, turbulence cannot start. */
  private static final double RELAMINARISING = 3e-6;

  /**
   * The layer at one place.
   *
   * @param h against the recovery temperature
   * @param intermittency the share of the time for which the layer is turbulent
   */
  public record Local(
      SurfaceFlow.Place place, double h, double recoveryTemperature, double intermittency) {}

  /** One entry for each place on the side. */
  public List<Local> along(SurfaceFlow.Side side, double wallTemperature) {
    List<SurfaceFlow.Place> places = side.places();
    PerfectGas perfect = stream.perfect();
    double total = stream.totalTemperature();
    double prandtl =
        stream.gas().at((total + wallTemperature) / 2, stream.totalPressure()).prandtl();
    // Smith and Spalding's constants make the flat plate and the stagnation point exact.
    double plate = Math.pow(0.332 * Math.cbrt(prandtl), -2);
    double power = plate * Math.pow(0.570 * Math.pow(prandtl, 0.4), 2);
    double momentumIntegral = 0;
    double heatIntegral = 0;
    double enthalpyFlow = 0;
    double onset = Double.POSITIVE_INFINITY;
    double transitionLength = 1;
    double lastRatio = 0;
    double slowest = 1e-6 * perfect.speed(1, total);
    List<Local> layer = new ArrayList<>();
    for (int i = 1; i < places.size(); i++) {
      SurfaceFlow.Place place = places.get(i);
      double speed = Math.max(place.speed(), slowest);
      double before = places.get(i - 1).speed();
      double step = place.distance() - places.get(i - 1).distance();
      if (speed > perfect.speed(2, total)) {
        throw new InputException(
            "the gas passes Mach 2 on the surface; check its velocity or angle");
      }
      double outer = perfect.staticTemperature(speed, total);
      double pressure = stream.totalPressure() / perfect.pressureRatio(total / outer);
      double reference =
          (outer + wallTemperature) / 2 + 0.22 * Math.sqrt(prandtl) * (total - outer);
      Fluid.Properties fluid = stream.gas().at(reference, pressure);
      double viscosity = fluid.viscosity();
      double density = fluid.density();
      // Weighting by ρμ is Illingworth's transformation to a layer of constant properties.
      double weight = density * viscosity * step;
      momentumIntegral += weight * meanPower(before, speed, 5);
      heatIntegral += weight * meanPower(before, speed, power - 1);
      double momentum = Math.sqrt(0.45 * momentumIntegral / Math.pow(speed, 6)) / density;
      double conduction = Math.sqrt(plate * heatIntegral / Math.pow(speed, power)) / density;
      double laminar = laminarFactor * fluid.conductivity() / conduction;

      double unitReynolds = density * speed / viscosity;
      double gradient = (speed - before) / (step * speed);
      double ratio =
          unitReynolds * momentum / (400 * Math.pow(100 * fluctuation / speed, -5.0 / 8));
      boolean separates = momentum * momentum * unitReynolds * gradient < SEPARATION;
      if (onset > place.distance()
          && (separates || (ratio >= 1 && gradient / unitReynolds < RELAMINARISING))) {
        double back = ratio >= 1 && lastRatio < 1 ? (ratio - 1) / (ratio - lastRatio) : 0;
        onset = place.distance() - back * step;
        transitionLength = 16.8 * Math.pow(unitReynolds * onset, 0.8) / unitReynolds;
      }
      lastRatio = ratio;
      double progress = Math.max(0, place.distance() - onset) / transitionLength;
      double intermittency = -Math.expm1(-5 * Math.pow(progress, 3));

      // The layer's enthalpy deficit is all the heat that the wall has taken so far.
      double capacity = fluid.specificHeat();
      double scale = 0.0125 * Math.pow(prandtl, -5.0 / 6) * density * speed * capacity;
      double h = layer.isEmpty() ? laminar : layer.get(layer.size() - 1).h();
      double lastH = h;
      for (int pass = 0; pass < 3; pass++) {
        double deficit = enthalpyFlow + (lastH + h) / 2 * step / capacity;
        double turbulent = scale * Math.pow(deficit / viscosity, -0.25);
        h = laminar + intermittency * Math.max(0, turbulent - laminar);
      }
      enthalpyFlow += (lastH + h) / 2 * step / capacity;
      double recovery = Math.pow(prandtl, 0.5 - intermittency / 6);
      layer.add(new Local(place, h, outer + recovery * (total - outer), intermittency));
    }
    layer.add(0, new Local(places.get(0), layer.get(0).h(), total, 0));
    return layer;
  }

  /** The mean of U^n over a step along which U is linear. */
  private static double meanPower(double from, double to, double n) {
    if (Math.abs(to - from) < 1e-6 * to) {
      return Math.pow((from + to) / 2, n);
    }
    return (Math.pow(to, n + 1) - Math.pow(from, n + 1)) / ((n + 1) * (to - from));
  }
}
