package org.isoblade.design.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.profiles.files.DataTable.Column;
import org.isoblade.profiles.recognition.Cone;
import org.isoblade.profiles.recognition.Point3;

/**
 * Puts rows on a wall by their coordinates. Any point has a nearest place on the wall, so a table
 * in the wrong unit or frame would give a plausible picture; it is caught by its size and distance.
 */
final class PointPositions {
  /** A third coordinate may vary by this share of the section's size. */
  private static final double DEEPEST = 0.1;

  /**
   * One way to see points in space as points of the section.
   *
   * @param across the axis that it looks along; −1 for a section that is unrolled
   */
  private record View(String name, Function<Point3, Point> flatten, int across) {}

  private final Placing placing;
  private final Ring ring;
  private final List<Column> columns;
  private final List<Point3> points = new ArrayList<>();

  private PointPositions(Placing placing, List<Column> columns) {
    this.placing = placing;
    this.columns = columns;
    ring = placing.ring();
    List<double[]> xyz = columns.stream().map(placing::lengths).toList();
    for (int row = 0; row < placing.table().size(); row++) {
      points.add(
          new Point3(xyz.get(0)[row], xyz.get(1)[row], xyz.size() > 2 ? xyz.get(2)[row] : 0));
    }
  }

  /** Those of x, y and perhaps the third coordinate; none if the table is not placed by points. */
  static List<Column> columns(Placing placing) {
    DataTable table = placing.table();
    boolean onlyX = placing.spec().has("x") && !placing.spec().has("y");
    if (placing.spec().has("s")
        || placing.spec().has("fraction_of")
        || (onlyX && Measure.of(placing, true).filter(Measure::isFraction).isPresent())) {
      return List.of();
    }
    List<Column> columns = new ArrayList<>();
    placing.named("x").or(() -> table.coordinate('x')).ifPresent(columns::add);
    placing.named("y").or(() -> table.coordinate('y')).ifPresent(columns::add);
    Optional<Column> z = table.coordinate('z');
    if (columns.size() == 1
        && z.isPresent()
        && !columns.contains(z.get())
        && table.find("s").isEmpty()) {
      // Beside x alone, a constant z is the height of the section.
      return table.texts(z.get()).stream().distinct().count() > 2
          ? List.of(columns.get(0), z.get())
          : List.of();
    }
    if (columns.size() < 2) {
      return List.of();
    }
    // If the case takes z for x or y, the third coordinate is the one that it leaves.
    for (char axis : z.isPresent() ? "zyx".toCharArray() : new char[0]) {
      if (columns.size() == 2) {
        table.coordinate(axis).filter(column -> !columns.contains(column)).ifPresent(columns::add);
      }
    }
    return columns;
  }

  static PlacedRows place(Placing placing, List<Column> columns) {
    return new PointPositions(placing, columns).place();
  }

  private PlacedRows place() {
    View first = view(0, 1);
    if (fits(first)) {
      return placed(first);
    }
    List<View> others = otherViews();
    return others.stream()
        .filter(this::fits)
        .findFirst()
        .map(this::placed)
        .or(
            () ->
                Stream.concat(Stream.of(first), others.stream())
                    .flatMap(view -> withoutOtherWalls(view).stream())
                    .findFirst())
        .orElseGet(() -> placed(first));
  }

  private View view(int x, int y) {
    return new View(
        "its points, with "
            + Placing.quoted(columns.get(x).name())
            + " as x and "
            + Placing.quoted(columns.get(y).name())
            + " as y",
        p -> new Point(p.along(x), p.along(y)),
        3 - x - y);
  }

  /** The planes and cones in which a shape file's section may lie too. */
  private List<View> otherViews() {
    if (placing.spec().has("x") || placing.spec().has("y")) {
      return List.of();
    }
    if (columns.size() == 2) {
      boolean upright = placing.table().coordinate('z').filter(columns::contains).isPresent();
      return upright ? List.of(view(1, 0)) : List.of();
    }
    List<View> views = new ArrayList<>(List.of(view(0, 2), view(1, 2), view(2, 1), view(2, 0)));
    Cone.through(points, Cone.STREAM_SURFACE)
        .ifPresent(
            cone ->
                // A cylinder is near a plane, but a fit on the cylinder itself is the better one.
                views.add(
                    cone.stray(points) < flattest() ? 0 : views.size(),
                    new View(
                        "its points, unrolled about " + "xyz".charAt(cone.axis()),
                        cone::unrolled,
                        -1)));
    return views;
  }

  private double flattest() {
    return IntStream.range(0, 3)
            .mapToDouble(axis -> Point3.spread(points, p -> p.along(axis)))
            .min()
            .orElse(0)
        / 2;
  }

  private List<Point> seen(View view) {
    return points.stream().map(view.flatten()).toList();
  }

  private boolean isFar(Point p) {
    return placing.stray(p) > Placing.FARTHEST * ring.perimeter();
  }

  private boolean fits(View view) {
    List<Point> seen = seen(view);
    return seen.stream().noneMatch(this::isFar)
        && (seen.size() == 1
            || Geometries.bounds(seen).getDiameter() >= Placing.SHORTEST * ring.perimeter());
  }

  /** A CFD export may hold several named zones, of which only some are this wall. */
  private Optional<PlacedRows> withoutOtherWalls(View view) {
    DataTable table = placing.table();
    Map<String, List<Boolean>> zones = new LinkedHashMap<>();
    List<Point> seen = seen(view);
    for (int row = 0; row < seen.size(); row++) {
      zones
          .computeIfAbsent(table.caption(row), name -> new ArrayList<>())
          .add(isFar(seen.get(row)));
    }
    int all = zones.size();
    zones.values().removeIf(far -> !far.contains(true));
    // A zone that is mostly on the wall has a faulty row, and is not another wall.
    if (zones.isEmpty()
        || zones.size() == all
        || zones.values().stream()
            .anyMatch(
                far -> far.size() < 3 || 2 * far.stream().filter(is -> is).count() < far.size())) {
      return Optional.empty();
    }
    placing.warn(
        "the rows under "
            + String.join(", ", zones.keySet().stream().limit(12).map(Placing::quoted).toList())
            + (zones.size() > 12 ? " and others" : "")
            + " are not on the wall of "
            + placing.spec().key()
            + ", and are left out");
    DataTable rest = table.only(row -> !zones.containsKey(table.caption(row)));
    Placing others = new Placing(placing.spec(), rest, ring, placing.buried(), placing.warnings());
    return Optional.of(new PointPositions(others, columns).placed(view));
  }

  private PlacedRows placed(View view) {
    List<Point> seen = seen(view);
    double[] stations = new double[seen.size()];
    int far = 0;
    int first = 0;
    for (int row = 0; row < stations.length; row++) {
      stations[row] = ring.station(seen.get(row));
      if (isFar(seen.get(row))) {
        first = far++ == 0 ? row : first;
      }
    }
    if (far > 0) {
      throw farFromTheWall(seen.get(first), first, far);
    }
    double size = Geometries.bounds(seen).getDiameter();
    placing.checkSpan(size);
    boolean layered =
        view.across() >= 0 && Point3.spread(points, p -> p.along(view.across())) > DEEPEST * size;
    if (layered && !repeats(stations)) {
      throw placing.fault(
          columns.get(view.across()).name()
              + " varies, so the rows are of a whole surface; export the one section that is to be solved");
    }
    return new PlacedRows(
        placing.table(), stations, "Placed by " + view.name() + ".", layered, seen);
  }

  /** Whether nearly every place comes again, as on the two faces of a mesh one cell thick. */
  private boolean repeats(double[] stations) {
    Map<Long, Integer> counts = new HashMap<>();
    for (double station : stations) {
      counts.merge(Math.round(1e7 * station / ring.perimeter()), 1, Integer::sum);
    }
    return 10 * counts.values().stream().filter(count -> count == 1).count() < stations.length;
  }

  private InputException farFromTheWall(Point point, int row, int far) {
    String message =
        "the point "
            + Section.PLACE
            + " is "
            + placing.shown(ring.distance(point))
            + " from the wall"
            + (far > 1
                ? ", and " + (far - 1) + " more of the " + points.size() + " are far from it too"
                : "")
            + (placing.buried()
                ? "; give points on or in the metal"
                : "; give the wall's own points")
            + ", in the outline's frame, and set "
            + placing.key("length_unit")
            + " if their unit differs";
    return new InputException(
        List.of(new Problem(placing.table().file(), placing.table().line(row), message, point)));
  }
}
