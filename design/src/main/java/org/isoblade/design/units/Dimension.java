package org.isoblade.design.units;

/** A kind of quantity, and the unit in which each system shows it. */
public enum Dimension {
  NUMBER("a pure number", "", ""),
  LENGTH("a length", "mm", "in"),
  ALTITUDE("an altitude", "m", "ft"),
  AREA("an area", "mm2", "in2"),
  TEMPERATURE("a temperature", "K", "F"),
  TEMPERATURE_DIFFERENCE("a temperature difference", "K", "F"),
  TEMPERATURE_GRADIENT("a temperature gradient", "K/mm", "F/in"),
  CONDUCTIVITY("a conductivity", "W/(m K)", "Btu/(hr ft F)"),
  FILM_COEFFICIENT("a heat-transfer coefficient", "W/(m2 K)", "Btu/(hr ft2 F)"),
  HEAT_FLUX("a heat flux", "kW/m2", "Btu/(hr ft2)"),
  HEAT_PER_SPAN("a heat flow per length", "W/m", "Btu/(hr ft)"),
  POWER("a power", "kW", "Btu/s"),
  MASS("a mass", "kg", "lb"),
  TIME("a time", "s", "s"),
  MASS_FLOW("a mass flow", "kg/s", "lb/s"),
  MASS_FLUX("a mass flow per area", "kg/(m2 s)", "lb/(ft2 s)"),
  VELOCITY("a velocity", "m/s", "ft/s"),
  ROTATIONAL_SPEED("a rotational speed", "rpm", "rpm"),
  FORCE("a force", "N", "lbf"),
  PRESSURE("a pressure", "kPa", "psi"),
  STRESS("a stress", "MPa", "ksi"),
  DENSITY("a density", "kg/m3", "lb/ft3"),
  VISCOSITY("a viscosity", "Pa s", "lb/(ft s)"),
  SPECIFIC_HEAT("a specific heat", "J/(kg K)", "Btu/(lb F)"),
  SPECIFIC_ENERGY("an energy per mass", "kJ/kg", "Btu/lb"),
  EXPANSIVITY("an expansion coefficient", "1/K", "1/F");

  private final String description;
  private final String metric;
  private final String customary;

  Dimension(String description, String metric, String customary) {
    this.description = description;
    this.metric = metric;
    this.customary = customary;
  }

  /** As a message names it: "a length". */
  public String description() {
    return description;
  }

  String symbol(UnitSystem system) {
    return system == UnitSystem.SI ? metric : customary;
  }
}
