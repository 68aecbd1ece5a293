package org.isoblade.report.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Point;
import org.jspecify.annotations.Nullable;

/**
 * Curves, points or bars on two axes. Values are in SI; a NaN breaks a curve.
 *
 * @param categories the names along x of a bar chart; else empty
 */
public record Chart(
    String name,
    String title,
    Text subtitle,
    Axis x,
    Axis y,
    List<String> categories,
    List<Series> series,
    List<Rule> rules,
    @Nullable Sides sides)
    implements Figure {
  /** In place of a colour's number: the colour of the text. */
  public static final int INK = -1;

  /** What an axis measures. */
  public record Axis(String label, Dimension dimension, boolean logarithmic) {}

  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    MARKERS,
    LINE_AND_MARKERS,
    BARS,
    // Closed areas, behind all else.
    BAND,

    // Markers of one shape in every colour, for a shape that has a meaning.
    RINGS,
    DIAMONDS,
    CROSSES;

    public boolean hasLine() {
      return this == LINE || this == DASHED || this == LINE_AND_MARKERS;
    }

    public boolean hasMarkers() {
      return this != LINE && this != DASHED && this != BARS && this != BAND;
    }
  }

  /** The names of the stretches of the x axis below and above zero. */
  public record Sides(String negative, String positive) {}

  /** One entry of the legend, or none if its label is empty. Colours are counted from 0. */
  public record Series(Text label, Style style, int color, List<Point> points) {}

  /** A labelled line across the whole chart, such as a limit. */
  public record Rule(String label, boolean horizontal, double si) {}

  public Chart {
    categories = List.copyOf(categories);
    series = List.copyOf(series);
    rules = List.copyOf(rules);
  }

  public static Builder of(String name, String title) {
    return new Builder(name, title);
  }

  /** Gathers axes and series. */
  public static final class Builder {
    private final String name;
    private final String title;
    private final List<Series> series = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private Axis x = new Axis("", Dimension.NUMBER, false);
    private Axis y = x;
    private List<String> categories = List.of();
    private Text subtitle = Text.of("");
    private @Nullable Sides sides;
    private int colors;

    private Builder(String name, String title) {
      this.name = name;
      this.title = title;
    }

    public Builder subtitle(Text subtitle) {
      this.subtitle = subtitle;
      return this;
    }

    public Builder sides(Sides sides) {
      this.sides = sides;
      return this;
    }

    public Builder x(String label, Dimension dimension) {
      x = new Axis(label, dimension, false);
      return this;
    }

    public Builder y(String label, Dimension dimension) {
      y = new Axis(label, dimension, false);
      return this;
    }

    public Builder logX(String label, Dimension dimension) {
      x = new Axis(label, dimension, true);
      return this;
    }

    public Builder logY(String label, Dimension dimension) {
      y = new Axis(label, dimension, true);
      return this;
    }

    public Builder line(String label, double[] xs, double[] ys) {
      return series(Text.of(label), Style.LINE, xs, ys);
    }

    public Builder dashed(String label, double[] xs, double[] ys) {
      return series(Text.of(label), Style.DASHED, xs, ys);
    }

    public Builder markers(String label, double[] xs, double[] ys) {
      return series(Text.of(label), Style.MARKERS, xs, ys);
    }

    public Builder series(Text label, Style style, double[] xs, double[] ys) {
      if (xs.length != ys.length) {
        throw new IllegalArgumentException(xs.length + " x values for " + ys.length + " y values");
      }
      List<Point> points =
          IntStream.range(0, xs.length).mapToObj(i -> new Point(xs[i], ys[i])).toList();
      series.add(new Series(label, style, colors++, points));
      return this;
    }

    /**
     * Gives the last series the colour of the one before, as for a curve and its measurements. With
     * none before it, it is drawn in {@link #INK}.
     */
    public Builder sameColor() {
      Series last = series.remove(series.size() - 1);
      colors = last.color();
      series.add(new Series(last.label(), last.style(), colors - 1, last.points()));
      return this;
    }

    /** The area between two curves, which has no colour of its own. */
    public Builder band(String label, double[] xs, double[] lows, double[] highs) {
      List<Point> outlines = new ArrayList<>();
      for (int from = 0, to = 0; from < xs.length; from = ++to) {
        for (; to < xs.length && !Double.isNaN(lows[to]); to++) {
          outlines.add(new Point(xs[to], lows[to]));
        }
        for (int back = to - 1; back >= from; back--) {
          outlines.add(new Point(xs[back], highs[back]));
        }
        outlines.add(new Point(Double.NaN, Double.NaN));
      }
      series.add(new Series(Text.of(label), Style.BAND, INK, outlines));
      return this;
    }

    /** One bar for each category. Several calls give groups of bars. */
    public Builder bars(String label, List<String> categories, double[] values) {
      this.categories = categories;
      double[] places = IntStream.range(0, categories.size()).asDoubleStream().toArray();
      return series(Text.of(label), Style.BARS, places, values);
    }

    /** Names the places 0, 1, 2, … of the x axis. */
    public Builder categories(List<String> names) {
      categories = names;
      return this;
    }

    /** A horizontal line. */
    public Builder limit(String label, double si) {
      rules.add(new Rule(label, true, si));
      return this;
    }

    /** A vertical line. */
    public Builder mark(String label, double si) {
      rules.add(new Rule(label, false, si));
      return this;
    }

    public Chart build() {
      return new Chart(name, title, subtitle, x, y, categories, series, rules, sides);
    }
  }
}
