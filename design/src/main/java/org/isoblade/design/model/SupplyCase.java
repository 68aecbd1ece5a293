package org.isoblade.design.model;

import java.util.List;
import java.util.OptionalDouble;
import org.isoblade.cooling.supply.CooledRotor;
import org.isoblade.cooling.supply.FlightCondition;
import org.isoblade.cooling.supply.Fuel;
import org.isoblade.cooling.supply.Phase;
import org.isoblade.cooling.supply.SupplySystem;
import org.isoblade.design.errors.SourceLocation;
import org.jspecify.annotations.Nullable;

/**
 * A rotor, its flight conditions, and the supply systems to compare. The fuel is null without an
 * aftercooler.
 */
public record SupplyCase(
    CooledRotor rotor,
    List<FlightCondition> flights,
    List<Option> options,
    @Nullable Fuel fuel,
    List<Phase> phases,
    SourceLocation location) {
  /** A system, and the coolant ratio at which it is run if not the required one. */
  public record Option(SupplySystem system, OptionalDouble fixedRatio) {}
}
