package org.isoblade.report.output;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.IntBuffer;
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
    Vertices vertices = new Vertices(mesh.cells(), mesh.corners());
    IntBuffer cells = IntBuffer.allocate(mesh.cells() + mesh.corners());
    IntBuffer types = IntBuffer.allocate(mesh.cells());
    mesh.field.forEachCell(
        cell -> {
          cells.put(cell.size());
          for (int v = 0; v < cell.size(); v++) {
            cells.put(vertices.add(cell.x(v), cell.y(v), cell.temperature(v)));
          }
          types.put(isConvexQuad(cell) ? QUAD : POLYGON);
        });
    DataOutputStream out = new DataOutputStream(stream);
    out.writeBytes("# vtk DataFile Version 3.0\nIsoblade section: m, K, W/m2\nBINARY\n");
    out.writeBytes("DATASET UNSTRUCTURED_GRID\nPOINTS " + vertices.size() + " double\n");
    for (int v = 0; v < vertices.size(); v++) {
      write(new double[] {vertices.x(v), vertices.y(v), 0}, out);
    }
    out.writeBytes("\nCELLS " + mesh.cells() + " " + cells.capacity() + "\n");
    write(cells.array(), out);
    out.writeBytes("\nCELL_TYPES " + mesh.cells() + "\n");
    write(types.array(), out);
    out.writeBytes(
        "\nPOINT_DATA "
            + vertices.size()
            + "\nSCALARS temperature double 1\nLOOKUP_TABLE default\n");
    for (int v = 0; v < vertices.size(); v++) {
      out.writeDouble(vertices.value(v));
    }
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

  private static void write(int[] values, DataOutputStream out) throws IOException {
    for (int value : values) {
      out.writeInt(value);
    }
  }

  private static void write(double[] values, DataOutputStream out) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
  }
}
