package org.isoblade.cooling.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.film.Coolant;
import org.isoblade.boundary.film.Duct;
import org.isoblade.boundary.film.DuctLaw;
import org.isoblade.boundary.film.Impingement;
import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.fluid.Roots;
import org.isoblade.boundary.fluid.Water;
import org.isoblade.boundary.fluid.Wording;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Conductivity;
import org.isoblade.relaxation.Numerics;
import org.junit.jupiter.api.Test;

class CooledSectionTest {
  private static final double LONG = Double.POSITIVE_INFINITY;
  private static final Conductivity METAL = Conductivity.constant(20);
  private static final Shape OUTLINE = Ellipse.circle(new Point(0, 0), 0.02);

  private static CooledSection.Solved solve(
      List<Shape> holes, Channel.Surface surface, Fluid fluid, double flow) {
    GasSide gas = GasSide.uniform(900, 1300, OUTLINE.perimeter());
    List<Channel> channels = new ArrayList<>();
    for (Shape hole : holes) {
      channels.add(
          Channel.smooth("p", channels.size() + 1, Duct.of(hole), LONG, DuctLaw.GNIELINSKI)
              .with(surface));
    }
    Section section = new Section(OUTLINE, holes.stream().map(h -> new Passage("p", h)).toList());
    Wall cooled = gas.template().withConvective(c -> c.withH(GasSide.COMPUTED));
    Conduction problem =
        new Conduction(section, METAL, Collections.nCopies(holes.size() + 1, cooled));
    Feed feed =
        new Feed(
            channels,
            fluid,
            400,
            OptionalDouble.of(flow),
            OptionalDouble.of(1e6),
            OptionalDouble.empty());
    return new CooledSection(problem, gas, List.of(feed)).solve(Numerics.DEFAULT);
  }

  @Test
  void aTubesWallAndItsFilmAgreeWithTheRadialSolution() {
    Shape hole = Ellipse.circle(new Point(0, 0), 0.01);
    double outside = 1 / (900 * OUTLINE.perimeter()) + Math.log(2) / (2 * Math.PI * 20);
    Coolant air = new Coolant(Gas.AIR, 0.02, 400, 1e6);
    double exact =
        Roots.between(
            t ->
                (1300 - t) / outside
                    - DuctLaw.GNIELINSKI.film(Duct.of(hole), LONG, air, t).h()
                        * hole.perimeter()
                        * (t - 400),
            400,
            1300);
    CooledSection.Solved solved = solve(List.of(hole), new Channel.Smooth(), Gas.AIR, 0.02);
    assertThat(solved.solution().temperatures().min()).isCloseTo(exact, within(0.45));
  }

  @Test
  void laminarPassagesShareTheFlowAsTheFourthPowerOfTheirDiameters() {
    List<Shape> holes =
        List.of(
            Ellipse.circle(new Point(-0.004, 0), 0.004),
            Ellipse.circle(new Point(0.004, 0), 0.002));
    List<CooledSection.Cooled> cooled =
        solve(holes, new Channel.Smooth(), Water.LIQUID, 0.001).passages();
    assertThat(cooled.get(0).coolant().massFlow()).isCloseTo(0.001 * 16 / 17, within(1e-12));
    assertThat(cooled.get(1).pressureGradient())
        .isCloseTo(cooled.get(0).pressureGradient(), withinPercentage(1e-6));
  }

  @Test
  void slowWaterInAHotWallIsSaidToBoil() {
    List<Shape> hole = List.of(Ellipse.circle(new Point(0, 0), 0.01));
    assertThat(solve(hole, new Channel.Smooth(), Water.LIQUID, 0.05).warnings(Wording.SI))
        .anyMatch(w -> w.contains("boiling"));
    assertThat(solve(hole, new Channel.Smooth(), Water.LIQUID, 1).warnings(Wording.SI)).isEmpty();
  }

  @Test
  void jetsCoolTheWallThatTheyStrike() {
    Channel.Jets jets =
        new Channel.Jets(new Impingement(Impingement.Law.BURGGRAF, 40, 1e-3, 0.08, 5e-3), 0);
    CooledSection.Solved solved =
        solve(List.of(Ellipse.circle(new Point(0, 0), 0.014)), jets, Gas.AIR, 0.01);
    assertThat(solved.solution().temperatures().hotSpot().x()).isLessThan(-0.0099);
    WallCondition.Convective wall =
        (WallCondition.Convective) solved.solution().problem().walls().get(1).at(0);
    assertThat(wall.h().at(0)).isCloseTo(solved.passages().get(0).film().h(), within(1e-9));
  }

  @Test
  void aFilmLowersTheDrivingTemperatureByItsEffectiveness() {
    Distribution eta = Distribution.of(new double[] {0, 0.5}, new double[] {0, 0.4}, 1);
    Wall bare = Wall.of(WallCondition.Convective.of(900, 1500));
    GasSide gas =
        new GasSide(bare, 1, 1500, new GasSide.Given(), new GasSide.FilmCooling(eta, 700));
    WallCondition.Convective wall = (WallCondition.Convective) gas.over(1000).apply(100).at(0);
    assertThat(wall.temperature().at(0.25)).isCloseTo(1600 - 0.2 * 900, within(1e-5));
  }
}
