package org.isoblade.design.validation;

import java.util.List;
import org.isoblade.design.Result;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.jspecify.annotations.Nullable;

/** The data of one validation figure, in SI. */
public sealed interface Exhibit {
  /** The name of its files, without the ending. */
  String name();

  String title();

  /** The units in which the source prints its figures. */
  UnitSystem units();

  /** Curves on a pair of axes. */
  record Plot(String name, String title, UnitSystem units, Axis x, Axis y, List<Curve> curves)
      implements Exhibit {}

  record Axis(String label, Dimension dimension, boolean logarithmic) {
    public Axis(String label, Dimension dimension) {
      this(label, dimension, false);
    }
  }

  /** An empty label has no entry in the legend. */
  record Curve(String label, Style style, List<Point> points) {}

  /** How a curve is drawn. The two "beside" styles take the colour of the curve before. */
  enum Style {
    LINE,
    DASHED,
    MARKERS,
    DASHED_BESIDE,
    MARKERS_BESIDE
  }

  /**
   * A section with notes on it.
   *
   * @param isotherms the result whose isotherms fill it, if any
   * @param overlay a second result, whose isotherms are dashed over those
   */
  record Blade(
      String name,
      String title,
      UnitSystem units,
      Section section,
      @Nullable Result isotherms,
      @Nullable Result overlay,
      List<Note> notes)
      implements Exhibit {}

  record Note(Point place, String text) {}
}
