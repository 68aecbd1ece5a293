package org.isoblade.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.mesh.Rasterizer;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.locationtech.jts.geom.Geometry;

/** Random sections with one to three open passages, round or straight, and a closed one. */
class NotchedSectionTest {
  private static final double RADIUS = 0.01;
  private static final Convective GAS = Convective.of(2000, 1600);

  /** The first mouth often covers station 0. The outline is an ellipse or a polygon. */
  private static Conduction random(long seed) {
    Random random = new Random(seed);
    Shape outline = new Ellipse(new Point(0, 0), 2 * RADIUS, 1.9 * RADIUS, 0);
    if (random.nextInt(3) > 0) {
      int edges = 9 + random.nextInt(30);
      outline =
          Polygon.of(
              IntStream.range(0, edges)
                  .mapToObj(i -> new Point(RADIUS, 0).turned(2 * Math.PI * i / edges))
                  .toList());
    }
    // Were it round, a section with its notches drawn in might have other cells than an open one.
    Shape bore = new Ellipse(new Point(0, 0), 0.4 * RADIUS, 0.39 * RADIUS, 0);
    List<Passage> passages = new ArrayList<>(List.of(new Passage("bore", bore)));
    double first = random.nextBoolean() ? 0 : 7 * random.nextDouble();
    for (int i = random.nextInt(3); i >= 0; i--) {
      double angle = first + 2.1 * i;
      double half = RADIUS * (0.01 + 0.2 * random.nextDouble());
      double skew = RADIUS * 0.3 * (random.nextDouble() - 0.5);
      Shape shape =
          random.nextBoolean()
              ? Ellipse.circle(
                  new Point(RADIUS * (0.85 + 0.25 * random.nextDouble()), 0).turned(angle),
                  0.5 * RADIUS)
              : Polygon.of(
                  Stream.of(
                          new Point(RADIUS / 2, skew - half),
                          new Point(1.2 * RADIUS, -half),
                          new Point(1.2 * RADIUS, half),
                          new Point(RADIUS / 2, skew + half))
                      .map(p -> p.turned(angle))
                      .toList());
      passages.add(new Passage("open " + i, shape, true));
    }
    Collections.shuffle(passages, random);
    List<Wall> walls = new ArrayList<>(List.of(Wall.of(GAS)));
    passages.forEach(
        p ->
            walls.add(
                Wall.of(
                    Convective.of(
                        500 + 5000 * random.nextDouble(), 600 + 300 * random.nextDouble()))));
    return new Conduction(new Section(outline, passages), Conductivity.constant(20), walls);
  }

  /** The same metal, cut by JTS's difference, with each notch as a zone of a closed section. */
  private static Conduction drawnNotched(Conduction open) {
    Section section = open.section();
    Geometry metal = Geometries.FACTORY.createPolygon(section.outline().ring().toJts());
    int bore = 0;
    for (int wall = 1; wall < section.wallCount(); wall++) {
      Passage passage = section.passages().get(wall - 1);
      if (passage.open()) {
        metal = metal.difference(Geometries.FACTORY.createPolygon(passage.shape().ring().toJts()));
      } else {
        bore = wall;
      }
    }
    Polygon outline = Polygon.of(Geometries.points(metal));
    Ring ring = outline.ring();
    List<Wall.Stretch> stretches = new ArrayList<>();
    for (int v = 0; v < ring.size(); v++) {
      Point middle = ring.vertex(v).toward(ring.vertex(v + 1), 0.5);
      WallCondition condition = GAS;
      for (int wall = 1; wall < section.wallCount(); wall++) {
        if (section.passages().get(wall - 1).shape().ring().distance(middle) < 1e-12) {
          condition = open.walls().get(wall).at(0);
        }
      }
      stretches.add(new Wall.Stretch(ring.stationOfVertex(v), condition));
    }
    return new Conduction(
        new Section(outline, List.of(section.passages().get(bore - 1))),
        open.conductivity(),
        List.of(new Wall(stretches), open.walls().get(bore)));
  }

  @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
  void anOpenPassageIsTheSameNotchDrawnIntoTheOutlineWithAZone(@ForAll long seed) {
    Conduction open = random(seed);
    Conduction drawn = drawnNotched(open);
    Numerics numerics = Numerics.DEFAULT.withSpacing(RADIUS / 40);
    Solution one = open.solve(numerics);
    Solution other = drawn.solve(numerics);
    assertThat(open.section().area()).isCloseTo(drawn.section().area(), withinPercentage(1e-4));
    assertThat(open.section().wallLength())
        .isCloseTo(drawn.section().wallLength(), withinPercentage(1e-2));
    assertThat(one.temperatures().max()).isCloseTo(other.temperatures().max(), within(0.05));
    assertThat(one.temperatures().min()).isCloseTo(other.temperatures().min(), within(0.05));
    assertThat(one.temperatures().mean()).isCloseTo(other.temperatures().mean(), within(0.05));
    for (int wall = 0; wall < open.walls().size(); wall++) {
      for (WallSample sample : one.field().wall(wall)) {
        assertThat(sample.temperature()).isCloseTo(other.field().at(sample.place()), within(0.2));
      }
    }
  }

  @Property(tries = 25, seed = "2", shrinking = ShrinkingMode.OFF)
  void heatEnteringEqualsHeatLeavingThroughWallsThatHaveMetal(@ForAll long seed) {
    Conduction problem = random(seed);
    Section section = problem.section();
    TemperatureField field = problem.solve(Numerics.DEFAULT.withSpacing(RADIUS / 40)).field();
    double net = 0;
    for (int wall = 0; wall < section.wallCount(); wall++) {
      // Newton's law on the samples, which know nothing of the solver's own fluxes.
      double length = 0;
      double heat = 0;
      for (WallSample sample : field.wall(wall)) {
        length += sample.length();
        heat += sample.length() * sample.h() * (sample.fluidTemperature() - sample.temperature());
      }
      assertThat(length)
          .isCloseTo(
              section.metalBetween(wall, 0, section.wall(wall).perimeter()),
              withinPercentage(1e-4));
      assertThat(field.heatInto(wall)).isCloseTo(heat, withinPercentage(0.1));
      net += heat;
    }
    assertThat(Math.abs(net)).isLessThan(1e-3 * field.heatInto(0));
  }

  @Property(tries = 4, seed = "3", shrinking = ShrinkingMode.OFF)
  void everySolverAndRasterizerGivesTheSameField(@ForAll long seed) {
    Conduction problem = random(seed);
    Numerics usual = Numerics.DEFAULT.withSpacing(RADIUS / 12);
    double max = problem.solve(usual).temperatures().max();
    for (Numerics other :
        List.of(
            usual.withRasterizer(Rasterizer.JTS),
            usual.withSolver(new Solver.Sor(OptionalDouble.empty())),
            usual.withSolver(new Solver.Direct()))) {
      assertThat(problem.solve(other).temperatures().max()).isCloseTo(max, within(0.05));
    }
  }
}
