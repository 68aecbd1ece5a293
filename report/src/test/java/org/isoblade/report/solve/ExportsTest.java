package org.isoblade.report.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.design.examples.Examples;
import org.isoblade.report.model.Table;
import org.isoblade.report.output.CellMesh;
import org.junit.jupiter.api.Test;

class ExportsTest {
  private static double cell(Table table, String heading, int row) {
    return table.columns().stream()
        .filter(column -> column.heading().equals(heading))
        .mapToDouble(column -> ((Table.Numbers) column).si().applyAsDouble(row))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theVanesWallTablesAndCellsReadAsProbesDo() {
    Result vane = Case.read(Examples.root().resolve("c3x/run145.toml")).solve();
    WallCurves curves = new WallCurves(vane);
    for (Table table : new Table[] {curves.outlineTable(), curves.passageTable()}) {
      assertThat(table.size()).isGreaterThan(400);
      for (int row = 0; row < table.size(); row++) {
        double probe =
            vane.temperatureAt(cell(table, "x", row), cell(table, "y", row)).orElseThrow();
        assertThat(cell(table, "temperature", row)).isCloseTo(probe, within(0.05));
      }
    }
    CellMesh mesh = new CellMesh(vane.exported());
    for (int cell = 0; cell < mesh.cells(); cell += 20) {
      double found = mesh.temperature(cell);
      vane.temperatureAt(mesh.centroid(cell).x(), mesh.centroid(cell).y())
          .ifPresent(probe -> assertThat(found).isCloseTo(probe, within(0.005)));
    }
  }

  /**
   * An inner corner is further off than the reported temperatures, so the files get a finer grid.
   */
  @Test
  void aSquareBoresCornersAreWithinTwiceTheTolerance() {
    Result square =
        Case.parse(
                """
                length_unit = "mm"
                material.conductivity = "8 W/(m K)"
                outline.points = [[-5, -5], [5, -5], [5, 5], [-5, 5]]
                gas = { temperature = "1500 K", h = "3000 W/(m2 K)" }
                passage = [{ points = [[-3, -3], [3, -3], [3, 3], [-3, 3]], temperature = "750 K", h = "4000 W/(m2 K)" }]
                """,
                Path.of(""))
            .solve();
    Table bore = new WallCurves(square).passageTable();
    assertThat(cell(bore, "x", 0)).isCloseTo(-3e-3, within(1e-12));
    // FreeFEM, with quadratic elements on a mesh adapted to the corners.
    assertThat(cell(bore, "temperature", 0)).isCloseTo(1087.61, within(2 * 0.375));
  }
}
