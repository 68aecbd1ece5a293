package org.isoblade.report.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isoblade.design.Check;
import org.isoblade.design.Result;
import org.isoblade.design.examples.Examples;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.design.validation.Chapter;
import org.isoblade.design.validation.Exhibit;
import org.isoblade.design.validation.Phrase;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing;
import org.isoblade.report.drawing.Svg;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Report;
import org.isoblade.report.output.ReportFiles;
import org.isoblade.report.output.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidationReportTest {
  @Test
  void rowsAreRoundedByTheirToleranceAndThoseThatDisagreeAreSetOff(@TempDir Path folder) {
    List<Check> checks =
        List.of(
            new Check("", "h", "W/(m2 K)", 390, 390 - 5.684e-14, 1, Check.Role.FITTED),
            new Check("", "Edge", "F", 1200, 1409.4321, 90, Check.Role.PREDICTED));
    Chapter chapter = new Chapter("Blade", "", List.of(), checks, List.of(), List.of());
    Report report =
        Report.of("", "Test", UnitSystem.SI).add(ValidationReport.rounded(chapter)).build();
    ReportFiles.write(report, folder, List.of());
    assertThat(Summary.of(report))
        .containsPattern("390 +390 +0 +1 +fitted +yes")
        .containsPattern("1200 +1409 +209 +90 +predicted +NO");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains(
            "<tr><td>h</td><td>W/(m² K)</td>", "<tr class=\"flagged\"><td>Edge</td><td>°F</td>")
        .doesNotContain("e-14");
  }

  @Test
  void calloutsAreInTheUnitsOfTheColourBar() {
    Result tube = Examples.read("exact/tube.toml").solve();
    Exhibit.Note note = new Exhibit.Note(tube.hotSpot(), Phrase.of(1000, Dimension.TEMPERATURE));
    Exhibit blade =
        new Exhibit.Blade(
            "",
            "",
            Phrase.of(""),
            UnitSystem.US,
            tube.model().section(),
            tube,
            null,
            List.of(note));
    assertThat(Svg.document(Drawing.of(Exhibits.figure(blade), UnitSystem.SI)))
        .contains(">1000 K<", "Temperature (K)")
        .doesNotContain("°F");
    assertThat(Svg.document(Drawing.of(Exhibits.figure(blade), UnitSystem.US)))
        .contains(">1340 °F<", "Temperature (°F)");
  }

  @Test
  void fittedPredictedAndLeftOutPointsDifferInShapeAndKeepTheirCurvesColour() {
    Exhibit.Axis axis = new Exhibit.Axis("", Dimension.NUMBER);
    List<Exhibit.Curve> curves =
        Stream.of(
                Exhibit.Style.LINE,
                Exhibit.Style.FITTED,
                Exhibit.Style.PREDICTED,
                Exhibit.Style.LEFT_OUT)
            .map(style -> new Exhibit.Curve("", style, List.of(new Point(0, 0))))
            .toList();
    Chart chart =
        (Chart) Exhibits.figure(new Exhibit.Plot("", "", UnitSystem.SI, axis, axis, curves));
    assertThat(chart.series()).map(Chart.Series::style).doesNotHaveDuplicates();
    assertThat(chart.series()).map(Chart.Series::color).containsOnly(0);
  }
}
