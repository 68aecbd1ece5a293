package org.isoblade.boundary.film;

import java.util.function.DoubleUnaryOperator;
import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.profiles.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Heat transfer and friction of flow along a duct, as means over its length. Each law is laminar up
 * to a Reynolds number of 2300, turbulent from its own threshold, and linear in the Reynolds number
 * between the two, as in NACA RM E58E20.
 */
public enum DuctLaw {
  /**
   * Gnielinski, with Petukhov's friction, the entry factor 1 + (D/L)^⅔ and (T/T_wall)^0.45 for a
   * heated gas or (Pr/Pr_wall)^0.11 for a liquid. Re 4000 to 5e6.
   */
  GNIELINSKI("gnielinski", 4000, 4000, 5e6),
  /** 0.023 Re^0.8 Pr^0.4 at the bulk temperature. Re above 10 000, L/D above 10. */
  DITTUS_BOELTER("dittus-boelter", 6000, 1e4, 5e6),
  /** E58E20 (6), (7), (13) and (14): entry length and temperature ratio. Gases, L/D above 20. */
  STEPKA("stepka", 6000, 6000, 1e6),
  /** E58E20 (3) and (4): fully developed, at the film temperature. Gases. */
  STEPKA_DEVELOPED("stepka-developed", 6000, 6000, 1e6),
  /** NACA RM E52J30 (2) and (3): 0.019 Re^0.8 at the wall temperature. Gases. */
  SCHRAMM("schramm", 6000, 6000, 1e6),
  /** ARC R&amp;M 3405 §4.1: 0.02 Re^0.8, found to hold down to Re 1800 in hot passages. Gases. */
  FRAY_BARNES("fray-barnes", 0, 1800, 1e6),
  /** The duct's fully developed laminar values at any Reynolds number. */
  LAMINAR("laminar", Double.POSITIVE_INFINITY, 0, 2300),
  /**
   * Humble, Lowdermilk and Desmon, NACA Report 1020: 0.023 Re^0.8 Pr^0.4 at the bulk temperature,
   * times (T/T_wall)^0.55 where the wall is the hotter. Gases, Re 7000 to 3e5, L/D 30 to 120, a
   * wall at up to 3.5 times the gas's temperature. The equation and its range are second-hand: they
   * are as the SolarTherm library's Nusselt_Gas quotes them, and the report itself was not seen.
   * Like {@link #FRAY_BARNES}, it has no laminar branch.
   */
  HUMBLE("humble", 0, 7000, 3e5);

  private static final double LAMINAR_UP_TO = 2300;

  private final String key;
  private final double turbulentFrom;
  private final double lowest;
  private final double highest;

  DuctLaw(String key, double turbulentFrom, double lowest, double highest) {
    this.key = key;
    this.turbulentFrom = turbulentFrom;
    this.lowest = lowest;
    this.highest = highest;
  }

  /** As a case file names it. */
  public String key() {
    return key;
  }

  /** For a bare duct. An infinite length means fully developed flow. */
  public Film film(Duct duct, double length, Coolant coolant, double wallTemperature) {
    double reference =
        switch (this) {
          case STEPKA_DEVELOPED -> (coolant.temperature() + wallTemperature) / 2;
          case SCHRAMM -> wallTemperature;
          default -> coolant.temperature();
        };
    Fluid.Properties fluid = coolant.at(reference);
    boolean gas = coolant.fluid() instanceof Gas;
    double diameter = duct.hydraulicDiameter();
    double expansion = gas ? coolant.temperature() / reference : 1;
    double reynolds = coolant.massFlow() * diameter / (duct.area() * fluid.viscosity()) * expansion;
    double shortness = diameter / length;
    double prandtl = fluid.prandtl();
    double ratio = coolant.temperature() / wallTemperature;
    double nusselt =
        blend(
            reynolds,
            re -> laminar(duct, re * prandtl * shortness),
            re ->
                switch (this) {
                  case GNIELINSKI ->
                      gnielinski(re, prandtl)
                          * (1 + Math.pow(shortness, 2.0 / 3))
                          * (gas
                              ? Math.pow(Math.min(1, ratio), 0.45)
                              : Math.pow(prandtl / coolant.at(wallTemperature).prandtl(), 0.11));
                  case STEPKA ->
                      0.02
                          * Math.pow(re, 0.8)
                          * Math.pow(ratio, 0.4)
                          * Math.cbrt(prandtl)
                          * (1 + 3.8 * shortness);
                  case SCHRAMM -> 0.019 * Math.pow(re, 0.8);
                  case FRAY_BARNES -> 0.02 * Math.pow(re, 0.8);
                  case HUMBLE -> dittusBoelter(re, prandtl) * Math.pow(Math.min(1, ratio), 0.55);
                  default -> dittusBoelter(re, prandtl);
                });
    double h = nusselt * fluid.conductivity() / diameter;
    String name = this == LAMINAR ? key : key + ", " + regime(reynolds);
    return new Film(name, reynolds, nusselt, h, h, warning(reynolds, 1 / shortness, gas, ratio));
  }

  /** The Fanning factor at a Reynolds number of the bulk, which must be positive. */
  public double friction(Duct duct, double length, double reynolds) {
    double entry = this == STEPKA ? duct.hydraulicDiameter() / length : 0;
    // A law whose heat transfer is always turbulent still has laminar friction at a low flow.
    return (turbulentFrom == 0 ? GNIELINSKI : this)
        .blend(
            reynolds,
            re -> duct.laminarFriction() / re * (1 + 0.005 * re * entry),
            re -> this == STEPKA ? 0.04 * Math.pow(re, -0.2) * (1 + 10 * entry) : petukhov(re));
  }

  private double laminar(Duct duct, double graetz) {
    double developed = duct.laminarNusselt();
    return switch (this) {
      case STEPKA -> developed * (1 + 0.009 * graetz);
      // Joined to Lévêque's thin-layer limit, which for a circle is 1.953 Gz^⅓.
      case GNIELINSKI ->
          Math.cbrt(
              Math.pow(developed, 3) + Math.pow(1.953, 3) * graetz * duct.laminarFriction() / 16);
      default -> developed;
    };
  }

  private static double dittusBoelter(double reynolds, double prandtl) {
    return 0.023 * Math.pow(reynolds, 0.8) * Math.pow(prandtl, 0.4);
  }

  private static double gnielinski(double reynolds, double prandtl) {
    double half = petukhov(reynolds) / 2;
    return half
        * (reynolds - 1000)
        * prandtl
        / (1 + 12.7 * Math.sqrt(half) * (Math.pow(prandtl, 2.0 / 3) - 1));
  }

  private static double petukhov(double reynolds) {
    double root = 0.79 * Math.log(reynolds) - 1.64;
    return 0.25 / (root * root);
  }

  private double blend(
      double reynolds, DoubleUnaryOperator laminar, DoubleUnaryOperator turbulent) {
    if (reynolds >= turbulentFrom) {
      return turbulent.applyAsDouble(reynolds);
    }
    if (reynolds <= LAMINAR_UP_TO || this == LAMINAR) {
      return laminar.applyAsDouble(reynolds);
    }
    double start = laminar.applyAsDouble(LAMINAR_UP_TO);
    double share = (reynolds - LAMINAR_UP_TO) / (turbulentFrom - LAMINAR_UP_TO);
    return start + share * (turbulent.applyAsDouble(turbulentFrom) - start);
  }

  private String regime(double reynolds) {
    return reynolds >= turbulentFrom
        ? "turbulent"
        : reynolds <= LAMINAR_UP_TO ? "laminar" : "transitional";
  }

  private @Nullable String warning(double reynolds, double diameters, boolean gas, double ratio) {
    boolean general = this == GNIELINSKI || this == DITTUS_BOELTER || this == LAMINAR;
    boolean ownLaminar = this == GNIELINSKI || this == STEPKA || this == STEPKA_DEVELOPED;
    int shortest = this == HUMBLE ? 30 : 20;
    double hottestWall = this == HUMBLE ? 3.5 : this == DITTUS_BOELTER ? 1.25 : 2.5;
    String fault;
    if (!gas && !general) {
      fault = "was measured with air, not with a liquid";
    } else if (reynolds > highest) {
      fault = "holds up to Re " + Figures.of(highest) + ", and Re is " + Figures.of(reynolds);
    } else if (reynolds < lowest && !ownLaminar) {
      fault = "holds from Re " + Figures.of(lowest) + ", and Re is " + Figures.of(reynolds);
    } else if (this == GNIELINSKI && reynolds < lowest && reynolds > LAMINAR_UP_TO) {
      fault = "only interpolates between Re 2300 and 4000, and Re is " + Figures.of(reynolds);
    } else if (this != GNIELINSKI && diameters < shortest) {
      fault =
          "needs a length of " + shortest + " diameters, and there are " + Figures.of(diameters, 3);
    } else if (gas && reynolds > LAMINAR_UP_TO && ratio < 1 / hottestWall) {
      fault =
          "does not cover a wall at "
              + Figures.of(1 / ratio, 3)
              + " times the coolant's temperature";
    } else {
      return null;
    }
    return "the " + key + " law " + fault;
  }
}
