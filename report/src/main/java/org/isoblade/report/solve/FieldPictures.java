package org.isoblade.report.solve;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.isoblade.design.Result;
import org.isoblade.design.model.Model;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.ExportedField;
import org.isoblade.relaxation.Isotherms;
import org.isoblade.relaxation.Isotherms.Contour;
import org.isoblade.report.model.ScalarField;
import org.isoblade.report.model.SectionPicture;
import org.isoblade.report.model.SectionPicture.Sign;
import org.isoblade.report.model.Text;
import org.locationtech.jts.geom.Envelope;

/** Pictures of a solved section. */
public final class FieldPictures {
  private static final int MOST_NAMED_PROBES = 30;

  private FieldPictures() {}

  /** Isotherms with the hot spot and the probes, on the result's own range. */
  public static SectionPicture.Builder isotherms(String name, String title, Result result) {
    return isotherms(name, title, result, result.min(), result.max());
  }

  /** On a given range, so that several pictures can share one. */
  public static SectionPicture.Builder isotherms(
      String name, String title, Result result, double least, double most) {
    SectionPicture.Builder picture =
        SectionPicture.of(name, title, result.model().section())
            .field(temperature(result).between(least, most))
            .marker(
                Sign.HOT_SPOT,
                result.hotSpot(),
                Text.of("hottest, ").and(result.max(), Dimension.TEMPERATURE));
    int probes = result.model().probeNames().size();
    return markProbes(picture, result.model(), probes > MOST_NAMED_PROBES ? 0 : probes);
  }

  /** Marks every probe, and names so many of the first. */
  static SectionPicture.Builder markProbes(SectionPicture.Builder picture, Model model, int named) {
    for (int i = 0; i < model.probeNames().size(); i++) {
      Text name = Text.of(i < named ? model.probeNames().get(i) : "");
      picture.marker(Sign.POINT, model.conduction().probes().get(i), name);
    }
    return picture;
  }

  public static ScalarField temperature(Result result) {
    ExportedField field = result.exported();
    return new ScalarField(
        "Temperature",
        Dimension.TEMPERATURE,
        result.min(),
        result.max(),
        field::at,
        levels -> contours(field.isotherms(levels)));
  }

  /** Any quantity that is continuous over the metal, such as a stress. */
  public static ScalarField field(
      Result result,
      String label,
      Dimension dimension,
      double least,
      double most,
      ToDoubleFunction<Point> value) {
    // The page cuts a field at the levels of both unit systems.
    Map<Point, Double> read = new ConcurrentHashMap<>();
    Function<Point, Double> reader = value::applyAsDouble;
    Isotherms.Quantity quantity = (x, y, t) -> read.computeIfAbsent(new Point(x, y), reader);
    return new ScalarField(
        label,
        dimension,
        least,
        most,
        value,
        levels -> contours(result.exported().contours(quantity, levels)));
  }

  private static ScalarField.Contours contours(List<Contour> contours) {
    return new ScalarField.Contours(
        contours.stream().map(Contour::lines).toList(),
        contours.stream().map(Contour::above).toList());
  }

  /** The size of the heat flux, with arrows for its direction. */
  public static SectionPicture heatFlux(String name, Result result) {
    Section section = result.model().section();
    ExportedField field = result.exported();
    double most = usualMostFlux(result);
    SectionPicture.Builder picture =
        SectionPicture.of(name, "Heat flux, with arrows for its direction", section)
            .field(
                field(
                    result,
                    "Heat flux",
                    Dimension.HEAT_FLUX,
                    0,
                    most,
                    p -> field.heatFluxAt(p).length()));
    Envelope box = section.outline().ring().bounds();
    double step =
        Math.min(
            box.maxExtent() / 16, Math.max(box.maxExtent() / 50, Math.sqrt(section.area()) / 16));
    for (int row = 0; row < box.getHeight() / step; row++) {
      for (int column = 0; column < box.getWidth() / step; column++) {
        Point p =
            new Point(
                box.getMinX() + (column + 0.25 + 0.5 * (row % 2)) * step,
                box.getMinY() + (row + 0.5) * step);
        Point q = field.heatFluxAt(p);
        Point half = q.unit().times(0.3 * step);
        if (q.length() > 0.02 * most
            && section.holds(p.minus(half), 0)
            && section.holds(p.plus(half), 0)) {
          picture.arrow(p.minus(half), p.plus(half));
        }
      }
    }
    return picture.build();
  }

  /** The flux is greatest on a wall. At a sharp corner it has no bound, so the top is left out. */
  private static double usualMostFlux(Result result) {
    ExportedField field = result.exported();
    DoubleStream.Builder sizes = DoubleStream.builder();
    for (int wall = 0; wall < result.model().section().wallCount(); wall++) {
      field.wall(wall).forEach(sample -> sizes.add(field.heatFluxAt(sample.place()).length()));
    }
    double[] sorted = sizes.build().filter(Double::isFinite).sorted().toArray();
    // With no heat flowing, rounding errors must not be drawn as a field.
    return Math.max(1, sorted.length == 0 ? 0 : sorted[(int) (0.99 * (sorted.length - 1))]);
  }
}
