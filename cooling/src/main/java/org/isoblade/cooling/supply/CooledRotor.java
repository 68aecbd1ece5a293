package org.isoblade.cooling.supply;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.cooling.limit.Sizing;
import org.isoblade.cooling.section.Channel;
import org.isoblade.cooling.section.Feed;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.cooling.span.Blade;
import org.isoblade.cooling.span.Span;
import org.isoblade.cooling.span.SpanModel;
import org.isoblade.cooling.span.SpanResult;
import org.isoblade.relaxation.Conductivity;
import org.jspecify.annotations.Nullable;

/**
 * A row of blades known by their perimeters, cooled as in NACA RM E52J30 (1): the one-dimensional
 * span, without the work of rotation, held to one temperature at one station.
 *
 * @param hubToBase the coolant's temperature rise between the rotor's hub and the blades
 * @param critical the share of the span at which the limit holds
 */
public record CooledRotor(
    int blades,
    double span,
    double outerPerimeter,
    Channel channel,
    double hubToBase,
    double critical,
    double allowable) {
  private static final int STATIONS = 13;

  /** A search stops when all the engine's air is coolant. */
  private static final double MOST_RATIO = 1;

  /**
   * One system at one flight condition.
   *
   * @param requiredRatio coolant over engine flow; empty if no flow meets the limit
   * @param duty at the required ratio, or at a ratio that was fixed; null if there is neither
   */
  public record Supplied(
      FlightCondition flight,
      SupplySystem system,
      SupplySystem.Delivery delivery,
      double baseTemperature,
      OptionalDouble requiredRatio,
      @Nullable Duty duty) {
    /** A value of the duty; NaN if there is none. */
    public double value(ToDoubleFunction<Duty> part) {
      return duty == null ? Double.NaN : part.applyAsDouble(duty);
    }
  }

  /**
   * What flows when the system runs, for the whole rotor.
   *
   * @param bladeHeat with the whole blade at the critical station's temperature, as the report has
   *     it
   * @param spanHeat integrated along the span
   * @param pressureMargin what the system delivers, less what the blades need
   */
  public record Duty(
      double ratio,
      double airFlow,
      double metalTemperature,
      double bladeHeat,
      double spanHeat,
      double heatRejected,
      double waterFlow,
      double pressureMargin) {}

  /** Solves for the least flow; the duty is that of {@code fixedRatio} where one is given. */
  public Supplied supply(FlightCondition flight, SupplySystem system, OptionalDouble fixedRatio) {
    SupplySystem.Delivery air = system.deliver(flight);
    double base = air.temperature() + hubToBase;
    double perBlade = flight.engineFlow() / blades;
    OptionalDouble none = OptionalDouble.empty();
    Feed feed =
        new Feed(
            List.of(channel), Gas.AIR, base, none, none, OptionalDouble.of(flight.exitPressure()));
    GasSide gas = GasSide.uniform(flight.gasH(), flight.gasTemperature(), outerPerimeter);
    Blade blade =
        new Blade(
            Span.uniform(span, STATIONS),
            gas,
            List.of(feed.withFlow(0.02 * perBlade)),
            Conductivity.constant(1),
            null);
    SpanModel model = new SpanModel.OneDimensional();
    Sizing.Found least =
        new Sizing(blade, model, result -> metal(result) - allowable).leastFlow(0.02 * perBlade);
    OptionalDouble required =
        least.outcome() == Sizing.Outcome.UNREACHABLE || least.value() > MOST_RATIO * perBlade
            ? none
            : OptionalDouble.of(
                least.outcome() == Sizing.Outcome.AT_LIMIT ? least.value() / perBlade : 0);
    if (fixedRatio.isEmpty() && required.isEmpty()) {
      return new Supplied(flight, system, air, base, required, null);
    }
    double ratio = fixedRatio.isPresent() ? fixedRatio.getAsDouble() : required.getAsDouble();
    SpanResult run =
        fixedRatio.isPresent()
            ? blade.with(List.of(feed.withFlow(ratio * perBlade))).march(model)
            : least.result();
    double flow = ratio * flight.engineFlow();
    double margin = air.pressure() - run.supplies().get(0).pressure();
    Duty duty =
        new Duty(
            ratio,
            flow,
            metal(run),
            blades * flight.gasH() * outerPerimeter * span * (flight.gasTemperature() - metal(run)),
            blades * run.balance().gasHeat(),
            flow * air.heatRejected(),
            flow * air.water(),
            Math.abs(margin) < 1e-6 * air.pressure() ? 0 : margin);
    return new Supplied(flight, system, air, base, required, duty);
  }

  private double metal(SpanResult result) {
    return result.at(critical, SpanResult.Station::max);
  }
}
