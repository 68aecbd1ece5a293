package org.isoblade.report.drawing;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Canvas.Rule;
import org.isoblade.report.drawing.Drawing.FieldLayer;
import org.isoblade.report.drawing.Drawing.Label;
import org.isoblade.report.drawing.Drawing.Mark;
import org.isoblade.report.drawing.Drawing.Path;
import org.isoblade.report.drawing.Drawing.Pen;
import org.isoblade.report.drawing.Drawing.Pin;
import org.isoblade.report.drawing.Drawing.RoleGroup;
import org.isoblade.report.drawing.Drawing.Viewport;
import org.locationtech.jts.geom.Envelope;

/** A drawing as PNG. Text is painted as outlines, so no font need be installed. */
public final class Png {
  /** The width of the pen that draws a label's halo. */
  static final double HALO = 3;

  /** Over 300 dots an inch at the width of a journal's column. */
  private static final int DOTS_PER_PIXEL = 2;

  private static final double DASH = 6;
  private static final double GAP = 4;

  private final Canvas canvas;

  /** From pixels to dots. It shifts and scales, and does not turn. */
  private final AffineTransform place;

  private Png(Canvas canvas, AffineTransform place) {
    this.canvas = canvas;
    this.place = place;
  }

  public static void write(Drawing drawing, OutputStream out) throws IOException {
    Canvas canvas = new Canvas(DOTS_PER_PIXEL * drawing.width, DOTS_PER_PIXEL * drawing.height);
    new Png(canvas, AffineTransform.getScaleInstance(DOTS_PER_PIXEL, DOTS_PER_PIXEL))
        .paint(drawing.marks);
    canvas.writePng(out);
  }

  private void paint(List<Mark> marks) {
    for (Mark mark : marks) {
      if (mark instanceof Path path) {
        paint(path);
      } else if (mark instanceof Label label) {
        paint(label);
      } else if (mark instanceof Pin pin) {
        within(pin.at(), 1).paint(pin.marks());
      } else if (mark instanceof RoleGroup group) {
        paint(group.marks());
      } else if (mark instanceof FieldLayer field) {
        within(field.shift(), field.scale()).paint(field.marks());
      } else if (mark instanceof Viewport viewport) {
        Envelope frame = viewport.frame();
        double[] box = {frame.getMinX(), frame.getMinY(), frame.getMaxX(), frame.getMaxY()};
        place.transform(box, 0, box, 0, 2);
        new Png(canvas.clipped(box[0], box[1], box[2], box[3]), place).paint(viewport.marks());
      }
    }
  }

  private Png within(Point shift, double scale) {
    AffineTransform inner = new AffineTransform(place);
    inner.translate(shift.x(), shift.y());
    inner.scale(scale, scale);
    return new Png(canvas, inner);
  }

  private void paint(Path path) {
    List<double[]> lines = new ArrayList<>();
    for (List<Point> line : path.lines()) {
      double[] xy = Polylines.flat(line);
      place.transform(xy, 0, xy, 0, line.size());
      lines.add(xy);
    }
    if (path.fill() != Drawing.NONE) {
      canvas.fill(lines, Rule.EVEN_ODD, path.fill());
    }
    stroke(lines, path.closed(), path.pen());
  }

  private void paint(Label label) {
    AffineTransform start = new AffineTransform(place);
    start.translate(label.at().x(), label.at().y());
    start.rotate(label.angle());
    start.translate(-label.anchor() * Typeface.width(label.text(), label.size()), label.drop());
    List<double[]> letters = Typeface.rings(label.text(), label.size(), start);
    stroke(letters, true, new Pen(label.halo(), HALO));
    canvas.fill(letters, Rule.NON_ZERO, label.color());
  }

  private void stroke(List<double[]> lines, boolean closed, Pen pen) {
    if (pen.color() == Drawing.NONE) {
      return;
    }
    double scale = place.getScaleX();
    Stroke stroke = new Stroke(scale * pen.width());
    for (double[] line : lines) {
      if (pen.dashed()) {
        stroke.addDashed(line, closed, scale * DASH, scale * GAP);
      } else {
        stroke.add(line, closed);
      }
    }
    canvas.fill(stroke.rings(), Rule.NON_ZERO, pen.color());
  }
}
