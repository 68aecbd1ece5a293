package org.isoblade.report.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.isoblade.design.Stress;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.MetalCell;
import org.jspecify.annotations.Nullable;

/**
 * Cells as a legacy VTK unstructured grid, binary and in SI: the temperature and any stress at the
 * vertices, which neighbours share, and the heat flux on the cells.
 */
public final class Vtk {
  private static final int POLYGON = 7;
  private static final int QUAD = 9;

  /** So many numbers are turned into bytes at once. */
  private static final int BATCH = 1 << 13;

  private final OutputStream stream;
  private final ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * BATCH);
  private final double[] numbers = new double[BATCH];
  private int waiting;

  private Vtk(OutputStream stream) {
    this.stream = stream;
  }

  public static void write(CellMesh mesh, @Nullable Stress stress, OutputStream stream)
      throws IOException {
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
    Vtk out = new Vtk(stream);
    out.text("# vtk DataFile Version 3.0\nIsoblade section: m, K, W/m2");
    out.text(stress == null ? "\nBINARY\n" : ", Pa\nBINARY\n");
    out.text("DATASET UNSTRUCTURED_GRID\nPOINTS " + vertices.size() + " double\n");
    for (int v = 0; v < vertices.size(); v++) {
      out.vector(vertices.x(v), vertices.y(v));
    }
    out.text("\nCELLS " + mesh.cells() + " " + cells.capacity() + "\n");
    out.integers(cells.array());
    out.text("\nCELL_TYPES " + mesh.cells() + "\n");
    out.integers(types.array());
    out.text(
        "\nPOINT_DATA "
            + vertices.size()
            + "\nSCALARS temperature double 1\nLOOKUP_TABLE default\n");
    for (int v = 0; v < vertices.size(); v++) {
      out.number(vertices.value(v));
    }
    if (stress != null) {
      // Unless told otherwise, VTK's reader skips a second SCALARS, but not a field's arrays.
      out.text("\nFIELD FieldData 1\nstress 1 " + vertices.size() + " double\n");
      for (int v = 0; v < vertices.size(); v++) {
        out.number(stress.at(vertices.x(v), vertices.y(v), vertices.value(v)));
      }
    }
    out.text("\nCELL_DATA " + mesh.cells() + "\nVECTORS heat_flux double\n");
    for (int cell = 0; cell < mesh.cells(); cell++) {
      Point flux = mesh.heatFlux(cell);
      out.vector(flux.x(), flux.y());
    }
    out.text("\n");
  }

  private static boolean isConvexQuad(MetalCell cell) {
    for (int v = 0; v < 4 && cell.size() == 4; v++) {
      int next = (v + 1) % 4;
      int after = (v + 2) % 4;
      if ((cell.x(next) - cell.x(v)) * (cell.y(after) - cell.y(v))
          < (cell.y(next) - cell.y(v)) * (cell.x(after) - cell.x(v))) {
        return false;
      }
    }
    return cell.size() == 4;
  }

  private void text(String text) throws IOException {
    flush();
    stream.write(text.getBytes(US_ASCII));
  }

  private void integers(int[] values) throws IOException {
    for (int from = 0; from < values.length; from += BATCH) {
      int count = Math.min(BATCH, values.length - from);
      bytes.asIntBuffer().put(values, from, count);
      stream.write(bytes.array(), 0, Integer.BYTES * count);
    }
  }

  private void vector(double x, double y) throws IOException {
    number(x);
    number(y);
    number(0);
  }

  private void number(double value) throws IOException {
    if (waiting == BATCH) {
      flush();
    }
    numbers[waiting++] = value;
  }

  private void flush() throws IOException {
    bytes.asDoubleBuffer().put(numbers, 0, waiting);
    stream.write(bytes.array(), 0, Double.BYTES * waiting);
    waiting = 0;
  }
}
