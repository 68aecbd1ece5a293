package org.isoblade.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.isoblade.design.Input.Kind;
import org.isoblade.design.Result;
import org.isoblade.design.Sensitivity;
import org.isoblade.design.Uncertainty;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Point;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a solved design, in SI.
 *
 * @param error the grid's; null if it is not known
 * @param band that of the inputs and the predictions; null if nothing is known of their errors
 * @param slopes one for each passage, or none
 */
record Assessment(
    double hottest,
    Point hotSpot,
    @Nullable Double error,
    @Nullable Double band,
    List<Fact> facts,
    List<Point> probes,
    List<Slope> slopes,
    List<String> warnings) {
  record Fact(String label, double value, Dimension dimension) {}

  /** The hot spot's rise for each metre of a passage's move, and for each share of its size. */
  record Slope(double x, double y, double size) {}

  static Assessment of(Result result, OptionalDouble error) {
    Sensitivity hotSpot = result.sensitivity("hot_spot");
    List<String> warnings = new ArrayList<>(result.warnings());
    warnings.addAll(hotSpot.warnings());
    Double band = result.uncertainty().map(Uncertainty::band).orElse(null);
    return of(result, error, band, slopes(result, hotSpot), warnings);
  }

  /** For a solve that held the predicted h: the band, slopes and warnings are held with it. */
  static Assessment holding(Result result, OptionalDouble error, Assessment earlier) {
    return of(result, error, earlier.band(), earlier.slopes(), earlier.warnings());
  }

  private static List<Slope> slopes(Result result, Sensitivity of) {
    return IntStream.range(1, result.model().section().wallCount())
        .mapToObj(
            wall -> new Slope(of.to(Kind.X, wall), of.to(Kind.Y, wall), of.to(Kind.SIZE, wall)))
        .toList();
  }

  /** Only what costs no further solve. */
  static Assessment plain(Result result) {
    return of(result, OptionalDouble.empty(), null, List.of(), List.of());
  }

  private static Assessment of(
      Result result,
      OptionalDouble error,
      @Nullable Double band,
      List<Slope> slopes,
      List<String> warnings) {
    return new Assessment(
        result.max(),
        result.hotSpot(),
        error.isPresent() ? Double.valueOf(error.getAsDouble()) : null,
        band,
        facts(result),
        result.model().conduction().probes(),
        slopes,
        warnings);
  }

  private static List<Fact> facts(Result result) {
    List<Fact> facts = new ArrayList<>();
    result.leadingEdge().ifPresent(t -> facts.add(temperature("Leading edge", t)));
    result.trailingEdge().ifPresent(t -> facts.add(temperature("Trailing edge", t)));
    facts.add(temperature("Mean", result.mean()));
    facts.add(temperature("Coldest", result.min()));
    facts.add(new Fact("Heat from the gas", result.gasHeat(), Dimension.HEAT_PER_SPAN));
    result
        .model()
        .section()
        .thinnestWall()
        .ifPresent(gap -> facts.add(new Fact("Thinnest wall", gap.thickness(), Dimension.LENGTH)));
    result
        .layerPeaks()
        .forEach(peak -> facts.add(temperature("Hottest " + peak.name(), peak.temperature())));
    // A step of optimize is solved without its probes.
    if (!result.model().conduction().probes().isEmpty()) {
      result.probes().forEach((name, t) -> facts.add(temperature("Probe " + name, t)));
    }
    return facts;
  }

  private static Fact temperature(String label, double kelvin) {
    return new Fact(label, kelvin, Dimension.TEMPERATURE);
  }
}
