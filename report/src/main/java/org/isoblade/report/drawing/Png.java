package org.isoblade.report.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.isoblade.profiles.Point;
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

  private Png() {}

  public static void write(Drawing drawing, OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(
            DOTS_PER_PIXEL * drawing.width,
            DOTS_PER_PIXEL * drawing.height,
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.scale(DOTS_PER_PIXEL, DOTS_PER_PIXEL);
    paint(g, drawing.marks);
    g.dispose();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  private static void paint(Graphics2D g, List<Mark> marks) {
    for (Mark mark : marks) {
      if (mark instanceof Path path) {
        paint(g, shape(path), path.fill(), path.pen());
      } else if (mark instanceof Label label) {
        Shape letters = shape(label);
        paint(g, letters, Drawing.NONE, new Pen(label.halo(), HALO));
        paint(g, letters, label.color(), Pen.NO);
      } else if (mark instanceof Pin pin) {
        g.translate(pin.at().x(), pin.at().y());
        paint(g, pin.marks());
        g.translate(-pin.at().x(), -pin.at().y());
      } else if (mark instanceof RoleGroup group) {
        paint(g, group.marks());
      } else if (mark instanceof FieldLayer field) {
        AffineTransform before = g.getTransform();
        g.translate(field.shift().x(), field.shift().y());
        g.scale(field.scale(), field.scale());
        paint(g, field.marks());
        g.setTransform(before);
      } else if (mark instanceof Viewport viewport) {
        Envelope frame = viewport.frame();
        g.setClip(
            new Rectangle2D.Double(
                frame.getMinX(), frame.getMinY(), frame.getWidth(), frame.getHeight()));
        paint(g, viewport.marks());
        g.setClip(null);
      }
    }
  }

  private static void paint(Graphics2D g, Shape shape, int fill, Pen pen) {
    if (fill != Drawing.NONE) {
      g.setColor(new Color(fill));
      g.fill(shape);
    }
    if (pen.color() != Drawing.NONE) {
      float[] dashes = pen.dashed() ? new float[] {6, 4} : null;
      g.setColor(new Color(pen.color()));
      g.setStroke(
          new BasicStroke(
              (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
      g.draw(shape);
    }
  }

  private static Shape shape(Path path) {
    Path2D.Double shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Point> line : path.lines()) {
      if (!line.isEmpty()) {
        shape.moveTo(line.get(0).x(), line.get(0).y());
        line.subList(1, line.size()).forEach(p -> shape.lineTo(p.x(), p.y()));
        if (path.closed()) {
          shape.closePath();
        }
      }
    }
    return shape;
  }

  private static Shape shape(Label label) {
    AffineTransform place = AffineTransform.getTranslateInstance(label.at().x(), label.at().y());
    place.rotate(label.angle());
    place.translate(-label.anchor() * Typeface.width(label.text(), label.size()), label.drop());
    return place.createTransformedShape(Typeface.outline(label.text(), label.size()));
  }
}
