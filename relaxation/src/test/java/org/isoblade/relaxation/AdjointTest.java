package org.isoblade.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdjointTest {
  private static final Point PROBE = new Point(6e-3, 0);

  private static Solution tube(double coolantH, double coolant) {
    Section section =
        new Section(
            Ellipse.circle(new Point(0, 0), 0.02),
            List.of(new Passage("bore", Ellipse.circle(new Point(3e-3, 0), 4e-3))));
    Conductivity rising = Conductivity.table(new double[] {500, 1500}, new double[] {10, 30});
    List<Wall> walls =
        List.of(Wall.of(Convective.of(3000, 1500)), Wall.of(Convective.of(coolantH, coolant)));
    return new Conduction(section, rising, walls).solve(Numerics.DEFAULT.withSpacing(5e-4));
  }

  /** Against central differences. The larger h makes the bore a stiff wall on this grid. */
  @ParameterizedTest
  @ValueSource(doubles = {6e3, 6e4})
  void theAdjointFollowsTheCoolantWhereKVariesSteeply(double h) {
    Solution solved = tube(h, 520);
    Gradient gradient = new Adjoint(solved).of(Objective.at(solved.field(), PROBE));
    double perKelvin = (tube(h, 525).field().probe(PROBE) - tube(h, 515).field().probe(PROBE)) / 10;
    assertThat(gradient.walls().get(1).temperature()).isCloseTo(perKelvin, withinPercentage(0.5));
  }
}
