package org.isoblade.report.output;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.MetalCell;

/**
 * Cells as a legacy VTK unstructured grid, binary and in SI: the temperature at the vertices, which
 * neighbours share, and the heat flux on the cells.
 */
public final class Vtk {
  private static final int POLYGON = 7;
  private static final int QUAD = 9;

  private Vtk() {}

  public static void write(CellMesh mesh, OutputStream stream) throws IOException {
    Map<Point, Integer> numbers = new HashMap<>();
    DoubleStream.Builder coordinates = DoubleStream.builder();
    DoubleStream.Builder temperatures = DoubleStream.builder();
    IntStream.Builder corners = IntStream.builder();
    for (MetalCell cell : mesh.polygons) {
      corners.add(cell.size());
      for (int v = 0; v < cell.size(); v++) {
        Integer known = numbers.putIfAbsent(new Point(cell.x(v), cell.y(v)), numbers.size());
        corners.add(known == null ? numbers.size() - 1 : known);
        if (known == null) {
          coordinates.add(cell.x(v)).add(cell.y(v)).add(0);
          temperatures.add(cell.temperature(v));
        }
      }
    }
    DataOutputStream out = new DataOutputStream(stream);
    out.writeBytes("# vtk DataFile Version 3.0\nIsoblade section: m, K, W/m2\nBINARY\n");
    out.writeBytes("DATASET UNSTRUCTURED_GRID\nPOINTS " + numbers.size() + " double\n");
    write(coordinates.build().toArray(), out);
    int[] cells = corners.build().toArray();
    out.writeBytes("\nCELLS " + mesh.cells() + " " + cells.length + "\n");
    for (int number : cells) {
      out.writeInt(number);
    }
    out.writeBytes("\nCELL_TYPES " + mesh.cells() + "\n");
    for (MetalCell cell : mesh.polygons) {
      out.writeInt(isConvexQuad(cell) ? QUAD : POLYGON);
    }
    out.writeBytes(
        "\nPOINT_DATA "
            + numbers.size()
            + "\nSCALARS temperature double 1\nLOOKUP_TABLE default\n");
    write(temperatures.build().toArray(), out);
    out.writeBytes("\nCELL_DATA " + mesh.cells() + "\nVECTORS heat_flux double\n");
    for (int cell = 0; cell < mesh.cells(); cell++) {
      write(new double[] {mesh.heatFlux(cell).x(), mesh.heatFlux(cell).y(), 0}, out);
    }
    out.writeBytes("\n");
  }

  private static boolean isConvexQuad(MetalCell cell) {
    for (int v = 0; v < 4 && cell.size() == 4; v++) {
      Point in = new Point(cell.x((v + 1) % 4) - cell.x(v), cell.y((v + 1) % 4) - cell.y(v));
      if (in.cross(new Point(cell.x((v + 2) % 4) - cell.x(v), cell.y((v + 2) % 4) - cell.y(v)))
          < 0) {
        return false;
      }
    }
    return cell.size() == 4;
  }

  private static void write(double[] values, DataOutputStream out) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
  }
}
