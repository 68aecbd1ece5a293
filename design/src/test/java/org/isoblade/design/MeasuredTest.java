package org.isoblade.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.isoblade.design.TestedTube.OUTER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isoblade.design.Measured.Reading;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Readings beside a solve. */
class MeasuredTest {
  @TempDir Path folder;

  /** Of the tube with an h of 500 W/(m2 K), by resistances in series. */
  private static double exact(double radius) {
    double inside = 1 / (1500 * 0.014);
    double flow = 700 / (inside + Math.log(OUTER / 0.014) / 20 + 1 / (500 * OUTER));
    return 400 + flow * (inside + Math.log(radius / 0.014) / 20);
  }

  private Case tube(String... rows) {
    return TestedTube.with(List.of(rows), folder)
        .with("gas.h", "500 W/(m2 K)")
        .with("grid.tolerance", "0.02 K");
  }

  @Test
  void missesAreThoseFromTheExactFieldOnTheWallAndInTheMetal() {
    Measured measured =
        tube(
                "20,0," + (exact(OUTER) - 6),
                "0,17," + (exact(0.017) + 2),
                "-14,0," + (exact(0.014) + 1))
            .solve()
            .measured()
            .orElseThrow();
    assertThat(measured.readings().stream().mapToDouble(Reading::miss).toArray())
        .containsExactly(new double[] {6, -2, -1}, within(0.05));
    assertThat(measured.meanMiss()).isCloseTo(3, within(0.05));
    assertThat(measured.largestMiss()).isCloseTo(6, within(0.05));
    assertThat(measured.bias()).isCloseTo(1, within(0.05));
  }

  @Test
  void roundedCoordinatesSnapToTheWallAndBlankReadingsAreSkipped() {
    Result result = tube("14.2,14.2,700", "0,99,", "0,-13.9,600", "0,20, ").solve();
    List<Reading> readings = result.measured().orElseThrow().readings();
    assertThat(readings).extracting(Reading::line).containsExactly(2, 4);
    assertThat(readings.get(0).computed()).isCloseTo(exact(OUTER), within(0.05));
    assertThat(readings.get(1).computed()).isCloseTo(exact(0.014), within(0.05));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aReadingFurtherOutSnapsWithAWarning() {
    assertThat(tube("20,0,700", "0,20.8,700").solve().warnings())
        .singleElement()
        .asString()
        .contains("readings.csv:3", "0.8 mm outside the metal");
  }

  @Test
  void aReadingFarOutsideOrInAPassageIsRefusedWithItsLine() {
    assertThatThrownBy(() -> tube("20,0,700", "0,20,700", "0,25,700").solve())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("readings.csv:4", "5 mm from the wall");
    assertThatThrownBy(() -> tube("20,0,700", "1,2,410").solve())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("readings.csv:3", "passage \"bore\"");
  }

  @Test
  void readingsBySideAndDistanceLieAlongTheirSides() throws IOException {
    Files.writeString(
        folder.resolve("sides.csv"),
        "\uFEFFTC;side;s [mm];T [C]\r\nA1;suction;10;600,5\r\nA2;suction;30;\r\nB1;pressure;20;550\r\n");
    Result result =
        Case.parse(TestedTube.CASE, folder)
            .with("outline", "{ naca = \"6420\", chord = 60 }")
            .with("passage.1.center", "[20, 3]")
            .with("passage.1.diameter", "5")
            .with("gas.h", "500 W/(m2 K)")
            .with("measured.temperature", "{ file = \"sides.csv\", column = \"T\" }")
            .solve();
    List<Reading> readings = result.measured().orElseThrow().readings();
    Section section = result.model().section();
    MeanLine line = section.meanLine().orElseThrow();
    assertThat(readings).extracting(Reading::name).containsExactly("A1", "B1");
    assertThat(readings.get(0).measured()).isCloseTo(873.65, within(1e-9));
    assertThat(
            readings.stream()
                .map(Reading::at)
                .mapToDouble(section.outline().ring()::station)
                .map(line::surfaceDistance)
                .toArray())
        .containsExactly(new double[] {-0.01, 0.02}, within(1e-6));
    assertThat(readings.stream().map(Reading::at).map(Point::y).toList().get(0))
        .isGreaterThan(0.004);
  }

  @Test
  void anOptimisedBladeIsNotTheTestedOne() {
    Optimization moved =
        Optimization.of(
            tube("20,0,700", "0,17,700")
                .without("grid")
                .with("passage.1.center", "[2, 0]")
                .with("optimize", "{ min_wall = 1, min_diameter = 2 }"));
    assertThat(moved.before().measured()).isPresent();
    assertThat(moved.after().measured()).isEmpty();
    assertThat(moved.toToml(folder)).doesNotContain("measured");
  }
}
