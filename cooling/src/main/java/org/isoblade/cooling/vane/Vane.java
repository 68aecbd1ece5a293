package org.isoblade.cooling.vane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A tested vane: a law for each thermocouple.
 *
 * @param backflow null for a vane without film holes
 */
public record Vane(String name, List<EffectivenessLaw> laws, @Nullable Backflow backflow) {
  /**
   * The point below which gas enters the film holes.
   *
   * @param pressureRatio of the coolant's inlet to the turbine's
   * @param ratio of coolant to gas flow at that pressure ratio, with coolant at the temperature
   *     given
   */
  public record Backflow(double pressureRatio, double ratio, double coolantTemperature) {
    /** At a fixed pressure ratio, the coolant's flow varies as 1/√T. */
    public double ratioAt(double temperature) {
      return ratio * Math.sqrt(coolantTemperature / temperature);
    }
  }

  /**
   * The engine.
   *
   * @param ratio of coolant to gas flow
   * @param pressureRatio of the coolant's inlet to the turbine's, if known
   */
  public record Engine(
      double gasTemperature,
      double coolantTemperature,
      double ratio,
      double wallLimit,
      OptionalDouble pressureRatio) {
    public Engine {
      if (!(gasTemperature > coolantTemperature && wallLimit > coolantTemperature)) {
        throw new InputException(
            "the coolant must be colder than the gas and the wall's limit; check the three temperatures");
      }
    }

    public double wallTemperature(double effectiveness) {
      return gasTemperature - effectiveness * (gasTemperature - coolantTemperature);
    }
  }

  /**
   * The vane in an engine.
   *
   * @param mean of the thermocouples, unweighted
   * @param ratioNeeded for the wall's limit, and against backflow
   */
  public record Rating(
      Vane vane,
      Engine engine,
      EffectivenessLaw hotSpot,
      double max,
      double mean,
      double spread,
      double ratioNeeded,
      OptionalDouble backflowRatio,
      double highestGasTemperature,
      List<String> warnings) {}

  public Vane {
    laws = List.copyOf(laws);
    if (laws.isEmpty()) {
      throw new InputException("vane \"" + name + "\" has no locations; add rows to its table");
    }
  }

  /** The location that is hottest at a coolant ratio. */
  public EffectivenessLaw hotSpot(double ratio) {
    return Collections.min(laws, Comparator.comparingDouble(law -> law.effectiveness(ratio)));
  }

  /** X-2580 (14). */
  public double highestGasTemperature(Engine engine, double ratio) {
    double effectiveness = hotSpot(ratio).effectiveness(ratio);
    return (engine.wallLimit() - effectiveness * engine.coolantTemperature()) / (1 - effectiveness);
  }

  public Rating rate(Engine engine) {
    DoubleSummaryStatistics walls =
        laws.stream()
            .mapToDouble(law -> engine.wallTemperature(law.effectiveness(engine.ratio())))
            .summaryStatistics();
    double wanted =
        (engine.gasTemperature() - engine.wallLimit())
            / (engine.gasTemperature() - engine.coolantTemperature());
    double needed =
        wanted <= 0 ? 0 : laws.stream().mapToDouble(law -> law.ratioFor(wanted)).max().orElse(0);
    List<String> warnings = new ArrayList<>();
    extrapolation("the engine's coolant ratio", engine.ratio()).ifPresent(warnings::add);
    OptionalDouble least = OptionalDouble.empty();
    if (backflow != null) {
      least = OptionalDouble.of(backflow.ratioAt(engine.coolantTemperature()));
      needed = Math.max(needed, least.getAsDouble());
      if (engine.ratio() < least.getAsDouble()
          || engine.pressureRatio().orElse(Double.POSITIVE_INFINITY) < backflow.pressureRatio()) {
        warnings.add(
            "vane \""
                + name
                + "\": gas flows back into the film holes below a coolant ratio of "
                + Figures.of(least.getAsDouble(), 3)
                + " or a pressure ratio of "
                + Figures.of(backflow.pressureRatio(), 3)
                + "; these temperatures do not hold");
      }
    }
    if (needed > 1) {
      warnings.add(
          "vane \""
              + name
              + "\": its limit needs more coolant than there is gas; raise wall_limit, or use colder coolant");
    } else if (needed > 0) {
      extrapolation("the coolant ratio needed", needed).ifPresent(warnings::add);
    }
    return new Rating(
        this,
        engine,
        hotSpot(engine.ratio()),
        walls.getMax(),
        walls.getAverage(),
        walls.getMax() - walls.getMin(),
        needed,
        least,
        highestGasTemperature(engine, engine.ratio()),
        warnings);
  }

  private Optional<String> extrapolation(String what, double ratio) {
    return laws.stream()
        .filter(law -> ratio < law.lowestRatio() || ratio > law.highestRatio())
        .findFirst()
        .map(
            law ->
                "vane \""
                    + name
                    + "\": "
                    + what
                    + ", "
                    + Figures.of(ratio, 3)
                    + ", extrapolates tests made from "
                    + Figures.of(law.lowestRatio(), 3)
                    + " to "
                    + Figures.of(law.highestRatio(), 3));
  }
}
