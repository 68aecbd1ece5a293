package org.isoblade.cooling.supply;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.fluid.Roots;
import org.isoblade.boundary.fluid.Water;
import org.isoblade.profiles.InputException;

/** What is done to bleed air between the compressor and the rotor's hub. */
public sealed interface SupplySystem {
  /**
   * The air at the hub. Water, heat and work are per unit mass of dry air.
   *
   * @param heatRejected in the aftercooler
   * @param shaftWork that leaves the system
   * @param coolerInlet the air's temperature before the aftercooler
   */
  record Delivery(
      double temperature,
      double pressure,
      double water,
      double heatRejected,
      double shaftWork,
      double coolerInlet) {}

  /** As a case file names it. */
  String key();

  Delivery deliver(FlightCondition flight);

  /** Of dry air, which these cycles take as ideal. */
  static double enthalpy(double temperature) {
    return Gas.AIR.enthalpy(temperature, 0);
  }

  /** Air straight from the compressor. */
  record Direct() implements SupplySystem {
    @Override
    public String key() {
      return "direct";
    }

    @Override
    public Delivery deliver(FlightCondition flight) {
      double temperature = flight.bleedTemperature();
      return new Delivery(temperature, flight.bleedPressure(), 0, 0, 0, temperature);
    }
  }

  /** Water evaporates into the air, at the compressor's pressure, until the air is saturated. */
  record Spray(double waterTemperature) implements SupplySystem {
    @Override
    public String key() {
      return "spray";
    }

    @Override
    public Delivery deliver(FlightCondition flight) {
      double pressure = flight.bleedPressure();
      double bleed = flight.bleedTemperature();
      double liquid = Water.LIQUID.enthalpy(waterTemperature, pressure);
      DoubleUnaryOperator surplus =
          t ->
              enthalpy(bleed)
                  - enthalpy(t)
                  - saturated(t, pressure) * (Water.vapourEnthalpy(t) - liquid);
      double freezing = 273.16;
      if (pressure < 2 * Water.vapourPressure(freezing) || surplus.applyAsDouble(freezing) <= 0) {
        throw new InputException(
            "the spray would freeze at \""
                + flight.name()
                + "\"; check its temperature and pressure");
      }
      double temperature = Roots.between(surplus, freezing, Water.boilingPoint(0.99 * pressure));
      return new Delivery(temperature, pressure, saturated(temperature, pressure), 0, 0, bleed);
    }

    private static double saturated(double temperature, double pressure) {
      double vapour = Water.vapourPressure(temperature);
      return Gas.AIR.gasConstant() / Water.vapourGasConstant() * vapour / (pressure - vapour);
    }
  }

  /** A heat exchanger that cools the air to a temperature, if it is hotter. */
  record Aftercooler(ToDoubleFunction<FlightCondition> outlet, double pressureLoss)
      implements SupplySystem {
    @Override
    public String key() {
      return "aftercooler";
    }

    @Override
    public Delivery deliver(FlightCondition flight) {
      double bleed = flight.bleedTemperature();
      double cooled = Math.min(bleed, outlet.applyAsDouble(flight));
      double heat = enthalpy(bleed) - enthalpy(cooled);
      return new Delivery(cooled, flight.bleedPressure() - pressureLoss, 0, heat, 0, bleed);
    }
  }

  /** Where an expansion turbine's work goes, and what takes the aftercooler's heat. */
  enum Cycle {
    /** To an accessory; the fuel takes the heat. */
    OPEN,
    /** To a compressor ahead of the aftercooler; the fuel takes the heat. */
    CLOSED,
    /** As the closed cycle, but the engine's own compressor air takes the heat. */
    REGENERATIVE
  }

  /**
   * An aftercooler without pressure loss, then a turbine: E52J30 (4) and (5), with variable
   * specific heat.
   *
   * @param outlet the aftercooler's temperature
   * @param deliveryRatio the turbine's outlet pressure over the blades' exit pressure
   */
  record Expansion(
      Cycle cycle,
      ToDoubleFunction<FlightCondition> outlet,
      double compressorEfficiency,
      double turbineEfficiency,
      double deliveryRatio)
      implements SupplySystem {
    @Override
    public String key() {
      return cycle.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Delivery deliver(FlightCondition flight) {
      double bleed = flight.bleedTemperature();
      double delivery = Math.min(flight.bleedPressure(), deliveryRatio * flight.exitPressure());
      double available = flight.bleedPressure() / delivery;
      double target = outlet.applyAsDouble(flight);
      DoubleUnaryOperator cooled =
          boost -> Math.min(target, changed(bleed, compression(bleed, boost)));
      DoubleUnaryOperator expansion =
          boost -> {
            double inlet = cooled.applyAsDouble(boost);
            double ideal = Gas.AIR.isentropic(inlet, 1 / (boost * available));
            return turbineEfficiency * (enthalpy(inlet) - enthalpy(ideal));
          };
      double boost =
          cycle == Cycle.OPEN
              ? 1
              : 1
                  + Roots.ofRising(
                      b -> compression(bleed, 1 + b) - expansion.applyAsDouble(1 + b), 1);
      double hot = changed(bleed, compression(bleed, boost));
      double inlet = cooled.applyAsDouble(boost);
      double work = expansion.applyAsDouble(boost);
      return new Delivery(
          changed(inlet, -work),
          delivery,
          0,
          enthalpy(hot) - enthalpy(inlet),
          cycle == Cycle.OPEN ? work : 0,
          hot);
    }

    private double compression(double inlet, double ratio) {
      return (enthalpy(Gas.AIR.isentropic(inlet, ratio)) - enthalpy(inlet)) / compressorEfficiency;
    }

    private static double changed(double temperature, double work) {
      return Gas.AIR.temperature(enthalpy(temperature) + work, 0, temperature);
    }
  }
}
