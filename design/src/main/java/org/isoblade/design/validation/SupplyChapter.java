package org.isoblade.design.validation;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.isoblade.cooling.limit.MetalLimit;
import org.isoblade.cooling.supply.CooledRotor;
import org.isoblade.cooling.supply.FlightCondition;
import org.isoblade.cooling.supply.Fuel;
import org.isoblade.cooling.supply.Phase;
import org.isoblade.cooling.supply.SupplySystem;
import org.isoblade.design.SupplyStudy;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.validation.SourceRows.Scale;
import org.isoblade.profiles.Figures;

/** NACA RM E52J30: the coolant flow and supply systems of a supersonic interceptor. */
final class SupplyChapter {
  private static final Scale HEAT = new Scale("Btu/s", Dimension.POWER);
  private static final Scale POUNDS = new Scale("lb", Dimension.MASS);
  private static final Scale DEGREES = new Scale("F", Dimension.TEMPERATURE_DIFFERENCE);
  private static final int COMBAT = 4;

  /** By flight condition: table III's coolant ratio and heat. */
  private static final double[][] DIRECT = {
    {0.0182, 309.5}, {0.0208, 361}, {0.019, 160}, {0.0238, 367.5}, {0.0245, 184.5}, {0.0425, 201.5}
  };

  /** Table IV's temperature and water ratio; table V's heat, fuel rise and core rating. */
  private static final double[][] COOLED = {
    {184, 0.066, 161, 66, 80},
    {202, 0.074, 235, 78, 103},
    {141, 0.058, 52.6, 58, 32},
    {195, 0.09, 266, 97, 106},
    {166, 0.097, 108, 98, 43}
  };

  private static final double[] WATER = {1.53, 3.95, 9, 11, 3.92, 63.9};

  private final SourceRows rows = new SourceRows("NACA RM E52J30");
  private final SupplyStudy study = Chapters.example("cooling/interceptor-supply").supply();
  private final List<FlightCondition> flights = study.given().flights();

  private SupplyChapter() {}

  static Chapter chapter() {
    SupplyChapter engine = new SupplyChapter();
    engine.blade();
    engine.direct();
    engine.sprayAndAftercooler();
    engine.expansion();
    return new Chapter(
        "Coolant supply (Schramm, Arne and Nachtigall)",
        "the coolant ratio with very cold air, the spray water in two phases and in total, four"
            + " expansion-cycle temperatures",
        List.of(
            "The source is NACA RM E52J30, which does not give the blade's perimeters. The outer"
                + " one, 138 mm, is fitted to the six heat rates of table III, and the inner one,"
                + " 132 mm, to its six coolant ratios. The fuel's specific heat is the one that"
                + " table V implies. The alloy's density, 8590 kg/m3, and the spray water's"
                + " temperature, 59 F, are assumed.",
            "The spray water for a phase of the flight is computed as its duration times the mean"
                + " of the water flows at its two ends. The report does not say how it averaged"
                + " over its climbs and accelerations; two of those miss, and take the total past"
                + " its tolerance.",
            "With cooling air at 100 F, the flow needed is far below the one at which the report"
                + " gives the coolant-side h, so the power law for that h is extrapolated.",
            "The printed temperatures of the expansion cycles do not follow from the printed"
                + " pressures and efficiencies. The last three checks show that the computed"
                + " cycles conserve energy."),
        engine.rows.checks(),
        List.of(),
        List.of(
            "The allowable blade temperature of 1210 F, and the stress-ratio factors of figures 8"
                + " and 9(b): the rupture data are not given.",
            "The insert's coefficients of 77 and 225 Btu/(hr ft2 F): its geometry is only in a"
                + " figure, so 225 is an input here.",
            "The gas-side coefficients and the ratio of heat to turbine work: they come from a"
                + " companion report.",
            "The effect of the number of blades, and the aftercooler's depth, weight and pressure"
                + " loss: they are read from figures."));
  }

  private void blade() {
    MetalLimit limit = Chapters.example("cooling/interceptor-blade").flow().limit();
    Scale stress = new Scale("ksi", Dimension.STRESS);
    rows.predicted.percent("Centrifugal stress at the root", stress, 44.5, limit.stress(0), 1);
    rows.predicted.percent(
        "Centrifugal stress at a third of the span", stress, 33.5, limit.stress(1.0 / 3), 1);
  }

  private void direct() {
    for (int i = 0; i < DIRECT.length; i++) {
      String name = flights.get(i).name();
      CooledRotor.Supplied row = study.row(name, "direct");
      rows.fitted.percent(
          "Table III: heat, " + name,
          HEAT,
          DIRECT[i][1],
          row.value(CooledRotor.Duty::bladeHeat),
          1);
      rows.fitted.percent(
          "Table III: coolant ratio, " + name,
          Scale.PLAIN,
          DIRECT[i][0],
          row.requiredRatio().orElseThrow(),
          10);
    }
    rows.predicted.percent(
        "Coolant ratio in combat with air at 100 F", Scale.PLAIN, 0.0126, combatRatio(100), 10);
    rows.predicted.within(
        "Its rise when the air is 100 F hotter than 664 F",
        Scale.PERCENT,
        25,
        combatRatio(764) / combatRatio(664) - 1,
        5);
  }

  private double combatRatio(double baseFahrenheit) {
    FlightCondition flight = bleeding(baseFahrenheit - 60);
    return study
        .given()
        .rotor()
        .supply(flight, new SupplySystem.Direct(), OptionalDouble.empty())
        .requiredRatio()
        .orElseThrow();
  }

  private static double kelvin(double fahrenheit) {
    return Unit.parse("F", Dimension.TEMPERATURE).toSi(fahrenheit);
  }

  /** The combat condition, with other air from the compressor. */
  private FlightCondition bleeding(double fahrenheit) {
    FlightCondition f = flights.get(COMBAT);
    return new FlightCondition(
        f.name(),
        f.engineFlow(),
        kelvin(fahrenheit),
        f.bleedPressure(),
        f.exitPressure(),
        f.gasTemperature(),
        f.gasH(),
        f.fuelFlow());
  }

  private void sprayAndAftercooler() {
    Fuel fuel = Objects.requireNonNull(study.given().fuel());
    for (int i = 0; i < COOLED.length; i++) {
      String name = flights.get(i).name();
      SupplySystem.Delivery spray = study.row(name, "spray").delivery();
      rows.predicted.within(
          "Table IV: saturation, " + name,
          Scale.FAHRENHEIT,
          COOLED[i][0],
          spray.temperature(),
          1.8);
      rows.predicted.percent(
          "Table IV: water to air, " + name, Scale.PLAIN, COOLED[i][1], spray.water(), 2);
    }
    for (int i = 0; i < WATER.length; i++) {
      Phase phase = study.given().phases().get(i);
      rows.predicted.percent(
          "Table IV: water, " + phase.name(), POUNDS, WATER[i], study.water(phase), 2);
    }
    rows.predicted.percent("Table IV: water for the flight", POUNDS, 93.3, study.water(), 2);
    Scale rating = new Scale("Btu/(s ft2 F)", Dimension.FILM_COEFFICIENT);
    double frontalArea = 0.5 * 0.3048 * 0.3048;
    for (int i = 0; i < COOLED.length; i++) {
      String name = flights.get(i).name();
      CooledRotor.Supplied row = study.row(name, "aftercooler");
      rows.predicted.percent(
          "Table V: heat, " + name,
          HEAT,
          COOLED[i][2],
          row.value(CooledRotor.Duty::heatRejected),
          2);
      rows.fitted.percent(
          "Table V: fuel's rise, " + name, DEGREES, COOLED[i][3], fuel.rise(row).orElseThrow(), 2);
      rows.predicted.percent(
          "Table V: core's rating, " + name,
          rating,
          COOLED[i][4] / 100,
          fuel.conductance(row).orElseThrow() / frontalArea,
          2);
    }
  }

  private void expansion() {
    SupplySystem.Cycle open = SupplySystem.Cycle.OPEN;
    SupplySystem.Cycle regenerative = SupplySystem.Cycle.REGENERATIVE;
    double[][] opened = {{604, 604, 440}, {604, 166, 50}, {800, 800, 600}};
    for (double[] printed : opened) {
      String name = "Open cycle, turbine entered at " + Figures.of(printed[1]) + " F";
      rows.predicted.within(
          name,
          Scale.FAHRENHEIT,
          printed[2],
          cycle(open, printed[0], printed[1]).temperature(),
          10);
    }
    double gain =
        cycle(open, 604, 500).temperature()
            - cycle(SupplySystem.Cycle.CLOSED, 604, 500).temperature();
    rows.predicted.within("Closed cycle's gain on the open, from 500 F", DEGREES, 140, gain, 10);
    rows.predicted.within(
        "Regenerative cycle, bleed at 604 F",
        Scale.FAHRENHEIT,
        290,
        cycle(regenerative, 604, 654).temperature(),
        10);
    rows.predicted.within(
        "Regenerative cycle, bleed at 802 F",
        Scale.FAHRENHEIT,
        354,
        cycle(regenerative, 802, 852).temperature(),
        10);
    for (String system : List.of("open", "closed", "regenerative")) {
      FlightCondition flight = flights.get(COMBAT);
      SupplySystem.Delivery air = study.row(flight.name(), system).delivery();
      double drop =
          SupplySystem.enthalpy(flight.bleedTemperature())
              - SupplySystem.enthalpy(air.temperature());
      String name = "Heat and work leaving the " + system + " cycle, over the air's loss";
      rows.exact.within(name, Scale.PLAIN, 1, (air.heatRejected() + air.shaftWork()) / drop, 1e-6);
    }
  }

  private SupplySystem.Delivery cycle(SupplySystem.Cycle cycle, double bleed, double cooled) {
    return new SupplySystem.Expansion(cycle, flight -> kelvin(cooled), 0.85, 0.85, 1)
        .deliver(bleeding(bleed));
  }
}
