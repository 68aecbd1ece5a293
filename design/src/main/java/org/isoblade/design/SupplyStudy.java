package org.isoblade.design;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.isoblade.cooling.supply.CooledRotor;
import org.isoblade.cooling.supply.FlightCondition;
import org.isoblade.cooling.supply.Fuel;
import org.isoblade.cooling.supply.Phase;
import org.isoblade.design.model.SupplyCase;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;

/**
 * Coolant supply systems compared over an engine's flight conditions, in SI. The systems are named
 * direct, spray, aftercooler, open, closed and regenerative.
 */
public final class SupplyStudy extends Study {

  private final SupplyCase given;
  private final List<CooledRotor.Supplied> rows = new ArrayList<>();

  SupplyStudy(Case source, SupplyCase given) {
    super(source);
    this.given = given;
    for (FlightCondition flight : given.flights()) {
      for (SupplyCase.Option option : given.options()) {
        rows.add(
            given
                .location()
                .blame(() -> given.rotor().supply(flight, option.system(), option.fixedRatio())));
      }
    }
  }

  /** Coolant over engine flow; empty if no flow meets the blade's limit. */
  public OptionalDouble requiredRatio(String condition, String system) {
    return row(condition, system).requiredRatio();
  }

  /** The temperature of the air that the system delivers to the rotor's hub. */
  public double supplyTemperature(String condition, String system) {
    return row(condition, system).delivery().temperature();
  }

  /**
   * The spray's water over all phases of the flight, in kg; NaN if a phase's limit cannot be met.
   */
  public double water() {
    return given.phases().stream().mapToDouble(this::water).sum();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(source.warnings());
    UnitSystem units = units();
    Fuel fuel = given.fuel();
    for (CooledRotor.Supplied row : rows) {
      String at = row.system().key() + " at \"" + row.flight().name() + "\": ";
      CooledRotor.Duty duty = row.duty();
      if (row.requiredRatio().isEmpty()) {
        warnings.add(
            at
                + "no flow meets the limit with coolant at "
                + units.show(row.baseTemperature(), Dimension.TEMPERATURE));
      } else if (duty != null && duty.ratio() < row.requiredRatio().getAsDouble()) {
        warnings.add(
            at
                + "the given coolant ratio leaves the blade at "
                + units.show(duty.metalTemperature(), Dimension.TEMPERATURE)
                + ", above its limit");
      }
      if (duty != null && duty.pressureMargin() < 0) {
        warnings.add(
            at
                + "the blades need "
                + units.show(-duty.pressureMargin(), Dimension.PRESSURE)
                + " more than the system delivers");
      }
      if (fuel != null && !fuel.canCool(row)) {
        warnings.add(at + "the fuel is too warm or too little to take the aftercooler's heat");
      }
    }
    return List.copyOf(warnings);
  }

  @Internal
  public CooledRotor.Supplied row(String condition, String system) {
    return rows.stream()
        .filter(row -> row.flight().name().equals(condition) && row.system().key().equals(system))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the case has no " + system + " system at " + condition));
  }

  @Internal
  public double water(Phase phase) {
    return phase.water(flight -> row(flight.name(), "spray").value(CooledRotor.Duty::waterFlow));
  }

  /** Every system at the first flight condition, then at the next, and so on. */
  @Internal
  public List<CooledRotor.Supplied> rows() {
    return List.copyOf(rows);
  }

  /**
   * The case, read and checked.
   *
   * @hidden
   */
  @Internal
  @SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
  public SupplyCase given() {
    return given;
  }
}
