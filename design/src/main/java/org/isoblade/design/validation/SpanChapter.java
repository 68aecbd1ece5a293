package org.isoblade.design.validation;

import static org.isoblade.design.Check.Role.EXACT;

import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.design.Case;
import org.isoblade.design.FlowStudy;
import org.isoblade.design.SpanStudy;
import org.isoblade.design.validation.SourceRows.Scale;

/** The span against what must hold exactly. */
final class SpanChapter {
  private SpanChapter() {}

  static Chapter chapter() {
    SourceRows rows = new SourceRows("Exact solution");
    Case blade =
        SupplyChapter.example("finned-rotor")
            .with("span.stations", "4")
            .with("grid.spacing", "0.3 mm");
    FlowStudy flow = blade.flow();
    SpanStudy sized =
        blade.with("coolant.mass_flow", flow.leastFlow().orElseThrow() + " kg/s").span();
    double position = flow.criticalPosition();
    rows.within(
        EXACT,
        "Span at the flow that flow returns, less the limit",
        Scale.KELVIN,
        0,
        sized.metalAt(position) - flow.limit().allowable(position),
        0.01);
    rows.within(
        EXACT,
        "Gas heat and work of rotation, less enthalpy rise, relative",
        Scale.PLAIN,
        0,
        sized.result().balance().imbalance(),
        1e-6);

    Case lumped = blade.with("span.model", "one-dimensional");
    double conducting = blade.with("material.conductivity", "1e7 W/(m K)").span().max();
    double ideal = lumped.with("material.conductivity", "1e7 W/(m K)").span().max();
    rows.within(
        EXACT,
        "Sections less the one-dimensional model, k = 1e7 W/(m K)",
        Scale.KELVIN,
        0,
        conducting - ideal,
        0.2);
    double[] tip =
        IntStream.of(11, 21, 41)
            .mapToDouble(n -> lumped.with("span.stations", "" + n).span().coolantAt(1))
            .toArray();
    rows.within(
        EXACT,
        "Order of the march in the number of stations",
        Scale.PLAIN,
        2,
        Math.log((tip[1] - tip[0]) / (tip[2] - tip[1])) / Math.log(2),
        0.1);
    return new Chapter(
        "Along the span",
        List.of(
            "The finned rotor blade of the examples, with a gas profile, taper, rotation and one flow shared by its passages."),
        rows.checks(),
        List.of(),
        List.of());
  }
}
