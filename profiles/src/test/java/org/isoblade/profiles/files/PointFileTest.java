package org.isoblade.profiles.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoblade.profiles.files.Samples.STATIONS;
import static org.isoblade.profiles.files.Samples.area;
import static org.isoblade.profiles.files.Samples.lines;
import static org.isoblade.profiles.files.Samples.loop;
import static org.isoblade.profiles.files.Samples.read;
import static org.isoblade.profiles.files.Samples.reversed;
import static org.isoblade.profiles.files.Samples.side;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PointFileTest {
  private static final String XY = "%.4f %.4f";
  private static final List<Point> HOLE =
      new Ellipse(new Point(30, 15), 6, 4, 0).ring(1, 1).points();

  static Stream<Arguments> forms() {
    return Stream.of(0.0, 1.5).flatMap(PointFileTest::forms);
  }

  private static Stream<Arguments> forms(double edge) {
    List<Point> loop = loop(edge);
    List<Point> upper = side(1, edge);
    List<Point> lower = side(-1, edge);
    String plain = lines(loop, XY);
    String[][] forms = {
      {"Selig", "BLADE 12 4.5 mod\n" + plain},
      {"a title of digits", "23012\n" + plain},
      {"a title like a header", "Root (c) AZ(2005)\n" + plain},
      {"clockwise", lines(reversed(loop), XY)},
      {"closed", plain + lines(loop.subList(0, 1), XY)},
      {"every point twice", lines(loop, "%1$.4f %2$.4f\n%1$.4f %2$.4f")},
      {"Lednicer", "BLADE\n 41. 41.\n\n" + lines(upper, XY) + "\n" + lines(lower, XY)},
      {"Lednicer without gaps", "BLADE\n41 41\n" + lines(upper, XY) + lines(lower, XY)},
      {"MISES", "blade\n 0.7 -1.5 1.0 1.0 0.8\n" + plain},
      {"a count first", loop.size() + "\n" + plain},
      {"two counts first", loop.size() + " 2\n" + plain},
      {"numbers last", lines(loop, "%.4f %.4f %d")},
      {"two sides", lines(upper, XY) + lines(lower, XY)},
      {"two sides from the tail", lines(reversed(upper), XY) + lines(reversed(lower), XY)},
      {"two sides sharing a nose", lines(upper, XY) + lines(lower.subList(1, STATIONS), XY)},
      {
        "two titled sides",
        "Suction side\n" + lines(upper, XY) + "Pressure side\n" + lines(lower, XY)
      },
      {"two counted sides", "41\n" + lines(upper, XY) + "41\n" + lines(lower, XY)},
      {
        "labelled sides", "side,x,y\n" + lines(upper, "ss,%.4f,%.4f") + lines(lower, "ps,%.4f,%.4f")
      },
      {
        "three pieces",
        lines(upper.subList(20, STATIONS), XY)
            + "\n"
            + lines(lower, XY)
            + "\n"
            + lines(upper.subList(0, 20), XY)
      },
      {"sides next to each other", "xs,ys,xp,yp\n" + paired(edge, "%s,%s,%s,%s")},
      {"stations and two ordinates", paired(edge, "%1$s %2$s %4$s")},
      {"numbered rows", lines(loop, "%3$d %1$.4f %2$.4f")},
      {
        "node numbers",
        lines(loop, p -> (17_000 + 2 * loop.lastIndexOf(p)) + "\t" + p.x() + "\t" + p.y())
      },
      {"named points", lines(loop, "P%3$d %1$.4f %2$.4f")},
      {"x y z", lines(loop, "%.4f %.4f 250.0")},
      {"in the xz plane", lines(loop, "%.4f 0 %.4f")},
      {"in the yz plane", lines(loop, "12 %.4f %.4f")},
      {"group, number, x y z", lines(loop, "1 %3$d %1$.4f %2$.4f 0")},
      {"named columns", "Cp,Y,X\n" + lines(loop, "%3$d.5,%2$.4f,%1$.4f")},
      {
        "Fluent",
        "nodenumber, x-coordinate, y-coordinate, pressure\n"
            + lines(loop, "%3$d, %1$.6e, %2$.6e, %3$d.5")
      },
      {"quoted", lines(loop, "\"%.4f\",\"%.4f\"")},
      {"tabs that align", lines(loop, "\t%.4f\t\t%.4f\t")},
      {"semicolons", "Schaufel;\n;\nX;Y\n" + lines(loop, "%.4f;%.4f").replace('.', ',') + ";\n"},
      {"decimal commas and blanks", plain.replace('.', ',')},
      {"Fortran", lines(loop, "%.6E %.6E").replace('E', 'D')},
      {"Fortran fields that touch", lines(loop, p -> (p.x() - 200) + "" + (p.y() - 200))},
      {"double spaced", plain.replace("\n", "\n\n")},
      {
        "a stray empty line",
        lines(loop.subList(0, 76), XY) + "\n" + lines(loop.subList(76, loop.size()), XY)
      },
      {"comments", "# blade\n! of 1985\n" + lines(loop, "%.4f %.4f # point %d")},
      {"remarks", plain.replaceFirst("\n", " trailing edge\n")},
      {
        "notes",
        plain
            + "\nFrom a list of 02/06/2013 .0999=1.0\n0.0 0.001 -> 0.0001 0.001\n0.12 -0.03->0.031"
      },
      {"WKT", "POLYGON ((" + plain.strip().replace("\n", ", ") + "))"},
      {
        "WKT with z",
        "LINESTRING Z (" + lines(loop, "%.4f %.4f 7").strip().replace("\n", ", ") + ")"
      },
    };
    return Stream.of(forms).map(form -> arguments(form[0], edge, form[1]));
  }

  private static String paired(double edge, String format) {
    List<Point> upper = side(1, edge);
    List<Point> lower = side(-1, edge);
    return IntStream.range(0, STATIONS)
        .mapToObj(
            i ->
                format.formatted(
                    upper.get(i).x(), upper.get(i).y(), lower.get(i).x(), lower.get(i).y()))
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest(name = "{0}, trailing edge {1} thick")
  @MethodSource("forms")
  void aBladeHasOneAreaHoweverItIsWritten(String form, double edge, String text) {
    ShapeFile file = read(text);
    assertThat(file.outer().area()).isCloseTo(area(edge), withinPercentage(1e-7));
    assertThat(file.outer().ring().size()).isEqualTo(edge == 0 ? 80 : 81);
    assertThat(file.inner()).isEmpty();
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void eachSideMayHaveItsOwnFile() {
    List<String> sides = List.of(lines(side(1, 1), XY), lines(side(-1, 1), XY));
    ShapeFile file = ShapeFile.parse(List.of("a", "b"), sides, List.of(), new ShapeFile.Sketch());
    assertThat(file.outer().area()).isCloseTo(area(1), withinPercentage(1e-7));
  }

  @Test
  void loopsInsideTheOutlineArePassages() {
    String closed = lines(loop(0), XY);
    for (String text :
        List.of(
            closed + "\n" + lines(HOLE, XY),
            lines(reversed(HOLE), XY) + "hole above\n" + closed,
            closed + lines(HOLE, XY),
            lines(side(1, 0), XY) + "\n" + lines(side(-1, 0), XY) + "\n" + lines(HOLE, XY),
            "loop,x,y\n" + lines(loop(0), "1,%.4f,%.4f") + lines(HOLE, "2,%.4f,%.4f"),
            "POLYGON(("
                + closed.strip().replace('\n', ',')
                + "),("
                + lines(HOLE, XY).strip().replace('\n', ',')
                + "))")) {
      assertThat(Samples.metal(read(text)))
          .isCloseTo(area(0) - 6 * Math.PI, withinPercentage(1e-3));
    }
  }

  @Test
  void anOldTablesBracketsAndDotsAreNoSigns() {
    ShapeFile file = read("1.0 ......\n1.0 (0.1)\n0.0 0.0\n1.0 (-0.1)");
    assertThat(file.outer().area()).isCloseTo(0.1, withinPercentage(1e-9));
  }

  @Test
  void aHeaderDeclaresTheUnit() {
    assertThat(read("X [in],Y [in]\n" + lines(loop(0), "%.4f,%.4f")).unit()).isEqualTo("in");
    assertThat(read("x_mm y_mm\n" + lines(loop(0), XY)).unit()).isEqualTo("mm");
    assertThat(read("x;y\ncm;cm\n" + lines(loop(0), "%.4f;%.4f")).unit()).isEqualTo("cm");
  }

  @Test
  void aTiltedSectionKeepsItsTrueArea() {
    ShapeFile file = read(lines(loop(1), p -> p.x() + " " + 0.8 * p.y() + " " + 0.6 * p.y()));
    assertThat(file.outer().area()).isCloseTo(area(1), withinPercentage(1e-7));
    assertThat(file.warnings()).singleElement().asString().contains("tilted by 36.9");
  }

  @Test
  void aHairlineCrossingAtTheTrailingEdgeIsMended() {
    ShapeFile file = read(lines(loop(-0.05), XY));
    assertThat(file.outer().area()).isCloseTo(area(-0.05), withinPercentage(0.01));
    assertThat(file.warnings()).singleElement().asString().contains("by a hair");
  }

  @Property(tries = 40, seed = "5")
  void wallNodesInAnyOrderGiveTheSameBlade(
      @ForAll long seed, @ForAll @DoubleRange(max = 2) double edge) {
    List<Point> nodes = loop(edge);
    if (seed % 4 == 0) {
      nodes.sort(Comparator.comparingDouble(Point::x));
    } else {
      Collections.shuffle(nodes, new Random(seed));
    }
    ShapeFile file = read(lines(nodes, XY));
    assertThat(file.outer().area()).isCloseTo(area(edge), withinPercentage(1e-3));
    assertThat(file.warnings()).singleElement().asString().contains("put in order");
  }

  @Test
  void thousandsOfShuffledNodesGiveTheirEllipse() {
    List<Point> nodes = new Ellipse(new Point(0, 0), 100, 4, 0.3).ring(0.05, 1).points();
    Collections.shuffle(nodes, new Random(3));
    assertThat(nodes).hasSizeGreaterThan(5000);
    assertThat(read(lines(nodes, "%.10f %.10f")).outer().area())
        .isCloseTo(100 * Math.PI, withinPercentage(1e-6));
  }

  @Test
  void likelySlipsAreWarnedOf() {
    assertThat(read(lines(side(1, 0), XY)).warnings())
        .singleElement()
        .asString()
        .contains("both sides");
    List<Point> mistyped = loop(0);
    mistyped.set(20, mistyped.get(20).plus(new Point(0, 100)));
    assertThat(read(lines(mistyped, XY)).warnings()).singleElement().asString().contains("spike");
  }

  static Stream<Arguments> faults() {
    List<Point> mixed = new ArrayList<>(loop(0));
    mixed.addAll(HOLE);
    Collections.shuffle(mixed, new Random(1));
    List<Point> moved = loop(0).stream().map(p -> p.plus(new Point(0, 60))).toList();
    return Stream.of(
        arguments("0 0\n2 2\n2 0\n0 2", "crosses itself"),
        arguments(lines(loop(-12), XY), "crosses itself"),
        arguments(lines(mixed, XY), "in no order"),
        arguments(lines(loop(0), XY) + "\n" + lines(moved, XY), "a second shape"),
        arguments(lines(loop(0), "%.4f %.4f 1.5") + lines(loop(0), "%.4f %.4f 9.5"), "one plane"),
        arguments("0 0\n4.5 0\n4.5 2.O\n0 2\n", "shape:3: \"4.5 2.O\" is not a point"),
        arguments("0 0\n4.5 0\nl.5 2.5\n0 2\n", "shape:3:"),
        arguments("0.5 O.5\n4.5 0\n4.5 2\n0 2\n", "shape:1:"),
        arguments("0 0\n4.5 0\n4.5 2\n0.5", "shape:4:"),
        arguments("0,0\n4.5,0\n4.5,\n0,2\n1,1", "shape:3:"),
        arguments("0,0\n4.5,0\n4.5,NaN\n0,2\n1,1", "shape:3:"),
        arguments("0 0\n4.5 0\n4.5 2 7\n0 2\n", "shape:3:"),
        arguments("0,5,1,25\n10,5,1,5\n10,25,7,75\n0,75,8,5\n3,5,4,25", "which columns"),
        arguments("x [mm],y [in]\n0,0\n1,0\n1,1", "different units"),
        arguments("POLYGON((0 0, 1 0, 1 1, 0 0)) POLYGON((5 5, 6 5, 6 6, 5 5))", "more follows"),
        arguments("x,y\n,0.5\n4.5,0\n4.5,2\n0,2", "shape:2:"),
        arguments("NaN 0.5\n4.5 0\n4.5 2\n0 2", "shape:1:"),
        arguments("x,y\n4.5,0\n4.5,2\n0,2\nabout 1,0.5", "shape:5:"),
        arguments("0 0\n4.5 (1.5)\n4.5 2", "may stand for a minus"),
        arguments("0.5 0.5\n4.5 0.5\n4.5 2.5\n0.5;2.5", "shape:4: this row has another separator"),
        arguments("0 0\n1 1\n", "three different points"),
        arguments("", "no points"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void whatIsNoOneSectionIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
