package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.Label;
import org.isoblade.report.drawing.Drawing.Mark;
import org.isoblade.report.drawing.Drawing.Path;
import org.isoblade.report.drawing.Drawing.Pen;
import org.isoblade.report.drawing.Drawing.Pin;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Chart.Series;
import org.isoblade.report.model.Chart.Style;
import org.locationtech.jts.geom.Envelope;

/** Lays out a chart. */
final class ChartPlot {
  /** The height of the strip above the frame in which the two sides of zero are named. */
  private static final double SIDES = 16;

  /** A series of more points than this has smaller markers, or they would hide each other. */
  private static final int MANY = 40;

  /** Of a curve's level: the least that its axis spans, so that a grid's ripple looks flat. */
  private static final double LEAST_SPAN = 0.003;

  private final Chart chart;
  private final Unit xUnit;
  private final Unit yUnit;
  private final Scale x;
  private final Scale y;
  private final Sheet sheet;

  /** The curves, the markers and the labels drawn so far, which a rule's label keeps off. */
  private final Obstacles drawn;

  private ChartPlot(Chart chart, UnitSystem units, Layout layout) {
    this.chart = chart;
    boolean wide = layout == Layout.WIDE;
    xUnit = units.unit(chart.x().dimension());
    yUnit = units.unit(chart.y().dimension());
    x = chart.categories().isEmpty() ? scale(false, wide ? 8 : 6) : categories();
    y = scale(true, 8);
    double right = wide ? 22 : 10;
    Sheet.Axis up = new Sheet.Axis(Scale.title(chart.y().label(), yUnit), y, wide ? 320 : 240);
    double width = layout.width - up.margin(layout) - right;
    sheet =
        new Sheet(
            layout,
            new Sheet.Heading(
                chart.title(), chart.subtitle().typeset(units), chart.sides() == null ? 0 : SIDES),
            new Sheet.Axis(Scale.title(chart.x().label(), xUnit), x, width),
            up,
            right);
    drawn = new Obstacles(sheet.frame);
  }

  static Drawing draw(Chart chart, UnitSystem units, Layout layout) {
    ChartPlot plot = new ChartPlot(chart, units, layout);
    plot.sheet.grid(chart.categories().isEmpty());
    chart.series().forEach(plot::band);
    if (chart.sides() != null) {
      plot.sides(chart.sides());
    }
    chart.series().forEach(plot::line);
    chart.series().forEach(plot::markers);
    List<Chart.Rule> rules = chart.rules().stream().filter(plot::canShow).toList();
    rules.forEach(plot::rule);
    rules.forEach(plot::name);
    plot.sheet.axes(!chart.categories().isEmpty());
    SeriesStyles.legend(plot.sheet, chart.series(), units);
    return plot.sheet.finish();
  }

  private Scale scale(boolean vertical, int ticks) {
    Chart.Axis axis = vertical ? chart.y() : chart.x();
    Unit unit = vertical ? yUnit : xUnit;
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    boolean markers = false;
    for (Series series : chart.series()) {
      series.points().stream()
          .filter(this::canShow)
          .forEach(p -> range.accept(unit.fromSi(vertical ? p.y() : p.x())));
      markers |= series.style().hasMarkers();
      if (series.style() == Style.BARS && !axis.logarithmic()) {
        range.accept(0);
      }
    }
    for (Chart.Rule rule : chart.rules()) {
      if (rule.horizontal() == vertical && canShow(axis, unit.fromSi(rule.si()))) {
        range.accept(unit.fromSi(rule.si()));
      }
    }
    double least = range.getCount() == 0 ? 1 : range.getMin();
    double most = range.getCount() == 0 ? 10 : range.getMax();
    if (axis.logarithmic()) {
      return Scale.decades(least, most);
    }
    if (!vertical && most - least > 1e-7 * Math.abs(most)) {
      double margin = markers ? 0.03 * (most - least) : 0;
      return Scale.within(least - margin, most + margin, ticks);
    }
    double margin = 0.02 * (most - least);
    if (vertical && !markers) {
      double middle = unit.toSi((least + most) / 2);
      double flat = Math.abs(unit.fromSi(middle * (1 + LEAST_SPAN)) - unit.fromSi(middle));
      margin = Math.max(margin, (flat - (most - least)) / 2);
    }
    return Scale.closeAround(
        least >= 0 ? Math.max(0, least - margin) : least - margin,
        most == 0 ? 0 : most + margin,
        ticks);
  }

  private Scale categories() {
    List<Scale.Tick> ticks = new ArrayList<>();
    for (String category : chart.categories()) {
      ticks.add(new Scale.Tick(ticks.size(), category));
    }
    return new Scale(-0.6, ticks.size() - 0.4, false, ticks);
  }

  private boolean canShow(Point si) {
    return canShow(chart.x(), xUnit.fromSi(si.x())) && canShow(chart.y(), yUnit.fromSi(si.y()));
  }

  private static boolean canShow(Chart.Axis axis, double value) {
    return Math.abs(value) < 1e100 && (value > 1e-100 || !axis.logarithmic());
  }

  /** The series in pixels, broken where a point cannot be shown. */
  private List<List<Point>> pieces(Series series) {
    List<List<Point>> pieces = new ArrayList<>();
    boolean broken = true;
    for (Point p : series.points()) {
      if (canShow(p)) {
        if (broken) {
          pieces.add(new ArrayList<>());
        }
        pieces.get(pieces.size() - 1).add(sheet.at(xUnit.fromSi(p.x()), yUnit.fromSi(p.y())));
      }
      broken = !canShow(p);
    }
    return pieces;
  }

  private void band(Series series) {
    if (series.style() == Style.BAND) {
      sheet.marks.add(new Path(pieces(series), true, Colors.METAL, Pen.NO));
    }
  }

  private void line(Series series) {
    if (series.style() == Style.BARS) {
      bars(series);
    } else if (series.style().hasLine()) {
      List<List<Point>> lines = pieces(series).stream().map(Polylines::thinned).toList();
      sheet.marks.add(
          new Path(lines, false, Drawing.NONE, SeriesStyles.pen(series.style(), series.color())));
      lines.forEach(drawn::addLine);
    }
  }

  /** A point that has no neighbour to be joined to is marked too, or it would not show. */
  private void markers(Series series) {
    List<Mark> marker =
        List.of(
            SeriesStyles.marker(
                series.style(), series.color(), series.points().size() > MANY ? 0.75 : 1));
    for (List<Point> piece : pieces(series)) {
      if (series.style().hasMarkers() || (series.style().hasLine() && piece.size() == 1)) {
        for (Point p : piece) {
          sheet.marks.add(new Pin(p, marker));
          drawn.add(Footprint.level(p, 4, 4));
        }
      }
    }
  }

  private void bars(Series series) {
    List<Series> group = chart.series().stream().filter(s -> s.style() == Style.BARS).toList();
    double width = 0.76 / group.size();
    double offset = -0.38 + width * group.indexOf(series);
    int color = Colors.series(series.color());
    for (Point p : series.points()) {
      if (canShow(p)) {
        Point foot = sheet.at(p.x() + offset, y.logarithmic() ? y.from() : 0);
        Point head = sheet.at(p.x() + offset + 0.94 * width, yUnit.fromSi(p.y()));
        Envelope bar = new Envelope(foot.x(), head.x(), foot.y(), head.y());
        sheet.marks.add(Path.box(bar, color, Pen.NO));
        drawn.add(Footprint.level(foot.toward(head, 0.5), bar.getWidth() / 2, bar.getHeight() / 2));
      }
    }
  }

  /** A line at zero, and above the frame the name of the stretch on each side of it. */
  private void sides(Chart.Sides sides) {
    Envelope frame = sheet.frame;
    if (x.from() < 0 && x.to() > 0) {
      Point top = sheet.at(0, y.to()).plus(new Point(0, -SIDES));
      Path zero = Path.line(new Pen(Colors.MUTED, 1), top, sheet.at(0, y.from()));
      sheet.marks.add(zero);
      drawn.addLine(zero.lines().get(0));
    }
    double above = frame.getMinY() - 10;
    if (x.from() < 0) {
      double middle = sheet.at((x.from() + Math.min(0, x.to())) / 2, y.to()).x();
      sheet.marks.add(new Label(sides.negative(), new Point(middle, above), Sheet.TEXT, 0.5));
    }
    if (x.to() > 0) {
      double middle = sheet.at((Math.max(0, x.from()) + x.to()) / 2, y.to()).x();
      sheet.marks.add(new Label(sides.positive(), new Point(middle, above), Sheet.TEXT, 0.5));
    }
  }

  private boolean canShow(Chart.Rule rule) {
    return rule.horizontal()
        ? canShow(chart.y(), yUnit.fromSi(rule.si()))
        : canShow(chart.x(), xUnit.fromSi(rule.si()));
  }

  /** From left to right, or from the bottom to the top. */
  private List<Point> ends(Chart.Rule rule) {
    double value = (rule.horizontal() ? yUnit : xUnit).fromSi(rule.si());
    return rule.horizontal()
        ? List.of(sheet.at(x.from(), value), sheet.at(x.to(), value))
        : List.of(sheet.at(value, y.from()), sheet.at(value, y.to()));
  }

  private void rule(Chart.Rule rule) {
    List<Point> ends = ends(rule);
    sheet.marks.add(Path.line(new Pen(Colors.MUTED, 1.2, true), ends.get(0), ends.get(1)));
    drawn.addLine(ends);
  }

  /** Beside the rule, as near to its far end as nothing else is drawn. */
  private void name(Chart.Rule rule) {
    List<Point> ends = ends(rule);
    double length = ends.get(0).distance(ends.get(1));
    Point along = ends.get(1).minus(ends.get(0)).unit();
    String text = Typeface.fitted(rule.label(), Sheet.NOTE, length - 14);
    double half = Typeface.width(text, Sheet.NOTE) / 2;
    List<Footprint> sites = new ArrayList<>();
    for (double back = half + 6; back < length - half; back += 8) {
      for (double aside : new double[] {9, -9}) {
        Point center =
            ends.get(1)
                .minus(along.times(back))
                .plus(new Point(along.y(), -along.x()).times(aside));
        sites.add(new Footprint(center, along, half, Sheet.NOTE / 2));
      }
    }
    sites.removeIf(site -> !drawn.frames(site));
    sites.stream()
        .filter(site -> !drawn.block(site.grown(1)))
        .findFirst()
        .or(() -> sites.stream().findFirst())
        .ifPresent(
            site -> {
              drawn.add(site);
              double angle = rule.horizontal() ? 0 : -Math.PI / 2;
              sheet.marks.add(
                  new Label(
                      text, site.center(), Sheet.NOTE, 0.5, angle, Colors.MUTED, Colors.PAPER));
            });
  }
}
