package org.isoblade.report.drawing;

import java.util.List;
import java.util.function.Supplier;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Point;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Figure;
import org.isoblade.report.model.SectionPicture;
import org.locationtech.jts.geom.Envelope;

/** A figure laid out in pixels, with y downward, ready for {@link Svg} or {@link Png}. */
public final class Drawing {
  /** A colour that is not painted. */
  static final int NONE = -1;

  /** Later marks lie on top. Colours are 0xRRGGBB. */
  sealed interface Mark {}

  /** Rings are filled by the even-odd rule. */
  record Path(List<List<Point>> lines, boolean closed, int fill, Pen pen) implements Mark {
    static Path line(Pen pen, Point... points) {
      return new Path(List.of(List.of(points)), false, NONE, pen);
    }

    Path moved(Point by) {
      return new Path(
          lines.stream().map(line -> line.stream().map(by::plus).toList()).toList(),
          closed,
          fill,
          pen);
    }

    static Path box(Envelope box, int fill, Pen pen) {
      List<Point> corners =
          List.of(
              new Point(box.getMinX(), box.getMinY()),
              new Point(box.getMaxX(), box.getMinY()),
              new Point(box.getMaxX(), box.getMaxY()),
              new Point(box.getMinX(), box.getMaxY()));
      return new Path(List.of(corners), true, fill, pen);
    }
  }

  /** How a line is drawn. */
  record Pen(int color, double width, boolean dashed) {
    static final Pen NO = new Pen(NONE, 0, false);

    Pen(int color, double width) {
      this(color, width, false);
    }
  }

  /**
   * One line of text.
   *
   * @param at on the line through the middle of its digits
   * @param anchor how much of its width lies before {@code at}: 0, 0.5 or 1
   * @param angle clockwise, in radians
   * @param halo the colour of a rim that parts it from what lies below
   */
  record Label(String text, Point at, double size, double anchor, double angle, int color, int halo)
      implements Mark {
    Label(String text, Point at, double size, double anchor) {
      this(text, at, size, anchor, 0, Colors.INK, NONE);
    }

    /** From the middle of the digits down to the baseline. */
    double drop() {
      return 0.35 * size;
    }
  }

  /** Marks about their own origin, which keep their size when the page zooms. */
  record Pin(Point at, List<Mark> marks) implements Mark {}

  /** Marks that the page's script finds by their role. */
  record RoleGroup(String role, List<Mark> marks) implements Mark {}

  /**
   * The field's bands and lines, which are the bulk of a page. A narrow drawing holds those of its
   * wide one, scaled and then shifted, so that the page need write them only once.
   */
  record FieldLayer(List<Mark> marks, double scale, Point shift) implements Mark {}

  /** The part that zooms. The point p, in metres, lies at origin + scale (p.x, -p.y). */
  record Viewport(Envelope frame, Point origin, double scale, List<Mark> marks) implements Mark {}

  /** One figure in both layouts. The narrow one is made when it is asked for. */
  public record Pair(Drawing wide, Supplier<Drawing> narrow) {
    public static Pair of(Figure figure, UnitSystem units) {
      if (figure instanceof Chart chart) {
        return new Pair(
            ChartPlot.draw(chart, units, Layout.WIDE),
            () -> ChartPlot.draw(chart, units, Layout.NARROW));
      }
      return SectionPlot.draw((SectionPicture) figure, units);
    }
  }

  final String title;
  final int width;
  final int height;
  final List<Mark> marks;

  Drawing(String title, double width, double height, List<Mark> marks) {
    this.title = title;
    this.width = (int) Math.ceil(width);
    this.height = (int) Math.ceil(height);
    this.marks = List.copyOf(marks);
  }

  /** In the wide layout. */
  public static Drawing of(Figure figure, UnitSystem units) {
    return Pair.of(figure, units).wide();
  }

  public int width() {
    return width;
  }
}
