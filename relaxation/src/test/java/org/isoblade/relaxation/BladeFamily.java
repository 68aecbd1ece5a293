package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;

/** Kinds of blade that are hard on a grid, each in its own way. A seed makes one of a kind. */
enum BladeFamily {
  ROUND_HOLES,
  SHARP_TAILS,
  CUSPED_TAILS,
  SLOTS,
  SHARP_RIBS,
  FINS,
  RACETRACKS,
  THIN_LIGAMENTS,
  ZONES,
  NOISY_TABLES,
  HELD_WALLS,
  CERAMIC,
  COPPER;

  Conduction problem(int seed) {
    return new Blade(this, new Random(new Random(1000L * seed + name().hashCode()).nextLong()))
        .problem();
  }

  private static final class Blade {
    private final BladeFamily family;
    private final Random random;
    private final double chord;
    private final double thickness;
    private final double camber;
    private final double turn;
    private final double taper;
    private final double tipRadius;
    private final double coolant;
    private final List<Passage> passages = new ArrayList<>();
    private final List<Wall> walls = new ArrayList<>();

    Blade(BladeFamily family, Random random) {
      this.family = family;
      this.random = random;
      chord = between(0.03, 0.06);
      thickness = between(0.14, 0.24);
      camber = between(0.03, 0.22);
      turn = between(0, 2 * Math.PI);
      taper = family == CUSPED_TAILS ? between(1.4, 2) : 1;
      tipRadius = family == SHARP_TAILS || family == CUSPED_TAILS ? 0 : between(0.006, 0.015);
      coolant = between(600, 850);
    }

    private double between(double least, double most) {
      return least + (most - least) * random.nextDouble();
    }

    /** In chords, at a share of the chord. */
    private double half(double x) {
      return 1.3 * thickness * Math.sqrt(x) * Math.pow(1 - x, taper) + tipRadius * x;
    }

    private Point heading(double x) {
      return new Point(1, 4 * camber * (1 - 2 * x)).unit().turned(turn).times(chord);
    }

    /** At a distance, in chords, across the camber line. */
    private Point place(double x, double across) {
      return new Point(x, 4 * camber * x * (1 - x))
          .turned(turn)
          .times(chord)
          .plus(heading(x).turned(Math.PI / 2).times(across));
    }

    private Polygon outline() {
      List<Point> points = new ArrayList<>();
      int n = 40 + random.nextInt(25);
      for (int i = 1 - n; i < n; i++) {
        double x = 1 - Math.cos(Math.PI / 2 * i / n);
        points.add(place(x, -Math.signum(i) * half(x)));
      }
      for (int i = 0; i <= (tipRadius > 0 ? 10 : 0); i++) {
        points.add(
            place(1, 0).plus(heading(1).turned(Math.PI * (i / 10.0 - 0.5)).times(tipRadius)));
      }
      return Polygon.of(points);
    }

    Conduction problem() {
      Polygon outline = outline();
      walls.add(gas(outline.perimeter()));
      switch (family) {
        case SLOTS -> {
          holes(3, 0.42);
          slot(between(0.56, 0.65), between(0.8, 0.92));
        }
        case SHARP_RIBS -> cavities(2 + random.nextInt(2), 0);
        case FINS -> cavities(1, 3 + random.nextInt(3));
        case RACETRACKS -> racetracks(3 + random.nextInt(3));
        case THIN_LIGAMENTS -> pairs();
        default -> holes(3 + random.nextInt(5), between(0.6, 0.8));
      }
      double k =
          family == CERAMIC
              ? between(1.5, 4)
              : family == COPPER ? between(330, 400) : between(12, 30);
      Section section =
          new Section(outline, passages)
              .withEdges(place(0, 0), place(1, 0).plus(heading(1).times(tipRadius)));
      List<Point> probes =
          List.of(
              outline.ring().pointAt(between(0, 0.5) * outline.perimeter()),
              outline.ring().pointAt(between(0.5, 1) * outline.perimeter()),
              RandomBlades.pointInMetal(section, random));
      return new Conduction(section, Conductivity.constant(k), walls, probes);
    }

    private Wall gas(double perimeter) {
      double h = 400 * Math.pow(10, random.nextDouble());
      double gas = between(1300, 1750);
      if (family == HELD_WALLS && random.nextInt(3) == 0) {
        return Wall.of(new WallCondition.Held(gas));
      }
      if (family == NOISY_TABLES) {
        double[] stations = new double[40 + random.nextInt(120)];
        double[] values = new double[stations.length];
        for (int i = 0; i < stations.length; i++) {
          stations[i] = perimeter * (i + between(0.1, 0.9)) / stations.length;
          values[i] = h * between(0.7, 1.3);
        }
        return Wall.of(Convective.of(h, gas).withH(Distribution.of(stations, values, perimeter)));
      }
      List<Wall.Stretch> stretches = new ArrayList<>();
      stretches.add(new Wall.Stretch(0, Convective.of(h, gas)));
      for (double start = between(0.05, 0.4);
          family == ZONES && start < 0.97;
          start += between(0.04, 0.4)) {
        stretches.add(
            new Wall.Stretch(
                start * perimeter,
                random.nextInt(6) == 0
                    ? WallCondition.insulated()
                    : Convective.of(h * between(0.3, 3), gas - between(0, 400))));
      }
      return new Wall(stretches);
    }

    private void add(Shape shape, double temperature) {
      passages.add(new Passage("p" + passages.size(), shape));
      walls.add(
          Wall.of(
              family == HELD_WALLS
                  ? new WallCondition.Held(temperature)
                  : Convective.of(between(1500, 7000), temperature)));
    }

    private void holes(int count, double last) {
      double pitch = (last - 0.09) / (count - 1);
      for (int i = 0; i < count; i++) {
        double x = 0.09 + i * pitch;
        double radius = Math.min(0.4 * pitch, half(x) * between(0.3, 0.65));
        add(Ellipse.circle(place(x, between(-0.15, 0.15) * half(x)), 2 * radius * chord), coolant);
      }
    }

    private void pairs() {
      for (double x = 0.15; x < 0.7; x += between(0.18, 0.3)) {
        double radius = half(x) * between(0.25, 0.36);
        double offset = radius * (1 + between(0.015, 0.12));
        add(Ellipse.circle(place(x, offset), 2 * radius * chord), coolant + 100);
        add(Ellipse.circle(place(x, -offset), 2 * radius * chord), coolant - 100);
      }
    }

    private void slot(double from, double to) {
      double half = between(0.002, 0.005);
      List<Point> points = new ArrayList<>();
      for (int i = 0; i <= 8; i++) {
        points.add(place(from + (to - from) * i / 8, -half));
        points.add(0, place(from + (to - from) * i / 8, half));
      }
      add(Polygon.of(points), coolant);
    }

    /** From slits to near circles, with 4 to 12 edges to each end. */
    private void racetracks(int count) {
      double pitch = 0.66 / count;
      for (int i = 0; i < count; i++) {
        double x = 0.08 + (i + 0.5) * pitch;
        double reach = Math.min(0.42 * pitch, 0.7 * half(x));
        double radius = reach * Math.pow(between(0.25, 0.95), 2);
        Point along = heading(x).turned(between(-1, 1));
        int edges = 4 + random.nextInt(9);
        List<Point> points = new ArrayList<>();
        for (int end = 1; end >= -1; end -= 2) {
          Point center = place(x, 0).plus(along.times(end * (reach - radius)));
          for (int v = 0; v <= edges; v++) {
            points.add(
                center.plus(
                    along.times(end * radius).turned(Math.PI * (v / (double) edges - 0.5))));
          }
        }
        add(Polygon.of(points), coolant);
      }
    }

    /** Cavities that follow the outline, with square fins that stand on alternate walls. */
    private void cavities(int count, int fins) {
      double wall = between(0.016, 0.028);
      double rib = between(0.015, 0.035);
      double pitch = (between(0.6, 0.72) - 0.06) / count;
      int parts = fins > 0 ? 2 * fins + 2 : 6;
      for (int cavity = 0; cavity < count; cavity++) {
        List<Point> points = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
          for (int i = 0; i <= parts; i++) {
            int step = side < 0 ? i : parts - i;
            double x = 0.06 + cavity * pitch + (pitch - rib) * step / parts;
            double inner = side * (half(x) - wall);
            if (fins > 0 && step > 0 && step < parts && step % 4 == (side < 0 ? 2 : 0)) {
              double width = side * between(0.002, 0.006);
              double tip = inner * between(0.1, 0.6);
              points.addAll(
                  List.of(
                      place(x + width, inner),
                      place(x + width, tip),
                      place(x - width, tip),
                      place(x - width, inner)));
            } else {
              points.add(place(x, inner));
            }
          }
        }
        add(Polygon.of(points), coolant);
      }
    }
  }
}
