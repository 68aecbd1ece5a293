package org.isoblade.report.solve;

import java.util.Optional;
import java.util.stream.IntStream;
import org.isoblade.design.Result;
import org.isoblade.design.units.Dimension;
import org.isoblade.relaxation.approximate.ConcentricCircles;
import org.isoblade.relaxation.approximate.Nose;
import org.isoblade.relaxation.approximate.Tail;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;

/** The hand methods, beside the two-dimensional answer. */
final class Approximations {
  private static final int POINTS = 60;

  private Approximations() {}

  /** An edge's temperature, and its approximation where there is one. */
  static void facts(Report.Builder report, Result result) {
    result
        .leadingEdge()
        .ifPresent(
            t ->
                report.fact(
                    "Leading edge",
                    beside(t, "concentric circles", nose(result).map(Nose::leadingEdge))));
    result
        .trailingEdge()
        .ifPresent(
            t ->
                report.fact(
                    "Trailing edge", beside(t, "wedge", tail(result).map(Tail::trailingEdge))));
  }

  private static Text beside(double solved, String method, Optional<Double> estimate) {
    Text text = Text.of(solved, Dimension.TEMPERATURE);
    return estimate
        .map(t -> text.and(" (" + method + ": ").and(t, Dimension.TEMPERATURE).and(")"))
        .orElse(text);
  }

  static void addTo(Report.Builder report, Result result) {
    Optional<Nose> nose = nose(result);
    Optional<Tail> tail = tail(result);
    if (nose.isPresent() || tail.isPresent()) {
      report.heading("Approximations");
    }
    nose.ifPresent(found -> report.note(describe(found.circles())));
    tail.ifPresent(found -> report.note(describe(found)).add(chart(found, result)));
  }

  private static Text describe(ConcentricCircles circles) {
    return Text.of("The leading edge is taken as concentric circles of radii ")
        .and(circles.innerRadius(), Dimension.LENGTH)
        .and(" and ")
        .and(circles.outerRadius(), Dimension.LENGTH)
        .and(".");
  }

  private static Text describe(Tail tail) {
    return Text.of("The tail is taken as a wedge ")
        .and(tail.wedge().length(), Dimension.LENGTH)
        .and(" long, ")
        .and(tail.wedge().baseThickness(), Dimension.LENGTH)
        .and(" thick at its base and ")
        .and(tail.wedge().tipThickness(), Dimension.LENGTH)
        .and(
            " at its tip, cooled by the rear half of the last passage. It uses nothing from the 2D solution.");
  }

  private static Chart chart(Tail tail, Result result) {
    double[] x =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(i -> tail.wedge().length() * i / POINTS)
            .toArray();
    double[] solved = new double[x.length];
    double[] wedge = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      solved[i] = result.solution().field().at(tail.placeAt(x[i]));
      wedge[i] = tail.temperatureAt(x[i]);
    }
    return Chart.of("wedge", "The tail's mean line")
        .x("Distance from the trailing edge", Dimension.LENGTH)
        .y("Temperature", Dimension.TEMPERATURE)
        .line("2D solution", x, solved)
        .dashed("wedge", x, wedge)
        .build();
  }

  static void members(Json json, Result result) {
    json.put("leading_edge", nose(result).map(Nose::leadingEdge).orElse(Double.NaN).doubleValue())
        .put(
            "trailing_edge", tail(result).map(Tail::trailingEdge).orElse(Double.NaN).doubleValue());
  }

  private static Optional<Nose> nose(Result result) {
    return Nose.of(result.solution().problem());
  }

  private static Optional<Tail> tail(Result result) {
    return Tail.of(result.solution().problem());
  }
}
