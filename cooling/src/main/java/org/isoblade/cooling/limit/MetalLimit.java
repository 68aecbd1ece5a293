package org.isoblade.cooling.limit;

import java.util.Collections;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.isoblade.boundary.fluid.Wording;
import org.isoblade.cooling.span.SpanResult;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The highest temperature that the metal may have along the span.
 *
 * @param ceiling a limit that holds at any stress, such as oxidation's; may be infinite
 * @param position if present, the limit holds only at the station nearest this share of the span
 */
public record MetalLimit(double ceiling, @Nullable Creep creep, OptionalDouble position) {
  /** One temperature all along the span. */
  public static MetalLimit of(double temperature) {
    return new MetalLimit(temperature, null, OptionalDouble.empty());
  }

  /**
   * Rupture under centrifugal load, as in NACA RM E52J30.
   *
   * @param stressRatio the rupture strength asked for, over the centrifugal stress
   */
  public record Creep(CentrifugalStress stress, RuptureCurve curve, double stressRatio) {
    /** Refuses a blade whose stress lies above the rupture table. */
    public Creep checked(Wording words) {
      double peak = IntStream.range(0, 100).mapToDouble(i -> stress.at(i / 100.0)).max().orElse(0);
      if (stressRatio * peak > curve.highestStress()) {
        double ratio = Math.floor(100 * curve.highestStress() / peak) / 100;
        throw new InputException(
            "the blade needs a strength of "
                + words.stress(stressRatio * peak)
                + ", and the rupture table ends at "
                + words.stress(curve.highestStress())
                + "; add colder rows, or lower "
                + (ratio < 1 ? "the speed" : "stress_ratio to " + Figures.of(ratio, 3)));
      }
      return this;
    }
  }

  /** The centrifugal stress; NaN if the limit is only a temperature. */
  public double stress(double position) {
    return creep == null ? Double.NaN : creep.stress().at(position);
  }

  public double allowable(double position) {
    return creep == null
        ? ceiling
        : Math.min(
            ceiling, creep.curve().temperature(creep.stressRatio() * creep.stress().at(position)));
  }

  /** The station whose hot spot is furthest above its limit, or least below it. */
  public SpanResult.Station critical(SpanResult result) {
    if (position.isPresent()) {
      return result
          .stations()
          .get((int) Math.round(position.getAsDouble() * (result.stations().size() - 1)));
    }
    return Collections.max(
        result.stations(), Comparator.comparingDouble(s -> s.max() - allowable(s.position())));
  }

  /** By how much the critical station is too hot; negative within the limit. */
  public double excess(SpanResult result) {
    SpanResult.Station critical = critical(result);
    return critical.max() - allowable(critical.position());
  }
}
