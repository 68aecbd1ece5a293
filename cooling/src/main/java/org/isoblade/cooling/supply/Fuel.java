package org.isoblade.cooling.supply;

import java.util.OptionalDouble;

/** The fuel that takes an aftercooler's heat, as it comes from the tank. */
public record Fuel(double temperature, double specificHeat) {
  /** How much it warms; empty if none flows, or if the system's heat goes elsewhere. */
  public OptionalDouble rise(CooledRotor.Supplied supplied) {
    CooledRotor.Duty duty = supplied.duty();
    boolean regenerative =
        supplied.system() instanceof SupplySystem.Expansion expansion
            && expansion.cycle() == SupplySystem.Cycle.REGENERATIVE;
    double flow = supplied.flight().fuelFlow();
    return duty == null || duty.heatRejected() == 0 || flow == 0 || regenerative
        ? OptionalDouble.empty()
        : OptionalDouble.of(duty.heatRejected() / (flow * specificHeat));
  }

  /** The aftercooler's size: heat over the entering air's excess above the fuel's mean, in W/K. */
  public OptionalDouble conductance(CooledRotor.Supplied supplied) {
    return rise(supplied).stream()
        .map(
            rise ->
                rise
                    * supplied.flight().fuelFlow()
                    * specificHeat
                    / (supplied.delivery().coolerInlet() - temperature - rise / 2))
        .filter(conductance -> conductance > 0)
        .findFirst();
  }

  /** Whether a counterflow exchanger could do it: at each end the fuel is the colder. */
  public boolean canCool(CooledRotor.Supplied supplied) {
    SupplySystem.Delivery air = supplied.delivery();
    double outlet = SupplySystem.enthalpy(air.coolerInlet()) - air.heatRejected();
    return rise(supplied).stream()
        .allMatch(
            rise ->
                temperature + rise < air.coolerInlet()
                    && outlet > SupplySystem.enthalpy(temperature));
  }
}
