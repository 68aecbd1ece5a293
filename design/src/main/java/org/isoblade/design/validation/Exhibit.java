package org.isoblade.design.validation;

import java.util.List;
import org.isoblade.design.Result;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.jspecify.annotations.Nullable;

/** The data of one validation figure, in SI. */
public sealed interface Exhibit {
  /** The name of its files, without the ending. */
  String name();

  String title();

  /** The conditions, or what else the title leaves out; it may be empty. */
  Phrase subtitle();

  /** The units in which the source prints its figures. */
  UnitSystem units();

  /** Curves on a pair of axes. */
  record Plot(
      String name,
      String title,
      Phrase subtitle,
      UnitSystem units,
      Abscissa x,
      Axis y,
      List<Curve> curves)
      implements Exhibit {
    public Plot(
        String name, String title, UnitSystem units, Abscissa x, Axis y, List<Curve> curves) {
      this(name, title, Phrase.of(""), units, x, y, curves);
    }
  }

  /** What a plot's x measures. */
  sealed interface Abscissa {}

  record Axis(String label, Dimension dimension, boolean logarithmic) implements Abscissa {
    public Axis(String label, Dimension dimension) {
      this(label, dimension, false);
    }
  }

  /** The {@link MeanLine#surfaceDistance} on a blade, whose two sides the plot names. */
  record AlongWall(Section section) implements Abscissa {}

  /** An empty label has no entry in the legend; curves of one label and style share an entry. */
  record Curve(Phrase label, Style style, List<Point> points) {
    public Curve(String label, Style style, List<Point> points) {
      this(Phrase.of(label), style, points);
    }
  }

  /** How a curve is drawn. Each of the three roles of a point has one marker in every plot. */
  enum Style {
    LINE,
    DASHED,
    MARKERS,
    DASHED_BESIDE,
    MARKERS_BESIDE,

    /** Published points that were used to choose an input. */
    FITTED,

    /** Published points that played no part in choosing the inputs. */
    PREDICTED,

    /** What is computed for a published point when the fit leaves that point out. */
    LEFT_OUT;

    /** Whether it takes the colour of the curve before. Before any curve, that is the text's. */
    public boolean isBeside() {
      return this != LINE && this != DASHED && this != MARKERS;
    }
  }

  /**
   * A section with notes on it.
   *
   * @param isotherms the result whose isotherms fill it, if any
   */
  record Blade(
      String name,
      String title,
      Phrase subtitle,
      UnitSystem units,
      Section section,
      @Nullable Result isotherms,
      @Nullable Overlay overlay,
      List<Note> notes)
      implements Exhibit {}

  /**
   * A second result, whose isotherms are dashed over the filled ones.
   *
   * @param label its name in the legend
   * @param beneath the name there of the filled result
   */
  record Overlay(Result result, Phrase label, Phrase beneath) {}

  /** A line break in the text starts a new line. */
  record Note(Point place, Phrase text) {}
}
