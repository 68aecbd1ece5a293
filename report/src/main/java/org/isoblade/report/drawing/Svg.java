package org.isoblade.report.drawing;

import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.Label;
import org.isoblade.report.drawing.Drawing.Mark;
import org.isoblade.report.drawing.Drawing.Path;
import org.isoblade.report.drawing.Drawing.Pin;
import org.isoblade.report.drawing.Drawing.RoleGroup;
import org.isoblade.report.drawing.Drawing.Viewport;
import org.locationtech.jts.geom.Envelope;

/** A drawing as SVG. Text stays text, so that it can be searched and edited. */
public final class Svg {
  private final StringBuilder out = new StringBuilder();
  private final String id;

  private Svg(String id) {
    this.id = id;
  }

  public static String document(Drawing drawing) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element(drawing, "frame");
  }

  /** The svg element alone. The id must be one that nothing else on its page has. */
  public static String element(Drawing drawing, String id) {
    Svg svg = new Svg(id);
    StringBuilder out = svg.out;
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    svg.attribute("aria-label", escaped(drawing.title));
    svg.attribute("width", drawing.width).attribute("height", drawing.height);
    svg.attribute("viewBox", "0 0 " + drawing.width + " " + drawing.height);
    out.append(" font-family=\"Arial, 'Liberation Sans', Helvetica, sans-serif\"");
    out.append(" fill-rule=\"evenodd\" stroke-linejoin=\"round\">\n");
    svg.path(
        Path.box(new Envelope(0, drawing.width, 0, drawing.height), Colors.PAPER, Drawing.Pen.NO));
    svg.marks(drawing.marks);
    return out.append("</svg>\n").toString();
  }

  /** Text that means itself in XML and HTML, in an element or between double quotes. */
  public static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\n', '\t' -> safe.append((char) c);
        default -> safe.appendCodePoint(c < ' ' || c == 0xfffe || c == 0xffff ? ' ' : c);
      }
    }
    return safe.toString();
  }

  private void marks(List<Mark> marks) {
    for (Mark mark : marks) {
      if (mark instanceof Path path) {
        path(path);
      } else if (mark instanceof Label label) {
        label(label);
      } else if (mark instanceof Pin pin) {
        out.append("<g transform=\"");
        translate(pin.at());
        out.append("\">");
        group("pin", pin.marks());
        out.append("</g>\n");
      } else if (mark instanceof RoleGroup group) {
        group(group.role(), group.marks());
      } else if (mark instanceof Viewport viewport) {
        viewport(viewport);
      }
    }
  }

  private void group(String role, List<Mark> marks) {
    out.append("<g class=\"").append(role).append("\">");
    marks(marks);
    out.append("</g>");
  }

  private void viewport(Viewport viewport) {
    Envelope frame = viewport.frame();
    out.append("<clipPath id=\"").append(id).append("\"><rect");
    attribute("x", frame.getMinX()).attribute("y", frame.getMinY());
    attribute("width", frame.getWidth()).attribute("height", frame.getHeight());
    out.append("/></clipPath>\n<g clip-path=\"url(#").append(id).append(")\"");
    attribute(
        "data-map", viewport.origin().x() + " " + viewport.origin().y() + " " + viewport.scale());
    out.append('>');
    group("zoom", viewport.marks());
    out.append("</g>\n");
  }

  /** In steps between points rounded to a hundredth of a pixel, which halves the size. */
  private void path(Path path) {
    if (path.lines().isEmpty()) {
      return;
    }
    out.append("<path d=\"");
    for (List<Point> line : path.lines()) {
      long x = 0;
      long y = 0;
      for (int i = 0; i < line.size(); i++) {
        long dx = Math.round(100 * line.get(i).x()) - x;
        long dy = Math.round(100 * line.get(i).y()) - y;
        out.append(i == 0 ? 'M' : i == 1 ? 'l' : ' ');
        hundredths(dx).append(' ');
        hundredths(dy);
        x += dx;
        y += dy;
      }
      out.append(path.closed() && !line.isEmpty() ? "z" : "");
    }
    out.append('"');
    attribute("fill", color(path.fill()));
    if (path.pen().color() != Drawing.NONE) {
      attribute("stroke", color(path.pen().color())).attribute("stroke-width", path.pen().width());
      out.append(path.pen().dashed() ? " stroke-dasharray=\"6 4\"" : "");
    }
    out.append("/>\n");
  }

  /** The halo is a second text below the first, since not every editor knows paint-order. */
  private void label(Label label) {
    for (int pass = label.halo() == Drawing.NONE ? 1 : 0; pass < 2; pass++) {
      out.append("<text transform=\"");
      translate(label.at());
      if (label.angle() != 0) {
        out.append(" rotate(").append(Math.round(Math.toDegrees(label.angle()))).append(')');
      }
      out.append('"');
      attribute("y", label.drop()).attribute("font-size", label.size());
      if (label.anchor() > 0) {
        attribute("text-anchor", label.anchor() < 1 ? "middle" : "end");
      }
      attribute("fill", color(pass == 0 ? label.halo() : label.color()));
      if (pass == 0) {
        attribute("stroke", color(label.halo())).attribute("stroke-width", Png.HALO);
      }
      out.append('>').append(escaped(label.text())).append("</text>\n");
    }
  }

  private void translate(Point to) {
    out.append("translate(");
    hundredths(Math.round(100 * to.x())).append(' ');
    hundredths(Math.round(100 * to.y())).append(')');
  }

  private Svg attribute(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
    return this;
  }

  private Svg attribute(String name, double value) {
    out.append(' ').append(name).append("=\"");
    hundredths(Math.round(100 * value)).append('"');
    return this;
  }

  private StringBuilder hundredths(long count) {
    long size = Math.abs(count);
    out.append(count < 0 ? "-" : "").append(size / 100);
    return size % 100 == 0 ? out : out.append('.').append(size / 10 % 10).append(size % 10);
  }

  private static String color(int rgb) {
    return rgb == Drawing.NONE ? "none" : "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }
}
