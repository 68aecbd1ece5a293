package org.isoblade.profiles.files;

import java.util.ArrayList;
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
        List<Point> centres = zip(values(centre.get(0)), values(centre.get(1)));
        double[] sizes = values(column.index());
        // Beside the points of one wall, a radius is that of the section or of its curvature.
        if (sizes.length > 2 && centres.get(0).distance(centres.get(1)) < sizes[0] / 2) {
          continue;
        }
        declareUnit(List.of(centre.get(0), centre.get(1), column.index()), true);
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
    columns =
        byName
            ? columns
            : new UnnamedColumns(text.numeric, this::values, this::partWhereItSteps, findings)
                .coordinates();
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
    if (values.size() == 3 && !byName && UnnamedColumns.areOrdinates(values)) {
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

  /** A column of a few rising whole numbers says to which curve each point belongs. */
  private boolean partWhereItSteps(double[] values) {
    List<Integer> steps = new ArrayList<>();
    for (int i = 1; i < values.length; i++) {
      if (values[i] != values[i - 1]) {
        steps.add(i);
      }
    }
    boolean parts =
        UnnamedColumns.isWhole(values)
            && steps.size() < values.length / 3
            && steps.stream().allMatch(i -> values[i] == values[i - 1] + 1);
    if (parts) {
      starts.addAll(steps);
    }
    return parts && !steps.isEmpty();
  }

  private double[] values(int column) {
    return marks.numbers(column, "column " + (column + 1));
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
    List<Point3> level = new ArrayList<>(points.size());
    for (Point p : points) {
      level.add(new Point3(p.x(), p.y(), 0));
    }
    return level;
  }

  static List<Point3> zip(List<double[]> xyz) {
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
        || !UnnamedColumns.isWhole(new double[] {first.x(), first.y()})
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
            && rest.stream()
                    .filter(p -> UnnamedColumns.isWhole(new double[] {p.x(), p.y()}))
                    .count()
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
