package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.isoblade.profiles.files.DataTable.Column;
import org.isoblade.profiles.recognition.Plane;
import org.isoblade.profiles.recognition.Point3;

/** Finds the coordinates among a point file's columns: by their names, or else by their values. */
final class PointColumns {
  /** A third column whose spread is this many times that of the other two is no coordinate. */
  private static final double OUT_OF_SCALE = 100;

  private final PointRows text;
  private final Findings findings;
  private final List<TextRow> whole;
  private final DecimalMarks marks;
  private final TreeSet<Integer> starts;

  PointColumns(PointRows text, Findings findings) {
    this.text = text;
    this.findings = findings;
    whole = text.rows.stream().filter(row -> row.numbers() >= text.numeric.size()).toList();
    marks = new DecimalMarks(text.file, whole, text.separator);
    starts = new TreeSet<>(text.starts);
  }

  /** The holes of a list of centres with a column of diameters or radii; none for other files. */
  List<Shape> circles() {
    List<Integer> centre = named();
    for (Column column : centre.size() < 2 ? List.<Column>of() : text.header) {
      String key = Header.key(column.name());
      if (List.of("d", "dia", "diam", "diameter", "radius").contains(key)
          && text.numeric.contains(column.index())) {
        declareUnit(List.of(centre.get(0), centre.get(1), column.index()), true);
        List<Point> centres = zip(values(centre.get(0)), values(centre.get(1)));
        double[] sizes = values(column.index());
        List<Shape> circles = new ArrayList<>();
        for (int i = 0; i < sizes.length; i++) {
          try {
            circles.add(Ellipse.circle(centres.get(i), (key.equals("radius") ? 2 : 1) * sizes[i]));
          } catch (InputException e) {
            throw e.in(text.file, whole.get(i).line);
          }
        }
        return circles;
      }
    }
    return List.of();
  }

  /**
   * The file's points, in runs that are parted wherever the file parts them. Points in a plane
   * along the axes keep its two coordinates, as x and y.
   */
  List<List<Point3>> runs() {
    List<Integer> columns = named();
    boolean byName = columns.size() >= 2;
    if (!byName && text.header.stream().anyMatch(c -> Header.key(c.name()).equals("theta"))) {
      throw new InputException("theta is an angle, and only lengths are read; export x, y and z");
    }
    columns = byName ? columns : withoutResults(unnamed());
    declareUnit(columns, byName);
    if (columns.size() == 4) {
      return sideBySide(columns).stream().map(PointColumns::level).toList();
    }
    if (whole.size() < text.rows.size()) {
      TextRow row =
          text.rows.stream()
              .filter(r -> r.numbers() < text.numeric.size())
              .findFirst()
              .orElseThrow();
      throw new InputException(
          text.file, row.line, "this row lacks numbers that the others have; complete it");
    }
    List<double[]> values = columns.stream().map(this::values).toList();
    if (values.size() == 3 && !byName && areOrdinates(values)) {
      return List.of(
          level(zip(values.get(0), values.get(1))), level(zip(values.get(0), values.get(2))));
    }
    if (values.size() > 3) {
      throw unclear();
    }
    List<Point> firstTwo = zip(values.get(0), values.get(1));
    List<Point3> points = values.size() == 2 ? level(firstTwo) : inSpace(values);
    int skipped = text.numeric.size() == 2 && isCount(firstTwo) ? 1 : 0;
    starts.add(skipped);
    starts.add(points.size());
    List<List<Point3>> runs = new ArrayList<>();
    int from = skipped;
    for (int end : starts.tailSet(skipped, false)) {
      runs.add(points.subList(from, end));
      from = end;
    }
    return runs;
  }

  /** None if the header does not name each coordinate once. */
  private List<Integer> named() {
    List<Integer> columns = new ArrayList<>();
    for (char axis = 'x'; axis <= 'z'; axis++) {
      List<String> names = Header.namesOf(axis);
      List<Column> found =
          text.header.stream()
              .filter(c -> names.contains(Header.key(c.name())) && text.numeric.contains(c.index()))
              .toList();
      if (found.size() > 1) {
        return List.of();
      }
      found.forEach(column -> columns.add(column.index()));
    }
    for (int column : columns.size() >= 2 ? text.numeric : List.<Integer>of()) {
      if (!columns.contains(column)) {
        partWhereItSteps(values(column));
      }
    }
    return columns;
  }

  /** The columns that are left without row numbers, curve numbers and constants. */
  private List<Integer> unnamed() {
    List<Integer> columns = new ArrayList<>(text.numeric);
    for (int i = columns.size() - 1; i >= 0 && columns.size() > 2; i--) {
      if (spread(values(columns.get(i))) == 0 || (i > 1 && countsUp(values(columns.get(i))))) {
        columns.remove(i);
      }
    }
    while (columns.size() > 2) {
      double[] first = values(columns.get(0));
      boolean counts = countsUp(first);
      boolean stations =
          !counts
              && columns.size() == 3
              && areOrdinates(columns.stream().map(this::values).toList());
      boolean labels =
          isWhole(first)
              && !isWhole(values(columns.get(1)))
              && (Arrays.stream(first).distinct().count() >= first.length - 1
                  || areRepeatedLabels(columns));
      if (stations || !(counts || labels || partWhereItSteps(first))) {
        break;
      }
      columns.remove(0);
    }
    return columns;
  }

  /** A mesh may give one number to two nodes, on either side of a blade or of a cut. */
  private boolean areRepeatedLabels(List<Integer> columns) {
    double[] first = values(columns.get(0));
    return Arrays.stream(first).distinct().count() > first.length / 8
        && !isWhole(values(columns.get(2)))
        && !areCoplanar(columns.subList(0, 3));
  }

  /** Each column is scaled to its own spread, so that none can hide beside a larger one. */
  private boolean areCoplanar(List<Integer> columns) {
    List<double[]> scaled = new ArrayList<>();
    for (int column : columns) {
      double[] values = values(column);
      double spread = spread(values);
      scaled.add(Arrays.stream(values).map(value -> spread > 0 ? value / spread : 0).toArray());
    }
    List<Point3> points = zip(scaled);
    return Plane.through(points).holds(points);
  }

  /**
   * CFD exports put results after the coordinates. They show by a constant coordinate among the
   * first three, or by being out of scale.
   */
  private List<Integer> withoutResults(List<Integer> columns) {
    if (columns.size() < 3 || areOrdinates(columns.stream().limit(3).map(this::values).toList())) {
      return columns;
    }
    List<Double> spreads = columns.stream().limit(3).map(c -> spread(values(c))).toList();
    int first = text.numeric.indexOf(columns.get(0));
    boolean afterConstant = text.numeric.indexOf(columns.get(2)) > first + 2;
    // Two sides next to each other may each have a constant z.
    boolean twoSides = columns.size() == 4 && Math.abs(spreads.get(2) / spreads.get(0) - 1) < 0.2;
    boolean outOfScale = spreads.get(2) > OUT_OF_SCALE * Math.max(spreads.get(0), spreads.get(1));
    if (twoSides || !(afterConstant || outOfScale)) {
      return columns;
    }
    columns.stream().skip(2).forEach(column -> partWhereItSteps(values(column)));
    findings.warn(
        "columns "
            + (columns.get(0) + 1)
            + " and "
            + (columns.get(1) + 1)
            + " are taken for x and y, and those after them for results; to be sure, name the columns in a line above the numbers");
    return columns.subList(0, 2);
  }

  private static boolean countsUp(double[] values) {
    int steps = 0;
    for (int i = 1; i < values.length; i++) {
      steps += values[i] == values[i - 1] + 1 ? 1 : 0;
    }
    return isWhole(values) && steps >= 0.75 * (values.length - 1);
  }

  /** A column of a few rising whole numbers says to which curve each point belongs. */
  private boolean partWhereItSteps(double[] values) {
    List<Integer> steps = new ArrayList<>();
    for (int i = 1; i < values.length; i++) {
      if (values[i] != values[i - 1]) {
        steps.add(i);
      }
    }
    boolean parts =
        isWhole(values)
            && steps.size() < values.length / 3
            && steps.stream().allMatch(i -> values[i] == values[i - 1] + 1);
    if (parts) {
      starts.addAll(steps);
    }
    return parts && !steps.isEmpty();
  }

  private static boolean isWhole(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
  }

  private double[] values(int column) {
    return marks.numbers(column, "column " + (column + 1));
  }

  private static double spread(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private static List<Point> zip(double[] x, double[] y) {
    List<Point> points = new ArrayList<>(x.length);
    for (int i = 0; i < x.length; i++) {
      points.add(new Point(x[i], y[i]));
    }
    return points;
  }

  /** A title can pass for a header, so without the names only a sure unit of length counts. */
  private void declareUnit(List<Integer> columns, boolean byName) {
    List<String> units =
        text.header.stream()
            .filter(c -> columns.contains(c.index()))
            .flatMap(c -> Optional.ofNullable(c.unit()).stream())
            .filter(unit -> byName || Header.LENGTHS.contains(unit))
            .distinct()
            .toList();
    if (units.size() > 1) {
      throw new InputException(
          "the coordinates have different units, "
              + String.join(" and ", units)
              + "; convert them to one");
    }
    units.forEach(findings::declare);
  }

  /** Stations with an upper and a lower ordinate, which come together at both ends. */
  private static boolean areOrdinates(List<double[]> values) {
    double[] x = values.get(0);
    int last = x.length - 1;
    double[] gap = new double[x.length];
    Arrays.setAll(gap, i -> values.get(1)[i] - values.get(2)[i]);
    double sign = Arrays.stream(gap).sum() < 0 ? -1 : 1;
    for (int i = 0; i <= last; i++) {
      if (gap[i] * sign < -Plane.FLAT * spread(new double[] {x[0], x[last]})
          || (i > 0 && (x[i] - x[i - 1]) * (x[last] - x[0]) <= 0)) {
        return false;
      }
    }
    return Math.max(gap[0] * sign, gap[last] * sign) < 0.5 * spread(gap);
  }

  /** The two sides in columns next to each other; they must meet at both ends. */
  private List<List<Point>> sideBySide(List<Integer> columns) {
    List<List<Point>> sides = new ArrayList<>();
    for (int pair = 0; pair < 4; pair += 2) {
      int x = columns.get(pair);
      int y = columns.get(pair + 1);
      List<TextRow> given =
          text.rows.stream()
              .filter(row -> row.numeral(x) != null || row.numeral(y) != null)
              .toList();
      DecimalMarks side = new DecimalMarks(text.file, given, text.separator);
      sides.add(zip(side.numbers(x, "x"), side.numbers(y, "y")));
    }
    List<Point> one = sides.get(0);
    List<Point> two = sides.get(1);
    double reach = 0.15 * Geometries.bounds(one).getDiameter();
    Point start = one.get(0);
    Point end = one.get(one.size() - 1);
    double same = Math.max(start.distance(two.get(0)), end.distance(two.get(two.size() - 1)));
    double opposed = Math.max(end.distance(two.get(0)), start.distance(two.get(two.size() - 1)));
    if (Math.min(same, opposed) > reach || start.distance(end) < reach) {
      throw unclear();
    }
    return sides;
  }

  private static InputException unclear() {
    return new InputException(
        "it is not clear which columns are the coordinates; name them x and y in a line above the numbers");
  }

  private static List<Point3> level(List<Point> points) {
    return points.stream().map(p -> new Point3(p.x(), p.y(), 0)).toList();
  }

  private static List<Point3> zip(List<double[]> xyz) {
    List<Point3> points = new ArrayList<>();
    for (int i = 0; i < xyz.get(0).length; i++) {
      points.add(new Point3(xyz.get(0)[i], xyz.get(1)[i], xyz.get(2)[i]));
    }
    return points;
  }

  private static List<Point3> inSpace(List<double[]> xyz) {
    List<Point3> points = zip(xyz);
    for (Plane plane : Plane.ALONG_AXES) {
      if (plane.holds(points)) {
        return level(points.stream().map(plane::flattened).toList());
      }
    }
    return points;
  }

  /** Whether the first row counts points: Lednicer's two sides, or all of them and the sections. */
  private boolean isCount(List<Point> points) {
    Point first = points.get(0);
    List<Point> rest = points.subList(1, points.size());
    if (rest.size() < 6
        || !isWhole(new double[] {first.x(), first.y()})
        || first.x() < 3
        || first.y() < 1) {
      return false;
    }
    double extent = Geometries.bounds(rest).getDiameter();
    if (first.y() >= 3
        && first.x() + first.y() == rest.size()
        && rest.get(0).distance(rest.get((int) first.x())) < 0.1 * extent) {
      starts.add(1 + (int) first.x());
      return true;
    }
    boolean alone =
        starts.contains(1) || first.distance(rest.get(0)) > 3 * rest.get(0).distance(rest.get(1));
    boolean odd =
        alone
            && rest.stream().filter(p -> isWhole(new double[] {p.x(), p.y()})).count()
                < rest.size() / 4;
    boolean counts =
        first.y() <= 3
            ? first.x() == rest.size()
            : Math.abs(first.x() + first.y() - rest.size()) <= 2;
    boolean far =
        (odd && counts)
            || Geometries.bounds(rest).distance(Geometries.around(first, 0)) > 2 * extent;
    if (far && first.x() != rest.size() && first.x() + first.y() != rest.size()) {
      findings.warn(
          "line "
              + whole.get(0).line
              + " is taken for a count of points, but "
              + rest.size()
              + " follow; check that the file is whole");
    }
    return far;
  }
}
