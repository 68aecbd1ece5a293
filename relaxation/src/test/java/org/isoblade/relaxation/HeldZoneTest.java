package org.isoblade.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition.Held;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Section;
import org.junit.jupiter.api.Test;

/**
 * A square with one side at 900 K and three at 400 K. By symmetry its mean and centre are 525 K.
 */
class HeldZoneTest {
  private static final double SIDE = 0.01;

  private final Solution solved =
      new Conduction(
              new Section(
                  Polygon.of(
                      List.of(
                          new Point(0, 0),
                          new Point(SIDE, 0),
                          new Point(SIDE, SIDE),
                          new Point(0, SIDE))),
                  List.of()),
              Conductivity.constant(20),
              List.of(
                  new Wall(
                      List.of(
                          new Wall.Stretch(0, new Held(900)),
                          new Wall.Stretch(SIDE, new Held(400))))))
          .solve();

  @Test
  void theJumpsDoNotDriveTheGrid() {
    assertThat(solved.temperatures().mean())
        .isCloseTo(525, within(solved.errorEstimate().orElseThrow()));
    assertThat(solved.finest().unknowns()).isLessThan(50_000);
  }

  @Test
  void theFilesClaimNoBoundButAreRightAwayFromTheJumps() {
    ExportedField field = ExportedField.of(solved);
    assertThat(field.errorEstimate()).isEmpty();
    assertThat(field.at(new Point(SIDE / 2, SIDE / 2)))
        .isCloseTo(525, within(2 * solved.tolerance().orElseThrow()));
  }
}
