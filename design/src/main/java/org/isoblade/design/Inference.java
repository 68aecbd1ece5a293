package org.isoblade.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.design.input.GasWriter;
import org.isoblade.design.inverse.Estimate;
import org.isoblade.design.inverse.Inversion;
import org.isoblade.design.inverse.PredictedH;
import org.isoblade.design.model.Model;
import org.isoblade.design.model.Readings;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.jspecify.annotations.Nullable;

/**
 * The gas's h round the outline, found from the temperatures of a test: W/(m² K) on the case's gas
 * temperature, and metres.
 */
public final class Inference {
  /** In K, for readings whose uncertainty is not stated. */
  private static final double USUAL_UNCERTAINTY = 1;

  /**
   * At one place of the outline. Every h is NaN where the gas has none, as on an insulated zone.
   *
   * @param low with {@code high}, the band that holds the true h at about 95 % of places
   * @param predicted from the gas's flow, if the case has one
   */
  public record Local(Point at, double h, double low, double high, OptionalDouble predicted) {
    /** Half the band's width. */
    public double band() {
      return (high - low) / 2;
    }
  }

  /**
   * A reading beside the fit, and h at the outline's nearest place.
   *
   * @param contradicted whether the other readings contradict it, so that it was left out
   */
  public record Fitted(Measured.Reading reading, Local local, boolean contradicted) {}

  private final Case source;
  private final Model given;
  private final Estimate estimate;
  private final Result result;
  private final @Nullable DoubleUnaryOperator predicted;
  private final List<Fitted> readings;
  private final List<String> warnings = new ArrayList<>();

  /** The source has some h; the prediction is its solve, if a flow gives that h. */
  Inference(Case source, @Nullable Result prediction) {
    this.source = source;
    given = prediction == null ? source.model() : prediction.model();
    Readings measured = Objects.requireNonNull(given.readings());

    Model open = source.withGasH(GasWriter.FIRST_GUESS, given).model();
    estimate = Inversion.of(open, measured, measured.uncertainty().orElse(USUAL_UNCERTAINTY));
    result = Result.of(source, open.withGasH(estimate.h()));
    predicted =
        prediction == null ? null : new PredictedH(prediction.solution(), result.solution());
    Ring ring = open.section().outline().ring();
    List<Measured.Reading> all = result.measured().orElseThrow().readings();
    readings =
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    new Fitted(
                        all.get(i),
                        atStation(ring.station(all.get(i).at())),
                        estimate.contradicted().contains(i)))
            .toList();
    warnings.addAll(prediction == null ? given.warnings() : prediction.warnings());
    result.warnings().stream()
        .filter(warning -> !open.warnings().contains(warning) && !warnings.contains(warning))
        .forEach(warnings::add);
    warnOfTheFit(measured, given.units());
  }

  private void warnOfTheFit(Readings measured, UnitSystem units) {
    if (measured.uncertainty().isEmpty()) {
      warnings.add(
          "measured.uncertainty is not given, and is taken as "
              + difference(USUAL_UNCERTAINTY)
              + "; state it, since the smoothing and the band follow from it");
    }
    for (Fitted one : readings) {
      if (one.contradicted()) {
        Measured.Reading reading = one.reading();
        warnings.add(
            measured.file()
                + ":"
                + reading.line()
                + ": the other readings contradict "
                + (reading.name().isEmpty() ? "this one" : "\"" + reading.name() + "\"")
                + ", so it is left out: it is "
                + units.temperature(reading.measured())
                + " where they give "
                + units.temperature(reading.computed())
                + "; check the thermocouple, its place and the passages near it");
      }
    }
    // A fit to readings of the stated noise misses them by less than that noise.
    if (meanMiss() > 1.5 * estimate.noise()) {
      warnings.add(
          "no likely h meets the readings within their uncertainty: the mean miss is "
              + difference(meanMiss())
              + ", and the band is too narrow; check their places and the coolant side, or raise measured.uncertainty");
    }
    if (!estimate.settled()) {
      warnings.add("the fit of h did not settle; check the readings and the coolant side");
    }
  }

  private String difference(double kelvin) {
    return given.units().show(kelvin, Dimension.TEMPERATURE_DIFFERENCE);
  }

  /** One for each reading, in the file's order. */
  public List<Fitted> readings() {
    return readings;
  }

  /** At the place of the outline that is nearest to a point. */
  public Local at(double x, double y) {
    return atStation(given.section().outline().ring().station(new Point(x, y)));
  }

  /** At a distance counter-clockwise from the outline's first point. */
  @Internal
  public Local atStation(double station) {
    Section section = given.section();
    boolean wetted =
        result.solution().problem().walls().get(0).at(station) instanceof Convective
            && section.mouthAt(0, station).isEmpty();
    double h = wetted ? estimate.h().at(station) : Double.NaN;
    double factor = Math.exp(2 * estimate.spread().at(station));
    return new Local(
        section.outline().ring().pointAt(station),
        h,
        h / factor,
        h * factor,
        predicted == null || !wetted
            ? OptionalDouble.empty()
            : OptionalDouble.of(predicted.applyAsDouble(station)));
  }

  /** The mean size of the fit's misses, over the readings that it kept, in kelvin. */
  public double meanMiss() {
    return readings.stream()
        .filter(one -> !one.contradicted())
        .mapToDouble(one -> Math.abs(one.reading().miss()))
        .average()
        .orElseThrow();
  }

  /** The section solved with this h. */
  public Result result() {
    return result;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * The fit itself.
   *
   * @hidden
   */
  @Internal
  @SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
  public Estimate estimate() {
    return estimate;
  }

  /** The case with its h from a table of x, y and h in display units, for a file beside that. */
  @Internal
  public String toToml(Path table) {
    Path absolute = table.toAbsolutePath().normalize();
    String h = GasWriter.table(absolute, given.units().unit(Dimension.LENGTH));
    return source.withGasH(h, given).toToml(Objects.requireNonNull(absolute.getParent()));
  }
}
