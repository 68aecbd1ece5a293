package org.isoblade.profiles.generators;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.isoblade.profiles.Clearances;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.junit.jupiter.api.Test;

class GeneratorTest {
  private static final Polygon SYMMETRIC = Naca.of("0020", 100);
  private static final MeanLine CHORD = new Section(SYMMETRIC, List.of()).meanLine().orElseThrow();

  private static Pritchard sample(double throat) {
    return new Pritchard(
        5.5,
        51,
        1.102,
        0.591,
        toRadians(35),
        toRadians(-57),
        toRadians(9),
        toRadians(6.5),
        0.031,
        0.016,
        throat);
  }

  /** The output of the paper's Fortran program, in SergeyNM/RATD_RAPID_AXIAL_TURBINE_DESIGN. */
  @Test
  void pritchardsSamplePassesThroughItsPrintedPoints() {
    double throat = Pritchard.usualThroat(5.5, 51, toRadians(-57), 0.016);
    assertThat(throat).isCloseTo(0.3370, within(5e-5));
    assertThat(Math.toDegrees(sample(throat).exitHalfWedge())).isCloseTo(3.3095, within(2e-3));
    Ring ring = sample(throat).outline().ring();
    double[][] printed = {
      {0, 0.591},
      {0.2074, 0.7490},
      {0.6032, 0.6796},
      {0.9505, 0.2528},
      {0.2160, 0.6112},
      {0.7303, 0.3835},
      {1.102, 0}
    };
    for (double[] p : printed) {
      assertThat(ring.distance(new Point(p[0], p[1]))).isLessThan(1e-4);
    }
  }

  @Test
  void aThroatWiderThanThePitchGivesNoBlade() {
    assertThatThrownBy(() -> sample(0.8).outline())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("throat");
  }

  @Test
  void aNacaSectionHasTheThicknessAndCamberOfItsDigits() {
    double integral = 0.2969 * 2 / 3 - 0.1260 / 2 - 0.3516 / 3 + 0.2843 / 4 - 0.1015 / 5;
    assertThat(SYMMETRIC.area()).isCloseTo(10 * 0.2 * integral * 1e4, withinPercentage(0.01));
    assertThat(SYMMETRIC.ring().bounds().getHeight()).isCloseTo(20, within(0.01));
    // At the crest the camber line is level, so both sides lie straight above and below it.
    double half =
        60
            * (0.2969 * Math.sqrt(0.4)
                - 0.1260 * 0.4
                - 0.3516 * 0.16
                + 0.2843 * 0.064
                - 0.1015 * 0.0256);
    for (double y : new double[] {4 + half, 4 - half}) {
      assertThat(Naca.of("4412", 100).ring().distance(new Point(40, y))).isLessThan(2e-3);
    }
  }

  @Test
  void aRowOnASymmetricBladeLiesOnItsChord() {
    List<Placement> row = Placement.row(CHORD, 0.1, 0.7, 4, 0);
    for (int i = 0; i < 4; i++) {
      assertThat(row.get(i).center().distance(new Point(10 + 20 * i, 0))).isLessThan(0.02);
      assertThat(
              Clearances.toOutline(SYMMETRIC, List.of(row.get(i).leaving(1.5))).get(0).thickness())
          .isCloseTo(1.5, within(1e-9));
    }
    assertThat(Placement.on(CHORD, 0.3, 2).center().y()).isCloseTo(2, within(0.02));
  }

  @Test
  void aShellInACircleIsATube() {
    Shape bore =
        new Shell(1, List.of(), 0, 0, 1).cavities(Ellipse.circle(new Point(0, 0), 10), null).get(0);
    assertThat(bore.area()).isCloseTo(16 * Math.PI, withinPercentage(0.01));
  }

  @Test
  void aShellKeepsItsWallAndRibs() {
    List<Shape> cavities =
        new Shell(2, List.of(0.5, 0.25), 1, 0.5, 0.75).cavities(SYMMETRIC, CHORD);
    assertThat(cavities.stream().mapToDouble(cavity -> cavity.ring().bounds().getMaxX()).toArray())
        .containsExactly(new double[] {24.5, 49.5, 75}, within(0.05));
    assertThat(Clearances.toOutline(SYMMETRIC, cavities))
        .allSatisfy(gap -> assertThat(gap.thickness()).isCloseTo(2, within(0.002)));
    assertThat(Clearances.betweenPassages(cavities, 5))
        .hasSize(2)
        .allSatisfy(gap -> assertThat(gap.thickness()).isCloseTo(1, within(0.002)));
    assertThatThrownBy(() -> new Shell(2, List.of(0.97), 1, 0, 1).cavities(SYMMETRIC, CHORD))
        .hasMessageContaining("divides no cavity");
    assertThatThrownBy(() -> new Shell(11, List.of(), 0, 0, 1).cavities(SYMMETRIC, CHORD))
        .hasMessageContaining("fills the whole blade");
  }
}
