package org.isoblade.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition.Held;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;

/** The whole field of a tube with held walls and its bore off centre: a source and a sink. */
class EccentricTubeTest {
  private static final double OUTER = 10e-3;
  private static final double INNER = 4e-3;
  private static final double K = 20;

  /** The two lines lie at points that are each other's inverse in both circles. */
  private record Tube(Point bore, Point near, Point far) {
    static Tube of(double offset, double angle) {
      double sum = (OUTER * OUTER - INNER * INNER + offset * offset) / offset;
      double near = (sum - Math.sqrt(sum * sum - 4 * OUTER * OUTER)) / 2;
      Point way = new Point(1, 0).turned(angle);
      return new Tube(way.times(offset), way.times(near), way.times(sum - near));
    }

    Solution solve() {
      Section section =
          new Section(
              Ellipse.circle(new Point(0, 0), 2 * OUTER),
              List.of(new Passage("bore", Ellipse.circle(bore, 2 * INNER))));
      List<Wall> walls = List.of(Wall.of(new Held(1000)), Wall.of(new Held(400)));
      return new Conduction(section, Conductivity.constant(K), walls).solve();
    }

    private double log(Point p) {
      return Math.log(p.distance(near) / p.distance(far));
    }

    private double strength() {
      return 600 / (log(new Point(OUTER, 0)) - log(bore.plus(new Point(INNER, 0))));
    }

    double temperature(Point p) {
      return 1000 + strength() * (log(p) - log(new Point(OUTER, 0)));
    }

    Point flux(Point p) {
      Point a = p.minus(near);
      Point b = p.minus(far);
      return a.times(1 / a.dot(a)).minus(b.times(1 / b.dot(b))).times(-K * strength());
    }
  }

  @Property(tries = 4, seed = "30")
  void cellsAndIsothermsAreWithinTwiceTheTolerance(
      @ForAll @DoubleRange(min = 1, max = 5) double offset,
      @ForAll @DoubleRange(min = 0, max = 7) double angle) {
    Tube tube = Tube.of(offset * 1e-3, angle);
    Solution solved = tube.solve();
    ExportedField field = ExportedField.of(solved);
    double bound = 2 * solved.tolerance().orElseThrow();
    field.forEachCell(
        cell -> {
          for (int v = 0; v < cell.size(); v++) {
            Point p = new Point(cell.x(v), cell.y(v));
            assertThat(cell.temperature(v)).isCloseTo(tube.temperature(p), within(bound));
          }
        });
    for (Isotherms.Contour contour : field.isotherms(410, 700, 990)) {
      assertThat(contour.lines()).hasSize(1);
      assertThat(contour.lines().get(0))
          .allSatisfy(
              p -> assertThat(tube.temperature(p)).isCloseTo(contour.level(), within(bound)));
    }
  }

  @Property(tries = 6, seed = "31")
  void theFluxIsWithinOnePercentUpToAndOnAHeldWall(
      @ForAll @DoubleRange(min = 1, max = 5) double offset,
      @ForAll @DoubleRange(min = 0, max = 7) double angle) {
    Tube tube = Tube.of(offset * 1e-3, angle);
    TemperatureField field = tube.solve().field();
    for (int wall = 0; wall < 2; wall++) {
      for (WallSample sample : field.wall(wall)) {
        double size = tube.flux(sample.place()).length();
        assertThat(sample.heatFlux()).isCloseTo(wall == 0 ? size : -size, within(0.01 * size));
        Point inward = tube.flux(sample.place()).unit().times(wall == 0 ? 1 : -1);
        for (double depth : new double[] {0, 2e-5, 2e-4, 8e-4}) {
          Point p = sample.place().plus(inward.times(depth));
          assertThat(field.heatFluxAt(p).distance(tube.flux(p))).isLessThan(0.01 * size);
        }
      }
    }
  }
}
