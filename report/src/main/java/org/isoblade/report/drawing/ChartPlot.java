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
  private static final double FRAME_HEIGHT = 320;
  private static final double RIGHT = 22;

  /** Of a curve's level: the least that its axis spans, so that a grid's ripple looks flat. */
  private static final double LEAST_SPAN = 0.003;

  private final Chart chart;
  private final Unit xUnit;
  private final Unit yUnit;
  private final Scale x;
  private final Scale y;
  private final Sheet sheet;

  private ChartPlot(Chart chart, UnitSystem units) {
    this.chart = chart;
    xUnit = units.unit(chart.x().dimension());
    yUnit = units.unit(chart.y().dimension());
    x = chart.categories().isEmpty() ? scale(false) : categories();
    y = scale(true);
    sheet =
        new Sheet(
            chart.title(), x, y, Sheet.WIDTH - Sheet.leftMargin(y) - RIGHT, FRAME_HEIGHT, RIGHT);
  }

  static Drawing draw(Chart chart, UnitSystem units) {
    ChartPlot plot = new ChartPlot(chart, units);
    plot.sheet.grid(chart.categories().isEmpty());
    List<Sheet.Key> keys = new ArrayList<>();
    for (Series series : chart.series()) {
      List<Mark> sample = series.style() == Style.BARS ? plot.bars(series) : plot.curve(series);
      if (!series.label().typeset(units).isEmpty()) {
        keys.add(new Sheet.Key(series.label().typeset(units), sample));
      }
    }
    chart.rules().forEach(plot::rule);
    plot.sheet.axes(
        Scale.title(chart.x().label(), plot.xUnit), Scale.title(chart.y().label(), plot.yUnit));
    return plot.sheet.finish(keys);
  }

  private Scale scale(boolean vertical) {
    Chart.Axis axis = vertical ? chart.y() : chart.x();
    Unit unit = vertical ? yUnit : xUnit;
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    boolean markers = false;
    for (Series series : chart.series()) {
      series.points().stream()
          .filter(this::canShow)
          .forEach(p -> range.accept(unit.fromSi(vertical ? p.y() : p.x())));
      markers |= series.style() == Style.MARKERS || series.style() == Style.LINE_AND_MARKERS;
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
      return Scale.within(least - margin, most + margin, 8);
    }
    double margin = 0.02 * (most - least);
    if (vertical && !markers) {
      double middle = unit.toSi((least + most) / 2);
      double flat = Math.abs(unit.fromSi(middle * (1 + LEAST_SPAN)) - unit.fromSi(middle));
      margin = Math.max(margin, (flat - (most - least)) / 2);
    }
    return Scale.around(
        least >= 0 ? Math.max(0, least - margin) : least - margin,
        most == 0 ? 0 : most + margin,
        8);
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

  /** Draws the series, and gives its sample for the legend. */
  private List<Mark> curve(Series series) {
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
    Style style = series.style();
    List<Mark> sample = new ArrayList<>();
    if (style != Style.MARKERS) {
      boolean dashed = style == Style.DASHED || Colors.repeats(series.color());
      Pen pen = new Pen(Colors.series(series.color()), 2, dashed);
      sheet.marks.add(
          new Path(pieces.stream().map(Polylines::thinned).toList(), false, Drawing.NONE, pen));
      sample.add(Sheet.sampleLine(pen));
    }
    boolean marked = style == Style.MARKERS || style == Style.LINE_AND_MARKERS;
    Mark marker = marker(series);
    for (List<Point> piece : pieces) {
      if (marked || piece.size() == 1) {
        piece.forEach(p -> sheet.marks.add(new Pin(p, List.of(marker))));
      }
    }
    if (marked) {
      sample.add(marker);
    }
    return sample;
  }

  /** Shapes differ as colours do, for a page printed in grey. Points on their own are hollow. */
  private static Mark marker(Series series) {
    int color = Colors.series(series.color());
    int fill = series.style() == Style.MARKERS ? Colors.PAPER : color;
    Pen pen = new Pen(color, 1.5);
    return switch (Math.floorMod(series.color(), 5)) {
      case 0 -> Sheet.polygon(16, 3.4, 0, fill, pen);
      case 1 -> Sheet.polygon(4, 4.2, 0.5, fill, pen);
      case 2 -> Sheet.polygon(3, 4.4, 0, fill, pen);
      case 3 -> Sheet.polygon(4, 4.2, 0, fill, pen);
      default -> Sheet.polygon(3, 4.4, 0.5, fill, pen);
    };
  }

  private List<Mark> bars(Series series) {
    List<Series> group = chart.series().stream().filter(s -> s.style() == Style.BARS).toList();
    double width = 0.76 / group.size();
    double offset = -0.38 + width * group.indexOf(series);
    int color = Colors.series(series.color());
    for (Point p : series.points()) {
      if (canShow(p)) {
        Point foot = sheet.at(p.x() + offset, y.logarithmic() ? y.from() : 0);
        Point head = sheet.at(p.x() + offset + 0.94 * width, yUnit.fromSi(p.y()));
        sheet.marks.add(
            Path.box(new Envelope(foot.x(), head.x(), foot.y(), head.y()), color, Pen.NO));
      }
    }
    return List.of(Path.box(new Envelope(-8, 8, -5, 5), color, Pen.NO));
  }

  private void rule(Chart.Rule rule) {
    boolean level = rule.horizontal();
    double value = (level ? yUnit : xUnit).fromSi(rule.si());
    if (!canShow(level ? chart.y() : chart.x(), value)) {
      return;
    }
    Point start = level ? sheet.at(x.from(), value) : sheet.at(value, y.from());
    Point end = level ? sheet.at(x.to(), value) : sheet.at(value, y.to());
    sheet.marks.add(Path.line(new Pen(Colors.MUTED, 1.2, true), start, end));
    boolean cramped =
        level ? end.y() - sheet.frame.getMinY() < 20 : end.x() - sheet.frame.getMinX() < 20;
    double aside = cramped ? 10 : -9;
    Point at = end.plus(level ? new Point(-6, aside) : new Point(aside, 6));
    sheet.marks.add(
        new Label(rule.label(), at, 12, 1, level ? 0 : -Math.PI / 2, Colors.MUTED, Colors.PAPER));
  }
}
