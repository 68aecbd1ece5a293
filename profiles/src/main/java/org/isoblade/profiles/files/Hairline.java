package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Ring;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Mends a wall whose sides overlap by a hair, as rounded coordinates do at a sharp edge. */
public final class Hairline {
  /** What is cut off may have this share of the area, and of the extent as its mean width, */
  private static final double SLIVER = 1e-3;

  /** and reach this share of the extent beyond the wall. */
  private static final double REACH = 0.06;

  private Hairline() {}

  /** The polygon through the points, mended if need be. A real crossing is an error. */
  public static Polygon polygon(List<Point> points, Findings findings) {
    List<Point> mended = mended(points, findings);
    return Polygon.of(mended.isEmpty() ? points : mended);
  }

  /** The wall without its slivers; none if the crossing is more than a hairline. */
  static List<Point> mended(List<Point> points, Findings findings) {
    Ring ring = Ring.of(points);
    Point crossing = ring.crossing();
    if (crossing == null) {
      return points;
    }
    double extent = ring.bounds().getDiameter();
    if (ring.perimeter() > 8 * extent) {
      return List.of();
    }
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(OverlayNGRobust.union(ring.toJts()));
    Geometry all = polygonizer.getGeometry();
    List<Geometry> faces = new ArrayList<>();
    for (int i = 0; i < all.getNumGeometries(); i++) {
      faces.add(all.getGeometryN(i));
    }
    faces.sort(Comparator.comparingDouble(face -> -face.getArea()));
    if (faces.isEmpty()
        || !(faces.get(0) instanceof org.locationtech.jts.geom.Polygon main)
        || all.getArea() > (1 + SLIVER) * main.getArea()) {
      return List.of();
    }
    Ring mended = Ring.of(Geometries.points(main.getExteriorRing()));
    if (faces.stream()
            .skip(1)
            .anyMatch(face -> 2 * face.getArea() > SLIVER * extent * face.getLength())
        || ring.perimeter() > mended.perimeter() + 4 * REACH * extent
        || points.stream().anyMatch(p -> mended.distance(p) > REACH * extent)) {
      return List.of();
    }
    findings.warn(
        "the wall crosses itself by a hair near "
            + Findings.shown(crossing)
            + "; the sliver was cut off");
    return mended.points();
  }
}
