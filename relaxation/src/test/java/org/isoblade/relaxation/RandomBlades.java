package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.profiles.Clearances;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;

/** Cambered blades with round, elliptical and rectangular passages, each made from one seed. */
final class RandomBlades {
  static final double COLDEST = 400;
  static final double HOTTEST = 1600;

  private RandomBlades() {}

  static Section section(Random random) {
    double chord = 0.02 + 0.1 * random.nextDouble();
    double thickness = 0.12 + 0.2 * random.nextDouble();
    double camber = 0.25 * random.nextDouble();
    double tip = random.nextBoolean() ? 0 : 0.01;
    double turn = 2 * Math.PI * random.nextDouble();
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= 120; i++) {
      double x = (1 + Math.cos(Math.PI * i / 60)) / 2;
      double half = 1.3 * thickness * Math.sqrt(x) * (1 - x) + tip * x;
      double y = 4 * camber * x * (1 - x) + (i < 60 ? half : -half);
      points.add(new Point(x, y).times(chord).turned(turn));
    }
    Polygon outline = Polygon.of(points);
    List<Passage> passages = new ArrayList<>();
    List<Shape> shapes = new ArrayList<>();
    for (int wanted = 1 + random.nextInt(5), tries = 0;
        passages.isEmpty() || (passages.size() < wanted && tries < 30);
        tries++) {
      double x = 0.08 + 0.75 * random.nextDouble();
      Point center = new Point(x, 4 * camber * x * (1 - x)).times(chord).turned(turn);
      double size = 2 * outline.ring().distance(center) * (0.25 + 0.6 * random.nextDouble());
      shapes.add(passage(random, center, size));
      if (Clearances.betweenPassages(shapes, chord).stream()
          .allMatch(g -> g.thickness() > chord / 100)) {
        passages.add(new Passage("p" + tries, shapes.get(shapes.size() - 1)));
      } else {
        shapes.remove(shapes.size() - 1);
      }
    }
    return new Section(outline, passages);
  }

  private static Shape passage(Random random, Point center, double size) {
    double angle = Math.PI * random.nextDouble();
    double slender = 0.3 + 0.6 * random.nextDouble();
    int kind = random.nextInt(5);
    if (kind < 4) {
      return new Ellipse(center, size, kind < 3 ? size : size * slender, angle);
    }
    List<Point> corners = new ArrayList<>();
    for (double corner : new double[] {slender, Math.PI - slender, Math.PI + slender, -slender}) {
      corners.add(center.plus(new Point(size / 2, 0).turned(angle + corner)));
    }
    return Polygon.of(corners);
  }

  static Conduction problem(long seed) {
    Random random = new Random(new Random(seed).nextLong());
    Section section = section(random);
    List<Wall> walls = new ArrayList<>();
    walls.add(
        Wall.of(
            new Convective(
                Distribution.uniform(300 + 2500 * random.nextDouble()),
                Distribution.uniform(HOTTEST),
                random.nextInt(4) == 0 ? 0.7 : 0,
                random.nextInt(4) == 0 ? 2e-4 : 0)));
    for (int i = 0; i < section.passages().size(); i++) {
      double coolant = COLDEST + (i == 0 ? 0 : 300 * random.nextDouble());
      walls.add(
          Wall.of(
              random.nextInt(10) == 0
                  ? new WallCondition.Held(coolant)
                  : Convective.of(500 * Math.pow(30, random.nextDouble()), coolant)));
    }
    double k = 10 * Math.pow(10, random.nextDouble());
    Conductivity conductivity =
        random.nextBoolean()
            ? Conductivity.constant(k)
            : Conductivity.table(new double[] {300, 1700}, new double[] {k, 2.5 * k});
    return new Conduction(section, conductivity, walls, List.of(pointInMetal(section, random)));
  }

  static Point pointInMetal(Section section, Random random) {
    var box = section.outline().ring().bounds();
    while (true) {
      Point p =
          new Point(
              box.getMinX() + box.getWidth() * random.nextDouble(),
              box.getMinY() + box.getHeight() * random.nextDouble());
      if (section.holds(p, 0)) {
        return p;
      }
    }
  }

  /** The same problem with every point carried by a rigid motion or a reflection. */
  static Conduction carried(Conduction problem, UnaryOperator<Point> motion) {
    List<Passage> passages = new ArrayList<>();
    for (Passage passage : problem.section().passages()) {
      passages.add(new Passage(passage.name(), carried(passage.shape(), motion)));
    }
    return new Conduction(
        new Section(carried(problem.section().outline(), motion), passages),
        problem.conductivity(),
        problem.walls(),
        problem.probes().stream().map(motion).toList());
  }

  private static Shape carried(Shape shape, UnaryOperator<Point> motion) {
    if (shape instanceof Ellipse e) {
      Point center = motion.apply(e.center());
      Point axis = motion.apply(e.center().plus(new Point(1, 0).turned(e.angle()))).minus(center);
      return new Ellipse(center, e.length(), e.width(), Math.atan2(axis.y(), axis.x()));
    }
    return Polygon.of(shape.ring().points().stream().map(motion).toList());
  }

  static double largestDifference(Solution.Temperatures a, Solution.Temperatures b) {
    double largest = Math.max(Math.abs(a.max() - b.max()), Math.abs(a.min() - b.min()));
    largest = Math.max(largest, Math.abs(a.mean() - b.mean()));
    largest = Math.max(largest, Math.abs(a.leadingEdge().orElse(0) - b.leadingEdge().orElse(0)));
    largest = Math.max(largest, Math.abs(a.trailingEdge().orElse(0) - b.trailingEdge().orElse(0)));
    for (int i = 0; i < a.probes().size(); i++) {
      largest = Math.max(largest, Math.abs(a.probes().get(i) - b.probes().get(i)));
    }
    return largest;
  }
}
