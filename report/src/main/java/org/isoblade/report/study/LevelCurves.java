package org.isoblade.report.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** The contours of values on a rectangular grid, by marching squares. */
final class LevelCurves {

  private final double[] xs;
  private final double[] ys;
  private final double[][] values;

  /** {@code values[i][j]} lies at {@code (xs[i], ys[j])}. No curve enters a cell with a NaN. */
  LevelCurves(double[] xs, double[] ys, double[][] values) {
    this.xs = xs;
    this.ys = ys;
    this.values = values;
  }

  /** Each connected piece of one contour. */
  List<List<Point>> at(double level) {
    LineMerger merger = new LineMerger();
    for (int i = 0; i + 1 < xs.length; i++) {
      for (int j = 0; j + 1 < ys.length; j++) {
        List<Coordinate> ends = crossings(i, j, level);
        for (int k = 0; k < ends.size(); k += 2) {
          merger.add(
              Geometries.FACTORY.createLineString(new Coordinate[] {ends.get(k), ends.get(k + 1)}));
        }
      }
    }
    List<List<Point>> pieces = new ArrayList<>();
    for (Object line : (Collection<?>) merger.getMergedLineStrings()) {
      pieces.add(Geometries.points((LineString) line));
    }
    return pieces;
  }

  /** Where the level crosses a cell's sides, in the pairs that are to be joined. */
  private List<Coordinate> crossings(int i, int j, double level) {
    double middle = (values[i][j] + values[i + 1][j] + values[i][j + 1] + values[i + 1][j + 1]) / 4;
    List<Coordinate> ends = new ArrayList<>();
    if (Double.isFinite(middle)) {
      cross(ends, i, j, i + 1, j, level);
      cross(ends, i + 1, j, i + 1, j + 1, level);
      cross(ends, i, j + 1, i + 1, j + 1, level);
      cross(ends, i, j, i, j + 1, level);
    }
    // At a saddle, the two corners that lie on the other side of the level from the middle are
    // the ones to be cut off.
    if (ends.size() == 4 && (values[i][j] < level) != (middle < level)) {
      ends.add(ends.remove(0));
    }
    return ends;
  }

  /** Both cells beside a side pass its ends in this order, so their crossings are identical. */
  private void cross(List<Coordinate> ends, int i, int j, int nextI, int nextJ, double level) {
    double from = values[i][j];
    double to = values[nextI][nextJ];
    if ((from < level) != (to < level)) {
      double share = (level - from) / (to - from);
      ends.add(
          new Coordinate(
              share == 1 ? xs[nextI] : xs[i] + share * (xs[nextI] - xs[i]),
              share == 1 ? ys[nextJ] : ys[j] + share * (ys[nextJ] - ys[j])));
    }
  }
}
