package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.Findings;
import org.isoblade.profiles.recognition.Plane;
import org.isoblade.profiles.recognition.Point3;

/** Finds the plane of a drawing's section. Its curves may lie at several heights above it. */
final class DrawingPlane {
  private DrawingPlane() {}

  static Plane of(List<Curve> curves, Findings findings) {
    List<Point3> all = new ArrayList<>();
    curves.forEach(curve -> all.addAll(curve.points()));
    if (!all.stream().allMatch(p -> p.length() < 1e12)) {
      throw new InputException(
          "the drawing reaches farther than any blade; check the scales of its blocks");
    }
    double extent = Point3.extent(all);
    List<Curve> fewest = across(Plane.XY, curves, extent);
    if (fewest.isEmpty()) {
      return Plane.XY;
    }
    String name = "the xy plane";
    List<Plane> others = List.of(Plane.XZ, Plane.YZ, Plane.through(all));
    for (int i = 0; i < others.size(); i++) {
      Plane plane = others.get(i);
      List<Curve> astray = across(plane, curves, extent);
      String own =
          i == 2
              ? "a plane tilted by " + Figures.of(Math.toDegrees(plane.tilt()), 3) + " degrees"
              : i == 0 ? "the xz plane" : "the yz plane";
      if (astray.isEmpty()) {
        findings.warn(
            "the section lies in "
                + own
                + (i == 2 ? ", and was turned flat" : ", whose two axes are read as x and y"));
        return plane;
      }
      if (astray.size() < fewest.size()) {
        fewest = astray;
        name = own;
      }
    }
    throw fewest
        .get(0)
        .entity()
        .fault(
            "does not lie in "
                + name
                + "; export the section as a flat sketch, or choose its layer");
  }

  private static List<Curve> across(Plane plane, List<Curve> curves, double extent) {
    List<Curve> across = new ArrayList<>();
    for (Curve curve : curves) {
      if (plane.depth(curve.points()) > 1e-5 * extent && !plane.holds(curve.points())) {
        across.add(curve);
      }
    }
    return across;
  }
}
