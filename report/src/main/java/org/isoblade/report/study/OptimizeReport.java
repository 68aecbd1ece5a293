package org.isoblade.report.study;

import java.nio.file.Path;
import java.util.List;
import org.isoblade.design.Optimization;
import org.isoblade.design.Result;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Shape;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;
import org.isoblade.report.solve.FieldPictures;
import org.isoblade.report.solve.SolveJson;

/** What {@code optimize} shows. */
public final class OptimizeReport {
  private OptimizeReport() {}

  /** {@code folder} is where optimized.toml will lie. */
  public static Report of(Optimization optimization, Path folder) {
    Result before = optimization.before();
    Result after = optimization.after();
    Report.Builder report =
        Report.of(before.title(), "Optimised passages", before.model().units())
            .warnings(optimization.warnings());
    report.fact("Hottest metal", change(before.max(), after.max(), Dimension.TEMPERATURE));
    report.fact("Mean", change(before.mean(), after.mean(), Dimension.TEMPERATURE));
    report.fact(
        "Heat from the gas", change(before.gasHeat(), after.gasHeat(), Dimension.HEAT_PER_SPAN));
    report.fact("Passage area", change(passageArea(before), passageArea(after), Dimension.AREA));
    report.fact("Thinnest wall", change(thinnest(before), thinnest(after), Dimension.LENGTH));
    after
        .errorEstimate()
        .ifPresent(
            error ->
                report.fact(
                    "Grid error",
                    Text.of("within ").and(error, Dimension.TEMPERATURE_DIFFERENCE, 2)));
    report.summaryNote(
        Text.of(
            "The best design near the given one, after "
                + optimization.steps()
                + " steps; optimized.toml holds it."));
    double least = Math.min(before.min(), after.min());
    double most = Math.max(before.max(), after.max());
    report.add(
        FieldPictures.isotherms("before", "Isotherms of the given design", before, least, most)
            .build());
    report.add(
        FieldPictures.isotherms("after", "Isotherms of the optimised design", after, least, most)
            .build());
    List<Shape> old = before.model().section().passages().stream().map(Passage::shape).toList();
    List<Passage> now = after.model().section().passages();
    report.add(
        Table.of("passages", "Passages", now.size())
            .words("Name", i -> now.get(i).name())
            .number("x", Dimension.LENGTH, i -> now.get(i).shape().center().x())
            .number("y", Dimension.LENGTH, i -> now.get(i).shape().center().y())
            .number(
                "Moved by",
                Dimension.LENGTH,
                i ->
                    Math.rint(1e7 * now.get(i).shape().center().distance(old.get(i).center()))
                        / 1e7)
            .number("Diameter", Dimension.LENGTH, i -> now.get(i).shape().hydraulicDiameter())
            .number("Was", Dimension.LENGTH, i -> old.get(i).hydraulicDiameter())
            .inSummary());
    return report
        .file("optimized.toml", optimization.toToml(folder))
        .file("result.json", json(optimization))
        .build();
  }

  private static Text change(double before, double after, Dimension dimension) {
    return Text.of(after, dimension).and(", from ").and(before, dimension);
  }

  private static double passageArea(Result result) {
    return result.model().section().outline().area() - result.area();
  }

  private static double thinnest(Result result) {
    return result.model().section().thinnestWall().orElseThrow().thickness();
  }

  public static String json(Optimization optimization) {
    return Json.document(
        json ->
            json.put("format", 1)
                .object("before", before -> SolveJson.members(before, optimization.before()))
                .object("after", after -> SolveJson.members(after, optimization.after()))
                .objects(
                    "passages",
                    optimization.after().model().section().passages(),
                    (row, passage) ->
                        row.put("name", passage.name())
                            .put("center", passage.shape().center())
                            .put("area", passage.shape().area()))
                .put("steps", optimization.steps())
                .strings("warnings", optimization.warnings()));
  }
}
