package org.isoblade.profiles.generators;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A hollow blade: a wall of one thickness, and ribs square to the mean line.
 *
 * @param ribs where their middles cross the mean line, as fractions of it from the leading edge
 * @param fillet the radius of the cavities' corners; 0 leaves them sharp
 * @param end the fraction behind which the blade is solid; 1 for as far as the wall allows
 */
public record Shell(
    double wall, List<Double> ribs, double ribThickness, double fillet, double end) {
  public Shell {
    ribs = ribs.stream().sorted().toList();
    if (!(wall > 0 && fillet >= 0 && (ribs.isEmpty() || ribThickness > 0))) {
      throw new InputException("a thickness of the shell is not positive; correct it");
    }
    if (!(end > 0 && end <= 1) || ribs.stream().anyMatch(rib -> !(rib > 0 && rib < end))) {
      throw new InputException(
          "a rib or the shell's end is off the mean line; give fractions between 0 and 1, the ribs before the end");
    }
  }

  /**
   * The cavities, from leading to trailing edge.
   *
   * @param line may be null if there are no ribs and no end
   */
  public List<Shape> cavities(Shape outline, @Nullable MeanLine line) {
    Geometry hollow = offset(Geometries.FACTORY.createPolygon(outline.ring().toJts()), -wall);
    if (hollow.isEmpty()) {
      throw new InputException("the wall fills the whole blade; make it thinner");
    }
    if (line == null && (end < 1 || !ribs.isEmpty())) {
      throw new InputException(
          "the outline has no mean line for the ribs; give its leading_edge and trailing_edge");
    }
    List<Geometry> pieces = new ArrayList<>();
    if (line != null) {
      for (double rib : ribs) {
        int before = hollow.getNumGeometries();
        hollow = cut(hollow, line, rib, ribThickness);
        if (hollow.getNumGeometries() <= before) {
          throw new InputException(
              "the rib at "
                  + Figures.of(rib)
                  + " divides no cavity; move it to where the blade is hollow, clear of the other ribs");
        }
      }
      hollow = end < 1 ? cut(hollow, line, end, 1e-6 * wall) : hollow;
    }
    for (int i = 0; i < hollow.getNumGeometries(); i++) {
      if (!hollow.isEmpty() && (line == null || fraction(hollow.getGeometryN(i), line) <= end)) {
        pieces.add(hollow.getGeometryN(i));
      }
    }
    if (pieces.isEmpty()) {
      throw new InputException("the shell ends before its cavity starts; move its end back");
    }
    if (line != null) {
      pieces.sort(Comparator.comparingDouble(piece -> fraction(piece, line)));
    }
    return pieces.stream().map(this::rounded).toList();
  }

  private static double fraction(Geometry piece, MeanLine line) {
    return line.distanceOf(Geometries.points(piece.getInteriorPoint()).get(0)) / line.length();
  }

  private static Geometry cut(Geometry hollow, MeanLine line, double fraction, double width) {
    double distance = fraction * line.length();
    Point middle = line.pointAt(distance);
    Point across = line.tangentAt(distance).turned(Math.PI / 2).times(line.thicknessAt(distance));
    Geometry bar =
        Geometries.line(List.of(middle.minus(across), middle.plus(across)))
            .buffer(width / 2, 1, BufferParameters.CAP_FLAT);
    return OverlayNGRobust.overlay(hollow, bar, OverlayNG.DIFFERENCE);
  }

  private Shape rounded(Geometry cavity) {
    Geometry round = fillet > 0 ? offset(offset(cavity, -fillet), fillet) : cavity;
    if (round.isEmpty() || !(round instanceof org.locationtech.jts.geom.Polygon one)) {
      throw new InputException("a cavity is too narrow for the fillet; make the fillet smaller");
    }
    return Polygon.of(Geometries.points(one.getExteriorRing()));
  }

  private static Geometry offset(Geometry shape, double distance) {
    BufferParameters fine = new BufferParameters(30);
    fine.setSimplifyFactor(1e-4);
    return BufferOp.bufferOp(shape, distance, fine);
  }
}
