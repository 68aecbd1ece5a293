package org.isoblade.design.validation;

import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.design.Case;
import org.isoblade.design.FlowStudy;
import org.isoblade.design.SpanStudy;
import org.isoblade.design.validation.SourceRows.Scale;

/** The span and flow commands, against balances and limits that must hold exactly. */
final class SpanChapter {
  private SpanChapter() {}

  static Chapter chapter() {
    SourceRows rows = new SourceRows("Exact solution");
    Case blade =
        Chapters.example("cooling/finned-rotor")
            .with("span.stations", "4")
            .with("grid.spacing", "0.3 mm");
    FlowStudy flow = blade.flow();
    SpanStudy sized =
        blade.with("coolant.mass_flow", flow.leastFlow().orElseThrow() + " kg/s").span();
    double position = flow.criticalPosition();
    rows.exact.within(
        "Span at the flow that flow returns, less the limit",
        Scale.KELVIN,
        0,
        sized.metalAt(position) - flow.limit().allowable(position),
        0.01);
    rows.exact.within(
        "Gas heat and work of rotation, less enthalpy rise, relative",
        Scale.PLAIN,
        0,
        sized.result().balance().imbalance(),
        1e-6);

    Case lumped = blade.with("span.model", "one-dimensional");
    double conducting = blade.with("material.conductivity", "1e7 W/(m K)").span().max();
    double ideal = lumped.with("material.conductivity", "1e7 W/(m K)").span().max();
    rows.exact.within(
        "Sections less the one-dimensional model, k = 1e7 W/(m K)",
        Scale.KELVIN,
        0,
        conducting - ideal,
        0.2);
    double[] tip =
        IntStream.of(11, 21, 41)
            .mapToDouble(n -> lumped.with("span.stations", "" + n).span().coolantAt(1))
            .toArray();
    rows.exact.within(
        "Order of the march in the number of stations",
        Scale.PLAIN,
        2,
        Math.log((tip[1] - tip[0]) / (tip[2] - tip[1])) / Math.log(2),
        0.1);
    return new Chapter(
        "Along the span",
        List.of(
            "These checks hold the span and flow commands to what must be true exactly. The case"
                + " is the finned-rotor example, which has a gas temperature profile, taper,"
                + " rotation, and one coolant flow shared by its passages.",
            "At the least coolant flow that the flow command finds, span must put the critical"
                + " station at its limit. The coolant must gain the gas's heat plus the work of"
                + " rotation. With nearly perfect conduction, the 2D sections must match the"
                + " one-dimensional model. The march from root to tip must be of second order."),
        rows.checks(),
        List.of(),
        List.of());
  }
}
