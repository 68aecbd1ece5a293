package org.isoblade.profiles.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoblade.profiles.files.Samples.area;
import static org.isoblade.profiles.files.Samples.lines;
import static org.isoblade.profiles.files.Samples.loop;
import static org.isoblade.profiles.files.Samples.side;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Stacks of three sections at radii 300, 350 and 400. The second is the sample blade. */
class SectionsTest {
  private static final List<Point> BLADE = loop(1);

  private static ShapeFile read(String text, int section) {
    return ShapeFile.of(
        List.of(DataFile.of("shape", text)),
        new ShapeFile.Selection(List.of(), section, null, false),
        new ShapeFile.Sketch());
  }

  private static String stack(IntFunction<String> section) {
    return IntStream.range(0, 3).mapToObj(section).collect(Collectors.joining());
  }

  private static String section(List<Point> points, int i, BiFunction<Point, Double, String> row) {
    return lines(points, p -> row.apply(p.times(1.1 - 0.1 * i), 300 + 50.0 * i));
  }

  private static String flat(Point p, double radius) {
    return radius + " " + p.y() + " " + p.x();
  }

  private static String onCylinder(Point p, double radius) {
    return radius * Math.cos(p.y() / radius)
        + " "
        + radius * Math.sin(p.y() / radius)
        + " "
        + p.x();
  }

  /** Rolls the plane up about an apex on its x axis, which keeps every length. */
  private static double[] rolled(Point p, double radius, double slope, double turn) {
    double apex = radius / Math.sin(slope);
    double slant = Math.hypot(apex + p.x(), p.y());
    double angle = turn + Math.atan2(p.y(), apex + p.x()) / Math.sin(slope);
    double r = slant * Math.sin(slope);
    return new double[] {
      r * Math.cos(angle), r * Math.sin(angle), (slant - apex) * Math.cos(slope)
    };
  }

  private static String onCone(Point p, double radius) {
    double[] xyz = rolled(p, radius, 0.3, 0);
    return xyz[0] + " " + xyz[1] + " " + xyz[2];
  }

  private static String geomTurbo(String columns, BiFunction<Point, Double, String> row) {
    String text =
        "GEOMETRY TURBO\nUNITS Millimeters\nNI_BEGIN nirow\n NAME rotor\nNI_BEGIN nibladegeometry\nunits 1\n";
    for (int side : new int[] {1, -1}) {
      text +=
          (side > 0 ? "suction" : "pressure")
              + "\nSECTIONAL\n3\n"
              + stack(i -> "# section\n" + columns + "\n41\n" + section(side(side, 1), i, row));
    }
    return text + "NI_END nibladegeometry\nNI_END nirow\n";
  }

  static Stream<Arguments> stacks() {
    return Stream.of(
        arguments(
            "TurboGrid, flat",
            stack(i -> "# Profile " + i + "\n" + section(BLADE, i, SectionsTest::flat))),
        arguments(
            "TurboGrid on cylinders, with an edge tagged",
            stack(
                i ->
                    "#Profile\n"
                        + section(
                            BLADE, i, (p, r) -> onCylinder(p, r) + (p.x() == 0 ? " le" : "")))),
        arguments(
            "cones between empty lines",
            stack(i -> section(BLADE, i, SectionsTest::onCone) + "\n")),
        arguments(
            "cones, one side after the other",
            stack(i -> section(side(1, 1), i, SectionsTest::onCone) + "\n")
                + stack(i -> section(side(-1, 1), i, SectionsTest::onCone) + "\n")),
        arguments(
            "heights in one list",
            "x,y,z\n" + stack(i -> section(BLADE, i, (p, r) -> p.x() + "," + p.y() + "," + r))),
        arguments("geomTurbo", geomTurbo("XYZ", SectionsTest::onCylinder)),
        arguments(
            "geomTurbo in polar form",
            geomTurbo("ZRTH", (p, r) -> p.x() + " " + r + " " + p.y() / r)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("stacks")
  void theChosenSectionIsTheBladeWithItsChordAlongX(String form, String text) {
    ShapeFile file = read(text, 2);
    assertThat(file.outer().area()).isCloseTo(area(1), withinPercentage(1e-6));
    assertThat(file.outer().ring().bounds().getWidth()).isCloseTo(100, withinPercentage(0.1));
    assertThat(file.outer().center().y()).isPositive();
    assertThatThrownBy(() -> read(text, 0))
        .hasMessageContainingAll("3 sections", "outline.section");
    assertThatThrownBy(() -> read(text, 4)).hasMessageContaining("choose from 1 to 3");
  }

  @Test
  void withoutAChoiceTheSectionsAreListedWithTheirRadii() {
    assertThatThrownBy(() -> read(geomTurbo("XYZ", SectionsTest::onCylinder), 0))
        .hasMessageEndingWith("1 at radius 300 mm, 2 at radius 350 mm, 3 at radius 400 mm");
  }

  @Property(tries = 40, seed = "17")
  void unrollingKeepsAreaAndPerimeter(
      @ForAll @DoubleRange(min = 60, max = 300) double radius,
      @ForAll @DoubleRange(min = 0.01, max = 0.8) double slope,
      @ForAll @DoubleRange(max = 6.3) double turn,
      @ForAll @IntRange(max = 2) int axis) {
    ShapeFile file =
        read(
            "# Profile 1\n"
                + lines(
                    BLADE,
                    p -> {
                      double[] xyz = rolled(p, radius, slope, turn);
                      return xyz[axis] + " " + xyz[(axis + 1) % 3] + " " + xyz[(axis + 2) % 3];
                    }),
            0);
    assertThat(file.outer().area()).isCloseTo(area(1), withinPercentage(1e-6));
    assertThat(file.outer().perimeter())
        .isCloseTo(read(lines(BLADE, "%.4f %.4f"), 0).outer().perimeter(), withinPercentage(1e-6));
    assertThat(file.warnings()).singleElement().asString().contains("unrolled");
  }

  static Stream<Arguments> faults() {
    String sound = geomTurbo("XYZ", SectionsTest::flat);
    return Stream.of(
        arguments(sound.replaceFirst("\n41\n", "\n42\n"), "shape:55: point 42 of the section's 42"),
        arguments(sound.replaceFirst("\n3\n", "\n2\n"), "2 sections and the other 3"),
        arguments(sound.replace("XYZ", "UVW"), "XYZ or ZRTH"),
        arguments(
            sound.substring(0, sound.indexOf("pressure")), "lacks a blade's suction or pressure"),
        arguments(
            "# Profile\n" + lines(BLADE, p -> p.x() + " " + p.y() + " " + 30 * Math.sin(p.x() / 9)),
            "no plane, cylinder or cone"),
        arguments(
            "r,theta,z\n" + lines(BLADE, p -> "300," + p.y() / 300 + "," + p.x()),
            "theta is an angle"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultyStackIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> read(text, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
