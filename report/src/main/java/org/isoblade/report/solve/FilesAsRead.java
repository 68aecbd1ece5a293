package org.isoblade.report.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.isoblade.boundary.Distribution;
import org.isoblade.design.errors.AsRead;
import org.isoblade.design.model.Model;
import org.isoblade.design.model.Sides;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.SectionPicture;
import org.isoblade.report.model.SectionPicture.Sign;
import org.isoblade.report.model.Text;

/** Shows what became of a case's data files: each table on its wall, and what a shape lost. */
final class FilesAsRead {
  private static final int MOST_TABLES = 8;
  private static final int MOST_STALKS = 200;
  private static final int MOST_LINES = 1000;

  /** The points of the curve through the stalks' tips, for each side. */
  private static final int CURVE_POINTS = 300;

  /** The longest stalk, as a share of the wall's extent. */
  private static final double HEIGHT = 0.16;

  private FilesAsRead() {}

  /** For {@code check}: in the summary, and with each picture in a file of its own. */
  static void addToCheck(Report.Builder report, Model model) {
    List<AsRead.Amendment> amendments = model.origin().asRead().amendments();
    if (!amendments.isEmpty()) {
      SectionPicture.Builder picture =
          SectionPicture.of("left-out", "What was left out of the file, or added", model.section());
      for (AsRead.Amendment one : amendments.stream().limit(MOST_LINES).toList()) {
        if (one.leftOut()) {
          picture.dashed("left out", one.line());
        } else {
          picture.zone("added", one.line());
        }
      }
      report.add(picture.build());
    }
    if (model.readings() != null) {
      report.summaryNote(MeasuredReport.described(model.readings()));
    }
    List<AsRead.WallTable> tables = tables(model);
    for (int i = 0; i < tables.size(); i++) {
      report.summaryNote(described(tables.get(i), model));
      report.add(picture("table-" + (i + 1), tables.get(i), model.section()));
    }
  }

  static void addToPage(Report.Builder report, Model model) {
    if (model.readings() != null) {
      report.note(MeasuredReport.described(model.readings()));
    }
    for (AsRead.WallTable table : tables(model)) {
      report.note(described(table, model)).add(picture("", table, model.section()));
    }
  }

  private static List<AsRead.WallTable> tables(Model model) {
    return model.origin().asRead().tables().stream().limit(MOST_TABLES).toList();
  }

  private static Text described(AsRead.WallTable table, Model model) {
    int rows = table.values().knots().length;
    return Text.of(
        title(table, model.section())
            + ": "
            + rows
            + (rows == 1 ? " row. " : " rows. ")
            + table.placement());
  }

  private static String title(AsRead.WallTable table, Section section) {
    return table.key()
        + (table.wall() == 0 ? "" : " on " + section.passages().get(table.wall() - 1).name())
        + ", from "
        + table.file();
  }

  /** Each row stands out from the wall as a stalk, the longer the greater its value. */
  private static SectionPicture picture(String name, AsRead.WallTable table, Section section) {
    Ring ring = section.wall(table.wall()).ring();
    Distribution values = table.values();
    SectionPicture.Builder picture =
        SectionPicture.of(name, title(table, section), section)
            .subtitle(Text.of("A stalk at each row, the longer the greater its value"));
    double[] rows = values.knots();
    int step = (rows.length + MOST_STALKS - 1) / MOST_STALKS;
    for (int row = 0; row < rows.length; row += step) {
      picture.line(List.of(ring.pointAt(rows[row]), tip(ring, values, rows[row])));
    }
    MeanLine line = table.wall() == 0 ? section.meanLine().orElse(null) : null;
    if (line == null) {
      picture.zone(table.key(), curve(ring, values, 0, ring.perimeter()));
    } else {
      double leading = ring.station(line.leadingEdge());
      double trailing = ring.station(line.trailingEdge());
      for (int way : List.of(-1, 1)) {
        picture.zone(
            Sides.of(line).name(way),
            curve(ring, values, leading, way * ring.wrap(way * (trailing - leading))));
      }
    }
    List<Double> byValue =
        Arrays.stream(rows).boxed().sorted(Comparator.comparingDouble(values::at)).toList();
    for (double station :
        byValue.size() == 1 ? byValue : List.of(byValue.get(0), byValue.get(rows.length - 1))) {
      picture.marker(
          Sign.POINT, tip(ring, values, station), Text.of(values.at(station), table.dimension()));
    }
    return picture.build();
  }

  private static List<Point> curve(Ring ring, Distribution values, double from, double length) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= CURVE_POINTS; i++) {
      points.add(tip(ring, values, ring.wrap(from + length * i / CURVE_POINTS)));
    }
    return points;
  }

  private static Point tip(Ring ring, Distribution values, double station) {
    double range = values.greatest() - values.least();
    double share = range > 0 ? (values.at(station) - values.least()) / range : 0.5;
    // The normal of a short chord, which turns smoothly where that of an edge would jump.
    double reach = ring.perimeter() / 100;
    Point along = ring.pointAt(station + reach).minus(ring.pointAt(station - reach)).unit();
    double height = HEIGHT * ring.bounds().maxExtent() * (0.1 + 0.9 * share);
    return ring.pointAt(station).plus(new Point(along.y(), -along.x()).times(height));
  }
}
