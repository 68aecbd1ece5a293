package org.isoblade.design.study;

import java.util.List;
import java.util.Optional;
import org.isoblade.cooling.vane.EffectivenessLaw;
import org.isoblade.cooling.vane.EffectivenessLaw.Interval;
import org.isoblade.cooling.vane.Vane;

/** One thermocouple of a tested vane, at the engine's conditions. */
public record Thermocouple(Vane.Rating rating, EffectivenessLaw law) {
  public static List<Thermocouple> all(Vane.Rating rating) {
    return rating.vane().laws().stream().map(law -> new Thermocouple(rating, law)).toList();
  }

  public double effectiveness() {
    return law.effectiveness(rating.engine().ratio());
  }

  /** The wall's temperature. */
  public double wall() {
    return rating.engine().wallTemperature(effectiveness());
  }

  /** Empty where the law was given, and not fitted to readings. */
  public Optional<Interval> wallInterval() {
    Vane.Engine engine = rating.engine();
    return law.intervalOfEffectiveness(engine.ratio())
        .map(i -> new Interval(engine.wallTemperature(i.high()), engine.wallTemperature(i.low())));
  }
}
