package org.isoblade.cooling.stage;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.boundary.fluid.Roots;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;

/**
 * An axial turbine stage at its mean diameter, run at a fixed speed and total pressure ratio. Each
 * row turns the gas to a fixed angle and loses a fixed share of its exit dynamic pressure; coolant
 * changes the flow that the stage swallows and the work that it gives. Both rows are subsonic.
 *
 * @param height of the annulus
 * @param speed in rad/s
 * @param nozzleAngle of the gas leaving the row, from the axis, in radians
 * @param rotorAngle likewise, relative to the rotor and against its motion
 */
public record Stage(
    PerfectGas gas,
    double inletTemperature,
    double inletPressure,
    double pressureRatio,
    double meanRadius,
    double height,
    double speed,
    double nozzleAngle,
    double rotorAngle) {
  private static final int SCAN = 200;

  /** Where coolant joins the gas. */
  public enum Place {
    BEFORE_NOZZLE,
    AFTER_NOZZLE,
    ROTOR_TIP,
    AFTER_ROTOR;

    /** As a case file names it. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** A coolant flow, as a share of the gas that enters the stage, and its temperature at supply. */
  public record Discharge(String name, Place place, double ratio, double temperature) {
    public Discharge times(double factor) {
      return new Discharge(name, place, ratio * factor, temperature);
    }
  }

  /**
   * One running point.
   *
   * @param power net of pumping: appendix III (7)
   * @param efficiency on all that passes through the rotor, coolant included: appendix III (8)
   * @param workParameter 2 cp ΔT / U²
   * @param nozzleExit before mixing
   * @param rotorInlet after mixing, in the fixed frame
   */
  public record Running(
      double inletFlow,
      double power,
      double pumpingPower,
      double efficiency,
      double workParameter,
      double pressureRatio,
      GasFlow nozzleExit,
      GasFlow rotorInlet) {
    /** The share of the total pressure that mixing takes between the rows. */
    public double mixingLoss() {
      return 1 - rotorInlet.pressure() / nozzleExit.pressure();
    }

    /** Pumping, over the power before it is taken off. */
    public double pumpingShare() {
      return pumpingPower / (power + pumpingPower);
    }
  }

  /** The loss coefficient, the same for both rows, that gives this efficiency without coolant. */
  public double lossFor(double efficiency) {
    DoubleUnaryOperator lack = loss -> efficiency - run(loss, List.of(), Mixing.EXACT).efficiency();
    double high = 0.05;
    double low = 0;
    // A stage may choke without losses and yet run with them, so its range is found by trial.
    for (; high < 3; high *= 1.3) {
      if (find(high, List.of(), Mixing.EXACT).isEmpty()) {
        low = Double.NaN;
      } else if (lack.applyAsDouble(high) < 0) {
        low = high;
      } else if (!Double.isNaN(low) && find(low, List.of(), Mixing.EXACT).isPresent()) {
        return Roots.between(lack, low, high);
      } else {
        break;
      }
    }
    throw unreachable();
  }

  public Running run(double loss, List<Discharge> coolant, Mixing mixing) {
    return find(loss, coolant, mixing).orElseThrow(this::unreachable);
  }

  private InputException unreachable() {
    return new InputException(
        "no subsonic flow gives the stage a pressure ratio of "
            + Figures.of(pressureRatio)
            + " at this speed and efficiency; lower the ratio or the coolant, or check the speed and angles");
  }

  /** The lowest nozzle Mach number at which the stage drops the pressure asked for. */
  private Optional<Running> find(double loss, List<Discharge> coolant, Mixing mixing) {
    DoubleUnaryOperator surplus =
        mach ->
            at(mach, loss, coolant, mixing).map(Running::pressureRatio).orElse(1e3) - pressureRatio;
    for (int i = 2; i <= SCAN; i++) {
      double low = (i - 1.0) / SCAN;
      double high = (double) i / SCAN;
      if (surplus.applyAsDouble(high) >= 0 && surplus.applyAsDouble(low) < 0) {
        return at(Roots.between(surplus, low, high), loss, coolant, mixing)
            .filter(running -> Math.abs(running.pressureRatio() / pressureRatio - 1) < 1e-7);
      }
    }
    return Optional.empty();
  }

  /** Empty if a row or the annulus chokes. */
  private Optional<Running> at(double mach, double loss, List<Discharge> coolant, Mixing mixing) {
    double area = 2 * Math.PI * meanRadius * height;
    // The gas's own Mach number at the inlet depends on the flow, and the flow a little on it.
    double inletFlow = 0;
    GasFlow nozzle = null;
    for (int round = 0; round < 40; round++) {
      double before = inletFlow;
      double most = area * GasFlow.at(gas, 1, inletTemperature, inletPressure, 1, 0).flux();
      double inletMach = gas.machOfFlux(Math.max(1e-6, inletFlow / most));
      GasFlow inlet = GasFlow.at(gas, 1, inletTemperature, inletPressure, inletMach, 0);
      GasFlow entering = joined(inlet, 1, coolant, Place.BEFORE_NOZZLE, mixing).orElse(null);
      if (entering == null) {
        return Optional.empty();
      }
      GasFlow unit = leaving(entering, loss, mach, nozzleAngle);
      inletFlow = area * unit.flux() / entering.massFlow();
      nozzle =
          new GasFlow(
              gas,
              area * unit.flux(),
              unit.temperature(),
              unit.pressure(),
              unit.axial(),
              unit.whirl());
      if (Math.abs(inletFlow - before) < 1e-14 * inletFlow) {
        break;
      }
    }
    return throughRotor(Objects.requireNonNull(nozzle), inletFlow, loss, coolant, mixing);
  }

  private Optional<Running> throughRotor(
      GasFlow nozzle, double inletFlow, double loss, List<Discharge> coolant, Mixing mixing) {
    GasFlow mixed = joined(nozzle, inletFlow, coolant, Place.AFTER_NOZZLE, mixing).orElse(null);
    if (mixed == null) {
      return Optional.empty();
    }
    double blade = speed * meanRadius;
    double flux = mixed.massFlow() / (2 * Math.PI * meanRadius * height);
    GasFlow relative = mixed.seenAt(blade);
    DoubleUnaryOperator surplus = m -> leaving(relative, loss, m, -rotorAngle).flux() - flux;
    double peak = 0;
    while (peak < 1 && surplus.applyAsDouble(peak) < 0) {
      peak += 1.0 / 64;
    }
    if (surplus.applyAsDouble(peak) < 0) {
      return Optional.empty();
    }
    GasFlow left =
        leaving(relative, loss, Roots.between(surplus, 0, peak), -rotorAngle).seenAt(-blade);

    // Tip coolant is mixed in the frame in which it has no whirl: appendix II (22) and (23).
    double tip = speed * (meanRadius + height / 2);
    double whirl = tip * tip / blade;
    double warming = (tip * tip - whirl * whirl / 2) / gas.specificHeat();
    List<Discharge> pumped =
        coolant.stream()
            .filter(d -> d.place() == Place.ROTOR_TIP)
            .map(d -> new Discharge(d.name(), d.place(), d.ratio(), d.temperature() + warming))
            .toList();
    double pumping = inletFlow * pumped.stream().mapToDouble(Discharge::ratio).sum() * tip * tip;
    double power = mixed.massFlow() * blade * (mixed.whirl() - left.whirl()) - pumping;
    return joined(left.seenAt(whirl), inletFlow, pumped, Place.ROTOR_TIP, mixing)
        .flatMap(flow -> joined(flow.seenAt(-whirl), inletFlow, coolant, Place.AFTER_ROTOR, mixing))
        .map(
            exit -> {
              double ratio = inletPressure / exit.pressure();
              double drop = 1 - Math.pow(ratio, -gas.gasConstant() / gas.specificHeat());
              double work = power / mixed.massFlow();
              double ideal = gas.specificHeat() * mixed.temperature() * drop;
              return new Running(
                  inletFlow,
                  power,
                  pumping,
                  work / ideal,
                  2 * work / (blade * blade),
                  ratio,
                  nozzle,
                  mixed);
            });
  }

  /** The loss coefficient is the total pressure lost, over the exit's total less static. */
  private GasFlow leaving(GasFlow entering, double loss, double mach, double angle) {
    double dynamic = 1 - 1 / gas.pressureRatio(gas.temperatureRatio(mach));
    double pressure = entering.pressure() / (1 + loss * dynamic);
    return GasFlow.at(gas, entering.massFlow(), entering.temperature(), pressure, mach, angle);
  }

  private static Optional<GasFlow> joined(
      GasFlow main, double inletFlow, List<Discharge> coolant, Place place, Mixing mixing) {
    double ratio = 0;
    double heat = 0;
    for (Discharge discharge : coolant) {
      ratio += discharge.place() == place ? discharge.ratio() : 0;
      heat += discharge.place() == place ? discharge.ratio() * discharge.temperature() : 0;
    }
    return mixing.mix(main, ratio * inletFlow, ratio > 0 ? heat / ratio : main.temperature());
  }
}
