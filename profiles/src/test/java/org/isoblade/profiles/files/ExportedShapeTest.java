package org.isoblade.profiles.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoblade.profiles.files.Samples.area;
import static org.isoblade.profiles.files.Samples.lines;
import static org.isoblade.profiles.files.Samples.loop;
import static org.isoblade.profiles.files.Samples.read;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Points as CAD and CFD programs write them. */
class ExportedShapeTest {
  private static final List<Point> BLADE = loop(1);
  private static final String XY = "%.4f %.4f";

  static Stream<Arguments> exports() {
    String aeroDyn = "82 NumCoords ! with the reference\n! x/c y/c\n25 0\n" + lines(BLADE, XY);
    return Stream.of(
        arguments("SolidWorks", lines(BLADE, "%.4fmm\t%.4fmm\t0mm"), "mm", ""),
        arguments("SolidWorks in inches", lines(BLADE, "%.4f in, 0 mm, %.4f in"), "in", ""),
        arguments("AeroDyn", aeroDyn, null, ""),
        arguments(
            "AeroDyn with its polar",
            "1 NonDimArea\n" + aeroDyn + "1 NumTabs\n2 NumAlf\n-180 0 0.5\n180 0 0.5\n",
            null,
            ""),
        arguments(
            "node numbers that repeat",
            lines(BLADE, p -> 900 - BLADE.indexOf(p) / 2 + " " + p.x() + " " + p.y()),
            null,
            ""),
        arguments(
            "x y z and a result", lines(BLADE, "%.4f %.4f 7.5 %d.25"), null, "columns 1 and 2"),
        arguments(
            "x y z in xz, and a result",
            lines(BLADE, "%.4f 0 %.4f %d.25"),
            null,
            "columns 1 and 3"),
        arguments(
            "x y and a pressure",
            lines(BLADE, p -> p.x() + " " + p.y() + " " + 1e4 * p.y() * p.y()),
            null,
            "columns 1 and 2"),
        arguments(
            "Tecplot by block",
            "VARIABLES=x,y\nZONE I=81 F=BLOCK\n" + lines(BLADE, "%1$.4f") + lines(BLADE, "%2$.4f"),
            null,
            ""),
        arguments(
            "CFD-Post",
            "[Name]\nwall\n[Data]\nX [ m ], Y [ m ], X [ m ]\n"
                + lines(BLADE, "%1$.4f, %2$.4f, %1$.4f")
                + "[Lines]\n"
                + lines(BLADE, "%3$d, 0"),
            "m",
            ""),
        arguments(
            "a far field",
            lines(BLADE, XY) + "\n" + lines(polygon(50, 0, 900), XY),
            null,
            "far field"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("exports")
  void anExportGivesTheBladeAndSaysWhatItGuessed(
      String form, String text, String unit, String warning) {
    ShapeFile file = read(text);
    assertThat(Samples.metal(file)).isCloseTo(area(1), withinPercentage(1e-7));
    assertThat(file.unit()).isEqualTo(unit);
    assertThat(file.warnings())
        .hasSize(warning.isEmpty() ? 0 : 1)
        .allMatch(w -> w.contains(warning));
  }

  /** Of twelve corners, so that its area is three times the radius squared. */
  private static List<Point> polygon(double x, double y, double radius) {
    return IntStream.range(0, 12)
        .mapToObj(i -> new Point(radius, 0).turned(i * Math.PI / 6).plus(new Point(x, y)))
        .toList();
  }

  private static ShapeFile passages(String text) {
    return ShapeFile.of(
        List.of(DataFile.of("holes", text)),
        new ShapeFile.Selection(List.of(), 0, null, true),
        new ShapeFile.Sketch());
  }

  @Test
  void aFileOfHolesGivesEachInItsOrder() {
    List<Point> one = polygon(30, 15, 2);
    List<Point> two = polygon(10, 5, 3);
    for (String text :
        List.of(
            lines(one, XY) + "\n" + lines(two, XY),
            lines(one, XY) + lines(two, XY),
            "3d=false\n" + lines(one, "1,%.4f,%.4f") + "\n" + lines(two, "2,%.4f,%.4f"))) {
      assertThat(passages(text).outer().area()).isCloseTo(12, withinPercentage(0.01));
      assertThat(passages(text).inner().get(0).area()).isCloseTo(27, withinPercentage(0.01));
    }
    assertThat(passages("x,y,diameter\n30,15,2\n10,5,4").inner().get(0).area())
        .isCloseTo(4 * Math.PI, withinPercentage(1e-9));
    assertThat(passages("x y radius\n" + lines(one, XY + " 300")).outer().area())
        .isCloseTo(12, withinPercentage(0.01));
    assertThatThrownBy(() -> passages(lines(BLADE, XY) + "\n" + lines(one, XY)))
        .hasMessageContaining("a loop lies inside another");
  }

  static Stream<Arguments> foreign() {
    return Stream.of(
        arguments("ISO-10303-21;\nHEADER;\n", "STEP"),
        arguments(" ".repeat(72) + "S      1\r\n" + " ".repeat(72) + "G      1\r\n", "IGES"),
        arguments("solid blade\n facet normal 0 0 1\n  outer loop\n   vertex 0 0 0\n", "STL"),
        arguments("solid" + "\0".repeat(75) + "\2\0\0\0" + "\0".repeat(100), "STL"),
        arguments("AC1032" + "\0".repeat(9), "DWG"),
        arguments("$MeshFormat\n4.1 1 8\n\1\0\0\0\n", "gmsh mesh"),
        arguments("lc = 0.1;\nPoint(1) = {0, 0, 0, lc};\n", "gmsh geometry"),
        arguments("#!TDV112\1\0\0\0", "binary Tecplot"),
        arguments("90 NumCoords\n25 0\n" + lines(BLADE, XY), "NumCoords is 90, but 82"),
        arguments("@\"shape.txt\" NumCoords\n", "holds no coordinates"),
        arguments("0mm 1mm 0mm\n2in 1mm 0mm\n2mm 3mm 0mm", "different units"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("foreign")
  void whatIsNotReadIsRefusedByItsName(String bytes, String name, @TempDir Path folder)
      throws IOException {
    Path file = Files.write(folder.resolve("blade"), bytes.getBytes(ISO_8859_1));
    assertThatThrownBy(() -> ShapeFile.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
  }
}
