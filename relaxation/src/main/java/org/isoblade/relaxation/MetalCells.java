package org.isoblade.relaxation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Lattice;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.field.FieldReader;
import org.isoblade.relaxation.linear.ParallelLoop;
import org.jspecify.annotations.Nullable;

/** A value at each vertex of a grid's cells, such as a field's temperature. */
final class MetalCells {
  /** Reading a place costs as much as relaxing about so many nodes. */
  private static final long COST = 50;

  private static final int SAMPLED_NODES = 500;

  final Grid grid;

  /** At the corners of the full cells, by node. */
  private final double[] atNodes;

  /** At the vertices of the cut cells. */
  private final double[] atVertices;

  private interface AtNode {
    double at(int node, Point place);
  }

  private interface AtVertex {
    double at(int cell, int vertex, Point place);
  }

  private MetalCells(Grid grid, AtNode ofNode, AtVertex ofVertex) {
    this.grid = grid;
    Lattice nodes = grid.nodes();
    atNodes = new double[nodes.size()];
    ParallelLoop.forEach(
        work(nodes.size()),
        nodes.rows(),
        (from, to) -> {
          for (int row = from; row < to; row++) {
            for (int node = nodes.start(row); node < nodes.start(row + 1); node++) {
              if (grid.fullCorners(node) != 0) {
                atNodes[node] = ofNode.at(node, new Point(grid.x(nodes.column(node)), grid.y(row)));
              }
            }
          }
        });
    atVertices = readOnce(grid, ofVertex);
  }

  /** The field's temperatures, on any grid of its section. */
  static MetalCells of(FieldReader field, Grid grid) {
    return new MetalCells(grid, (node, place) -> field.at(place), atVertices(field, grid));
  }

  /** Quicker: it takes the solve's own values at nodes that are a cell or more from the walls. */
  static MetalCells onOwnGrid(TemperatureField field) {
    Grid grid = field.grid();
    FieldReader reader = field.multipole();
    AtNode ofNode =
        (node, place) ->
            Integer.bitCount(grid.fullCorners(node)) == 4 ? field.atNode(node) : reader.at(place);
    return new MetalCells(grid, ofNode, atVertices(reader, grid));
  }

  private static AtVertex atVertices(FieldReader field, Grid grid) {
    return (cell, v, place) -> isOnAWall(grid, cell, v) ? field.onWallNear(place) : field.at(place);
  }

  MetalCells mapped(Isotherms.Quantity quantity) {
    return new MetalCells(
        grid,
        (node, place) -> quantity.at(place.x(), place.y(), atNodes[node]),
        (cell, v, place) -> quantity.at(place.x(), place.y(), atVertices[v]));
  }

  /** Between two fields of one section: in a grid's cut cells, and at a sample of its nodes. */
  static double largestDifference(FieldReader coarse, FieldReader fine, Grid grid) {
    AtVertex one = atVertices(coarse, grid);
    AtVertex other = atVertices(fine, grid);
    AtVertex difference =
        (cell, v, place) -> Math.abs(one.at(cell, v, place) - other.at(cell, v, place));
    double largest = 0;
    for (double value : readOnce(grid, difference)) {
      largest = Math.max(largest, value);
    }
    Lattice nodes = grid.nodes();
    for (int node = 0, row = 0; node < nodes.size(); node += 1 + nodes.size() / SAMPLED_NODES) {
      while (nodes.start(row + 1) <= node) {
        row++;
      }
      if (grid.fullCorners(node) != 0) {
        Point place = new Point(grid.x(nodes.column(node)), grid.y(row));
        largest = Math.max(largest, Math.abs(coarse.at(place) - fine.at(place)));
      }
    }
    return largest;
  }

  /** The most by which a straight line along a cut cell's edge misses the field. */
  static double largestInterpolationError(FieldReader field, Grid grid) {
    CutCells cells = grid.cutCells();
    double[] ends = readOnce(grid, (cell, v, place) -> field.at(place));
    return largest(
        grid,
        (cell, v, place) -> {
          int next = v + 1 < cells.firstVertex(cell + 1) ? v + 1 : cells.firstVertex(cell);
          double middle = field.at(place.toward(place(grid, cell, next), 0.5));
          return Math.abs((ends[v] + ends[next]) / 2 - middle);
        });
  }

  /** A value for each vertex of the cut cells. Up to four cells share a place, and one reads it. */
  private static double[] readOnce(Grid grid, AtVertex value) {
    CutCells cells = grid.cutCells();
    int[] readers = new int[cells.firstVertex(cells.size())];
    Map<Point, Integer> first = new HashMap<>(readers.length);
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int v = cells.firstVertex(cell); v < cells.firstVertex(cell + 1); v++) {
        Integer earlier = first.putIfAbsent(place(grid, cell, v), v);
        readers[v] = earlier == null ? v : earlier;
      }
    }
    double[] values = new double[readers.length];
    ParallelLoop.forEach(
        work(values.length),
        cells.size(),
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            for (int v = cells.firstVertex(cell); v < cells.firstVertex(cell + 1); v++) {
              if (readers[v] == v) {
                values[v] = value.at(cell, v, place(grid, cell, v));
              }
            }
          }
        });
    for (int v = 0; v < values.length; v++) {
      values[v] = values[readers[v]];
    }
    return values;
  }

  private static double largest(Grid grid, AtVertex value) {
    CutCells cells = grid.cutCells();
    return ParallelLoop.max(
        work(cells.firstVertex(cells.size())),
        cells.size(),
        (from, to) -> {
          double largest = 0;
          for (int cell = from; cell < to; cell++) {
            for (int v = cells.firstVertex(cell); v < cells.firstVertex(cell + 1); v++) {
              largest = Math.max(largest, value.at(cell, v, place(grid, cell, v)));
            }
          }
          return largest;
        });
  }

  private static int work(int places) {
    return (int) Math.min(1 << 22, COST * places);
  }

  private static boolean isOnAWall(Grid grid, int cell, int vertex) {
    CutCells cells = grid.cutCells();
    int before = vertex > cells.firstVertex(cell) ? vertex - 1 : cells.firstVertex(cell + 1) - 1;
    return cells.wallFollows(vertex) || cells.wallFollows(before);
  }

  private static Point place(Grid grid, int cell, int vertex) {
    CutCells cells = grid.cutCells();
    return new Point(
        grid.x(cells.column(cell) + cells.vertexX(vertex)),
        grid.y(cells.row(cell) + cells.vertexY(vertex)));
  }

  /** The full cells, then the cut ones. */
  void forEach(Consumer<MetalCell> visitor) {
    visit(null, visitor);
  }

  /** The same for a visitor that keeps no cell, so that one object can stand for all full ones. */
  void scan(Consumer<MetalCell> visitor) {
    visit(new MetalCell(4), visitor);
  }

  private void visit(@Nullable MetalCell reused, Consumer<MetalCell> visitor) {
    Lattice nodes = grid.nodes();
    for (int row = 0; row < nodes.rows(); row++) {
      int above = nodes.start(row + 1);
      for (int node = nodes.start(row); node < nodes.start(row + 1); node++) {
        if ((grid.fullCorners(node) & 1) == 1) {
          int column = nodes.column(node);
          above = nodes.seek(above, nodes.size(), column);
          MetalCell cell = reused == null ? new MetalCell(4) : reused;
          cell.x[0] = cell.x[3] = grid.x(column);
          cell.x[1] = cell.x[2] = grid.x(column + 1);
          cell.y[0] = cell.y[1] = grid.y(row);
          cell.y[2] = cell.y[3] = grid.y(row + 1);
          cell.temperature[0] = atNodes[node];
          cell.temperature[1] = atNodes[nodes.seek(node, above, column + 1)];
          cell.temperature[2] = atNodes[nodes.seek(above, nodes.size(), column + 1)];
          cell.temperature[3] = atNodes[above];
          visitor.accept(cell);
        }
      }
    }
    for (int cell = 0; cell < grid.cutCells().size(); cell++) {
      visitor.accept(cutCell(cell));
    }
  }

  private MetalCell cutCell(int index) {
    CutCells cells = grid.cutCells();
    int first = cells.firstVertex(index);
    MetalCell cell = new MetalCell(cells.firstVertex(index + 1) - first);
    for (int v = 0; v < cell.size(); v++) {
      Point place = place(grid, index, first + v);
      cell.x[v] = place.x();
      cell.y[v] = place.y();
      cell.temperature[v] = atVertices[first + v];
      cell.wallFollows[v] = cells.wallFollows(first + v);
    }
    return cell;
  }
}
