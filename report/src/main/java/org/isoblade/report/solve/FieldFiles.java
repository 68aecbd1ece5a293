package org.isoblade.report.solve;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.Result;
import org.isoblade.design.Stress;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.ExportedField;
import org.isoblade.relaxation.Isotherms;
import org.isoblade.report.drawing.Levels;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.CellMesh;
import org.isoblade.report.output.DxfIsotherms;
import org.isoblade.report.output.Vtk;
import org.jspecify.annotations.Nullable;

/** The solved field for other programs: CSV, VTK and DXF. */
final class FieldFiles {
  /** The bytes of heap that one cell needs while it is written, the solved field's included. */
  private static final int HEAP_PER_CELL = 190;

  private record LinePoint(double level, int line, Point place) {}

  private FieldFiles() {}

  static void addTo(Report.Builder report, Result result) {
    UnitSystem units = result.model().units();
    List<Isotherms.Contour> contours =
        result.exported().isotherms(new Levels(FieldPictures.temperature(result), units).si());
    report.add(lines(contours));
    report.file(
        "isotherms.dxf",
        out ->
            DxfIsotherms.write(
                result.model().section(), contours, result.source().lengthUnit(), units, out));
    // A given spacing keeps its cells, and beyond the first limit their files would pass 100 MB.
    long most =
        Math.min(ExportedField.MOST_UNKNOWNS, Runtime.getRuntime().maxMemory() / HEAP_PER_CELL);
    if (result.solution().tolerance().isEmpty() && result.unknowns() > most) {
      report.summaryNote(
          Text.of(
              "field.csv and field.vtk are not written above "
                  + most
                  + (most < ExportedField.MOST_UNKNOWNS
                      ? " unknowns in a heap of this size"
                      : " unknowns")
                  + "; solve with a coarser --spacing for them."));
      return;
    }
    CellMesh mesh = new CellMesh(result.exported());
    Stress stress = result.stress().orElse(null);
    report.binaryFile("field.vtk", out -> Vtk.write(mesh, stress, out));
    report.add(cells(mesh, stress));
  }

  private static Table cells(CellMesh mesh, @Nullable Stress stress) {
    Table.Builder<Integer> table =
        Table.of("field", "The field at the cells' centroids", mesh.cells())
            .number("x", Dimension.LENGTH, cell -> mesh.centroid(cell).x())
            .number("y", Dimension.LENGTH, cell -> mesh.centroid(cell).y())
            .number("area", Dimension.AREA, mesh::area)
            .number("temperature", Dimension.TEMPERATURE, mesh::temperature)
            .number("heat_flux_x", Dimension.HEAT_FLUX, cell -> mesh.heatFlux(cell).x())
            .number("heat_flux_y", Dimension.HEAT_FLUX, cell -> mesh.heatFlux(cell).y());
    if (stress != null) {
      table.number(
          "stress",
          Dimension.STRESS,
          cell ->
              stress.at(mesh.centroid(cell).x(), mesh.centroid(cell).y(), mesh.temperature(cell)));
    }
    return table.fileOnly();
  }

  private static Table lines(List<Isotherms.Contour> contours) {
    List<LinePoint> vertices = new ArrayList<>();
    int count = 0;
    for (Isotherms.Contour contour : contours) {
      for (List<Point> line : contour.lines()) {
        int number = ++count;
        line.forEach(place -> vertices.add(new LinePoint(contour.level(), number, place)));
      }
    }
    return Table.of("isotherms", "Isotherms", vertices)
        .number("temperature", Dimension.TEMPERATURE, LinePoint::level)
        .number("line", Dimension.NUMBER, LinePoint::line)
        .number("x", Dimension.LENGTH, vertex -> vertex.place().x())
        .number("y", Dimension.LENGTH, vertex -> vertex.place().y())
        .fileOnly();
  }
}
