package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;

/** Turns points in space, whose plane is not along the axes, until they are seen square on. */
final class TiltedPlane {
  private TiltedPlane() {}

  static List<Point> flattened(List<double[]> xyz, double extent, Findings findings) {
    List<Vector3D> points = new ArrayList<>();
    for (int i = 0; i < xyz.get(0).length; i++) {
      points.add(new Vector3D(xyz.get(0)[i], xyz.get(1)[i], xyz.get(2)[i]));
    }
    Vector3D origin = points.get(0);
    Vector3D along = Vector3D.ZERO;
    Vector3D normal = Vector3D.ZERO;
    for (Vector3D p : points) {
      along = p.distance(origin) > along.getNorm() ? p.subtract(origin) : along;
    }
    for (Vector3D p : points) {
      Vector3D cross = along.crossProduct(p.subtract(origin));
      normal = cross.getNorm() > normal.getNorm() ? cross : normal;
    }
    if (!(normal.getNorm() > 1e-100 && extent < 1e12)) {
      throw PointColumns.unclear();
    }
    Vector3D up = normal.normalize().scalarMultiply(normal.getZ() < 0 ? -1 : 1);
    if (points.stream()
        .anyMatch(p -> Math.abs(p.subtract(origin).dotProduct(up)) > PointColumns.FLAT * extent)) {
      throw new InputException(
          "the points do not lie in one plane; export a single flat section or, if the third column is no coordinate, name the columns x and y in a line above the numbers");
    }
    findings.warn(
        "the points lie in a plane tilted by "
            + Figures.of(Math.toDegrees(Vector3D.angle(up, Vector3D.PLUS_K)), 3)
            + " degrees, and were turned flat");
    Rotation flat = new Rotation(up, Vector3D.PLUS_K);
    return points.stream().map(flat::applyTo).map(p -> new Point(p.getX(), p.getY())).toList();
  }
}
