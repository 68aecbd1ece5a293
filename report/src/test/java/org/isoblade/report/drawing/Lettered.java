package org.isoblade.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A label of a finished drawing, with the box round its glyphs. It is measured by JTS from the
 * outlines that a PNG paints, and owes nothing to the code that placed it.
 *
 * @param role that of the group which holds it, or empty
 */
record Lettered(String role, String text, Geometry ink) {
  static final GeometryFactory SHAPES = new GeometryFactory();

  static List<Lettered> in(Drawing drawing) {
    List<Lettered> found = new ArrayList<>();
    collect(drawing.marks, "", new Point(0, 0), found);
    return found;
  }

  private static void collect(
      List<Drawing.Mark> marks, String role, Point origin, List<Lettered> found) {
    for (Drawing.Mark mark : marks) {
      if (mark instanceof Drawing.Label label) {
        Envelope box = new Envelope();
        for (double[] ring : Typeface.rings(label.text(), label.size(), new AffineTransform())) {
          for (int at = 0; at < ring.length; at += 2) {
            box.expandToInclude(ring[at], ring[at + 1]);
          }
        }
        Geometry glyphs = SHAPES.toGeometry(box);
        Point at = origin.plus(label.at());
        AffineTransformation place =
            AffineTransformation.translationInstance(
                    -label.anchor() * Typeface.width(label.text(), label.size()), label.drop())
                .rotate(label.angle())
                .translate(at.x(), at.y());
        found.add(new Lettered(role, label.text(), place.transform(glyphs)));
      } else if (mark instanceof Drawing.Pin pin) {
        collect(pin.marks(), role, origin.plus(pin.at()), found);
      } else if (mark instanceof Drawing.RoleGroup group) {
        collect(group.marks(), group.role(), origin, found);
      } else if (mark instanceof Drawing.Viewport viewport) {
        collect(viewport.marks(), role, origin, found);
      }
    }
  }

  /** No label touches another, or runs off the drawing. */
  static void assertLegible(Drawing drawing) {
    List<Lettered> labels = in(drawing);
    Envelope sheet = new Envelope(0, drawing.width, 0, drawing.height);
    assertThat(labels)
        .isNotEmpty()
        .allMatch(label -> sheet.contains(label.ink().getEnvelopeInternal()));
    for (int i = 0; i < labels.size(); i++) {
      Lettered label = labels.get(i);
      assertThat(labels.subList(0, i))
          .as("labels under %s", label)
          .noneMatch(other -> other.ink().intersects(label.ink()));
    }
  }
}
