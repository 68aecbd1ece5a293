package org.isoblade.report.drawing;

import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.FieldLayer;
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
  private final Layout layout;

  /**
   * Whether text is held to the width that it was laid out for, in a browser that has only a wider
   * font. A file's text is not, since it could then not be edited.
   */
  private final boolean onPage;

  private Svg(String id, Layout layout, boolean onPage) {
    this.onPage = onPage;
    this.id = id;
    this.layout = layout;
  }

  public static String document(Drawing drawing) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + new Svg("figure", Layout.WIDE, false).element(drawing);
  }

  /**
   * Two svg elements, of the classes wide and narrow, of which a page shows one. The id must be one
   * that no other figure on the page has.
   */
  public static String elements(Drawing.Pair pair, String id) {
    return new Svg(id, Layout.WIDE, true).element(pair.wide())
        + new Svg(id, Layout.NARROW, true).element(pair.narrow().get());
  }

  private String element(Drawing drawing) {
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    attribute("class", layout == Layout.WIDE ? "wide" : "narrow");
    attribute("aria-label", escaped(drawing.title));
    attribute("width", drawing.width).attribute("height", drawing.height);
    attribute("viewBox", "0 0 " + drawing.width + " " + drawing.height);
    out.append(" font-family=\"Arial, 'Liberation Sans', Helvetica, sans-serif\"");
    out.append(" fill-rule=\"evenodd\" stroke-linejoin=\"round\">\n");
    path(Path.box(new Envelope(0, drawing.width, 0, drawing.height), Colors.PAPER, Drawing.Pen.NO));
    marks(drawing.marks);
    return out.append("</svg>\n").toString();
  }

  /** Text that means itself in XML and HTML, in an element or between double quotes. */
  public static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\n', '\t' -> safe.append(c);
        default -> safe.append(c < ' ' || c == 0xfffe || c == 0xffff ? ' ' : c);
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
      } else if (mark instanceof FieldLayer field) {
        field(field);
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

  private void field(FieldLayer field) {
    if (layout == Layout.WIDE) {
      out.append("<g class=\"field\" id=\"").append(id).append("-field\">");
      marks(field.marks());
      out.append("</g>\n");
    } else {
      out.append("<use href=\"#").append(id).append("-field\" transform=\"");
      translate(field.shift());
      out.append(" scale(").append(field.scale()).append(")\"/>\n");
    }
  }

  private void viewport(Viewport viewport) {
    String clip = id + "-frame-" + layout;
    Envelope frame = viewport.frame();
    out.append("<clipPath id=\"").append(clip).append("\"><rect");
    attribute("x", frame.getMinX()).attribute("y", frame.getMinY());
    attribute("width", frame.getWidth()).attribute("height", frame.getHeight());
    out.append("/></clipPath>\n<g clip-path=\"url(#").append(clip).append(")\"");
    attribute(
        "data-map", viewport.origin().x() + " " + viewport.origin().y() + " " + viewport.scale());
    out.append('>');
    group("zoom", viewport.marks());
    out.append("</g>\n");
  }

  private void path(Path path) {
    if (path.lines().isEmpty()) {
      return;
    }
    out.append("<path d=\"");
    for (List<Point> line : path.lines()) {
      out.append(PathData.of(line, path.closed()));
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
      if (onPage) {
        attribute("textLength", Typeface.width(label.text(), label.size()));
        attribute("lengthAdjust", "spacingAndGlyphs");
      }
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
    return out.append(PathData.hundredths(count));
  }

  private static String color(int rgb) {
    return rgb == Drawing.NONE ? "none" : "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }
}
