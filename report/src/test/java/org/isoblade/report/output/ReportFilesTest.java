package org.isoblade.report.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.isoblade.design.Result;
import org.isoblade.design.examples.Examples;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.report.Reports;
import org.isoblade.report.drawing.Drawing;
import org.isoblade.report.drawing.Svg;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFilesTest {
  private static final String HOSTILE = "=1+1 <script>&\"\u0007";

  @TempDir Path folder;

  @Test
  void namesStayTextInEveryFile() throws Exception {
    Report report =
        Report.of(HOSTILE, "Test", UnitSystem.US)
            .add(
                Table.of("table", HOSTILE, List.of(HOSTILE, "-2"))
                    .words("@name", name -> name)
                    .number("T", Dimension.TEMPERATURE, name -> 233.15)
                    .inSummary())
            .add(
                Chart.of("chart", HOSTILE)
                    .bars(HOSTILE, List.of(HOSTILE), new double[] {1})
                    .build())
            .build();
    ReportFiles.write(report, folder, List.of());
    assertThat(folder.resolve("table.csv"))
        .content()
        .startsWith("'@name,T [F]\n\"'=1+1")
        .contains("\n-2,-40");
    assertThat(folder.resolve("report.html"))
        .content()
        .doesNotContain("1 <script>")
        .contains("&lt;script&gt;&amp;&quot;");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("chart.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("<script>&\"");
    assertThat(Summary.of(report)).doesNotContain("\u0007").contains("-40.0");
  }

  @Test
  void aFileThatFailsLeavesTheFolderAsItWas() throws IOException {
    Files.writeString(folder.resolve("a"), "earlier");
    OutputFolder files =
        new OutputFolder()
            .addText("a", out -> out.write("later"))
            .add(
                "b",
                out -> {
                  throw new IOException("No space left on device");
                });
    for (Path target : List.of(folder, folder.resolve("new"))) {
      assertThatThrownBy(() -> files.writeTo(target, List.of()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("No space left");
    }
    assertThat(folder.toFile().list()).containsExactly("a");
    assertThat(folder.resolve("a")).hasContent("earlier");
  }

  @Property(tries = 200, seed = "9")
  void anyNumbersMakeAChart(
      @ForAll @Size(max = 4) List<Double> values, @ForAll boolean logarithmic) {
    double[] data = values.stream().mapToDouble(Double::doubleValue).toArray();
    Chart.Builder chart =
        Chart.of("", "").line("a", data, data).limit("b", data.length > 0 ? data[0] : Double.NaN);
    String svg =
        Svg.document(
            Drawing.of(
                logarithmic ? chart.logY("", Dimension.LENGTH).build() : chart.build(),
                UnitSystem.SI));
    assertThat(svg).doesNotContain("NaN", "Infinity").hasSizeLessThan(20_000);
  }

  /** In a tube with held walls, T rises as ln r, and the flux is k ΔT / (r ln 2). */
  @Test
  void theFilesOfATubeHoldItsExactSolution() throws IOException {
    Result tube =
        Examples.read("exact/tube.toml")
            .with("units", "si")
            .with("length_unit", "mm")
            .with("outline.diameter", "20")
            .with("material.conductivity", "20 W/mK")
            .with("gas", "{wall_temperature = '900 K'}")
            .with("passage", "[{center = [0, 0], diameter = 10, wall_temperature = '800 K'}]")
            .with("grid.spacing", "0.2")
            .without("probe")
            .solve();
    Reports.write(tube, folder);
    for (String name : List.of("field.csv", "isotherms.csv", "wall.csv", "passage-walls.csv")) {
      DataTable table = DataTable.read(folder.resolve(name));
      double[] x = table.numbers(table.column("x"));
      double[] y = table.numbers(table.column("y"));
      double[] t = table.numbers(table.column("temperature"));
      for (int row = 0; row < t.length; row++) {
        assertThat(t[row])
            .as(name)
            .isCloseTo(
                800 + 100 * Math.log(Math.hypot(x[row], y[row]) / 5) / Math.log(2), within(0.1));
      }
    }
    assertThat(Files.readAllLines(folder.resolve("wall.csv")).subList(1, 200))
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.split(",", -1)[4]))
                    .isCloseTo(200 / Math.log(2), within(6.0)));
    BufferedImage picture = ImageIO.read(folder.resolve("isotherms.png").toFile());
    int row = picture.getHeight() / 2 - 40;
    int first = 0;
    while ((picture.getRGB(first, row) & 0xf0f080) != 0xf0f000
        && (picture.getRGB(first, row) & 0xf0f080) != 0xf0e000) {
      first++;
    }
    // The hot outer wall is yellow, and lies just inside the frame's left side.
    assertThat(first).isBetween(picture.getWidth() / 10, picture.getWidth() / 5);
  }
}
