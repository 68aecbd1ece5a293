package org.isoblade.profiles.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoblade.profiles.files.Samples.STATIONS;
import static org.isoblade.profiles.files.Samples.area;
import static org.isoblade.profiles.files.Samples.lines;
import static org.isoblade.profiles.files.Samples.loop;
import static org.isoblade.profiles.files.Samples.metal;
import static org.isoblade.profiles.files.Samples.read;
import static org.isoblade.profiles.files.Samples.side;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Drawings with more on them than walls. Groups are parted by blanks, and areas are exact. */
class DrawnBladeTest {
  private static final String HOLE = " 0 CIRCLE 10 30 20 15 40 2 ";
  private static final String BLADE = polyline(loop(0), true);
  private static final String SIDES = polyline(side(1, 0), false) + polyline(side(-1, 0), false);
  private static final List<Point> MIDDLE =
      IntStream.range(0, STATIONS)
          .mapToObj(i -> side(1, 0).get(i).toward(side(-1, 0).get(i), 0.5))
          .toList();
  private static final String CAMBER = polyline(MIDDLE, false);
  private static final String CHORD = line(0, 0, 100, 0);
  private static final String FRAME =
      " 0 LWPOLYLINE 70 1 10 -99 20 -99 10 200 20 -99 10 200 20 99 10 -99 20 99 ";
  private static final String HATCH =
      " 0 HATCH 10 0 20 0 30 0 91 2 92 3 72 0 73 1 93 81 " + lines(loop(0), "10 %.4f 20 %.4f");

  private static String drawing(String tables, String blocks, String entities) {
    return ("0 SECTION 2 TABLES "
            + tables
            + " 0 ENDSEC 0 SECTION 2 BLOCKS "
            + blocks
            + " 0 ENDSEC 0 SECTION 2 ENTITIES "
            + entities
            + " 0 ENDSEC 0 EOF")
        .replaceAll("\\s+", "\n");
  }

  private static String drawing(String entities) {
    return drawing("", "", entities);
  }

  private static String polyline(List<Point> points, boolean closed) {
    return " 0 LWPOLYLINE 70 "
        + (closed ? 1 : 0)
        + lines(points, p -> " 10 " + p.x() + " 20 " + p.y());
  }

  private static String line(double x, double y, double toX, double toY) {
    return " 0 LINE 10 " + x + " 20 " + y + " 11 " + toX + " 21 " + toY + " ";
  }

  static Stream<Arguments> drawings() {
    List<Point> domain = new ArrayList<>();
    IntStream.rangeClosed(-6, 16)
        .forEach(i -> domain.add(new Point(12 * i, 60 - 0.3 * (i - 4) * (i - 4))));
    IntStream.rangeClosed(-6, 16)
        .forEach(i -> domain.add(0, new Point(12 * i, -15 - 0.3 * (i - 4) * (i - 4))));
    String titleBlock =
        line(120, -99, 120, -60) + line(120, -60, 200, -60) + " 0 CIRCLE 10 150 20 -80 40 5";
    return Stream.of(
        arguments(BLADE + CAMBER, "1 camber line"),
        arguments(SIDES + CAMBER, "1 camber line"),
        arguments(SIDES + CHORD, "1 chord line"),
        arguments(SIDES + CAMBER + CHORD, "1 camber line, 1 chord line"),
        arguments(BLADE + CAMBER + CHORD, "camber line with its chord"),
        arguments(BLADE + CHORD + line(0, 0, 80, -40), "construction line"),
        arguments(BLADE + " 0 CIRCLE 10 50 20 0 40 900", "far field"),
        arguments(BLADE + polyline(domain, true), "far field"),
        arguments(BLADE + FRAME, "frame"),
        arguments(BLADE + FRAME + titleBlock, "with 1 more outside the blade"),
        arguments(HATCH + FRAME, "hatch's boundary"),
        arguments(HATCH + BLADE, "skipped 1 HATCH"));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("drawings")
  void whatIsNoWallIsLeftOutAndNamed(String entities, String warning) {
    for (String hole : List.of(HOLE, "")) {
      ShapeFile file = read(drawing(entities + hole));
      assertThat(metal(file))
          .isCloseTo(area(0) - (hole.isEmpty() ? 0 : 4 * Math.PI), withinPercentage(1e-6));
      assertThat(file.warnings()).filteredOn(one -> one.contains(warning)).hasSize(1);
    }
  }

  @Property(tries = 15, seed = "17")
  void looseLinesInAnyOrderAndAtAnyAngleGiveTheBlade(
      @ForAll long seed, @ForAll @DoubleRange(max = 6.3) double angle) {
    List<String> entities = new ArrayList<>();
    for (List<Point> curve :
        List.of(side(1, 0), side(-1, 0), MIDDLE, List.of(new Point(0, 0), new Point(100, 0)))) {
      for (int i = 1; i < curve.size(); i++) {
        Point from = curve.get(i - 1).turned(angle);
        Point to = curve.get(i).turned(angle);
        entities.add(line(from.x(), from.y(), to.x(), to.y()));
      }
    }
    Collections.shuffle(entities, new Random(seed));
    assertThat(metal(read(drawing(String.join("", entities)))))
        .isCloseTo(area(0), withinPercentage(1e-6));
  }

  @Test
  void aBluntTrailingEdgeIsClosedAndShown() {
    ShapeFile.Sketch sketch = new ShapeFile.Sketch();
    String text = drawing(polyline(loop(2), false) + CAMBER);
    assertThat(metal(ShapeFile.parse(List.of("a"), List.of(text), List.of(), sketch)))
        .isCloseTo(area(2), withinPercentage(1e-6));
    assertThat(sketch.added()).containsExactly(List.of(new Point(100, -1), new Point(100, 1)));
    assertThat(sketch.leftOut()).containsExactly(MIDDLE);
  }

  @Test
  void aTaperedCavityThatFillsItsStrutIsAPassage() {
    String strut = " 0 ELLIPSE 10 50 20 9 11 60 21 0 40 0.35";
    ShapeFile file = read(drawing(BLADE + strut));
    assertThat(metal(file)).isCloseTo(Math.PI * 60 * 21 - area(0), withinPercentage(1e-6));
    assertThat(file.warnings()).isEmpty();
    assertThatThrownBy(() -> read(drawing(BLADE + HOLE + strut)))
        .hasMessageContaining("the insert");
  }

  @Test
  void aPlateWithATaperedHoleAmongOthersStaysMetal() {
    ShapeFile file = read(drawing(FRAME + BLADE + " 0 CIRCLE 10 150 20 0 40 5"));
    assertThat(file.inner()).hasSize(2);
    assertThat(file.warnings()).singleElement().asString().contains("taken for the outline");
  }

  static Stream<Arguments> doubts() {
    List<Point> gapped = new ArrayList<>(loop(0));
    Collections.rotate(gapped, 20);
    return Stream.of(
        arguments(polyline(gapped, false), "a wall ends"),
        arguments(BLADE + " 0 ARC 10 30 20 15 40 2 50 0 51 300", "a wall ends"),
        arguments(
            SIDES
                + polyline(
                    side(1, 0).stream().map(p -> new Point(p.x(), 1.1 * p.y())).toList(), false),
            "three or more lines"),
        arguments(
            FRAME
                + BLADE
                + polyline(loop(0).stream().map(p -> p.plus(new Point(0, 50))).toList(), true),
            "more than one blade"));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("doubts")
  void aLineThatCouldBeAWallIsNeverDropped(String entities, String cause) {
    assertThatThrownBy(() -> read(drawing(entities)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "0 CIRCLE 6 ACAD_ISO10W100 10 30 20 15 40 2, 0",
    "0 CIRCLE 6 Strichpunkt 10 30 20 15 40 2, 0",
    "0 CIRCLE 6 Strich 10 30 20 15 40 2, 1",
    "0 INSERT 2 outer 6 CENTER2, 0",
    "0 INSERT 2 outer 8 axes, 0",
    "0 INSERT 2 outer, 1",
    "0 INSERT 2 own 6 CENTER, 1",
    "0 INSERT 2 own 8 off, 1",
    "0 INSERT 2 outer 8 off, 0",
    "0 INSERT 2 own 8 frozen, 0"
  })
  void aCircleIsAPassageOnlyIfItShowsAsAWall(String entity, int passages) {
    String tables =
        "0 LTYPE 2 Strichpunkt 49 9 49 -2 49 0 49 -2 0 LTYPE 2 Strich 49 4 49 -2 0 LAYER 2 axes 6 CENTER 0 LAYER 2 off 62 -7 0 LAYER 2 frozen 70 1";
    String blocks =
        "0 BLOCK 2 inner 0 CIRCLE 6 ByBlock 10 30 20 15 40 2 0 ENDBLK 0 BLOCK 2 outer 0 INSERT 2 inner 6 BYBLOCK 0 ENDBLK 0 BLOCK 2 own 0 CIRCLE 8 holes 10 30 20 15 40 2 0 ENDBLK";
    assertThat(read(drawing(tables, blocks, BLADE + entity)).inner()).hasSize(passages);
  }

  /** The ellipse's sector runs to 45°, which is the parameter atan 2, and so has 25 atan 2. */
  @ParameterizedTest
  @CsvSource({
    "92 1 93 3 72 2 10 0 20 0 40 10 50 0 51 90 73 1 72 1 10 0 20 10 11 0 21 0 72 1 10 0 20 0 11 10 21 0, 78.5398",
    "92 1 93 3 72 2 10 0 20 0 40 10 50 270 51 360 73 0 72 1 10 0 20 10 11 0 21 0 72 1 10 0 20 0 11 10 21 0, 78.5398",
    "92 1 72 3 10 0 20 0 11 10 21 0 40 0.5 50 0 51 45 73 1 72 1 10 4.472136 20 4.472136 11 0 21 0 72 1 10 0 20 0 11 10 21 0, 27.6787",
    "92 1 72 4 94 2 73 1 74 0 40 0 40 0 40 0 40 1 40 1 40 1 10 10 20 0 42 1 10 10 20 10 42 0.70710678 10 0 20 10 42 1 72 1 10 0 20 10 11 0 21 0 72 1 10 0 20 0 11 10 21 0, 78.5398",
    "92 2 72 1 10 -10 20 0 42 1 10 10 20 0 42 1 97 0 92 0 72 2 10 0 20 0 40 5 50 0 51 360 73 0 92 10 10 7 20 0 10 8 20 0 10 8 20 1, 235.6194"
  })
  void aHatchAloneEnclosesItsExactArea(String paths, double area) {
    assertThat(metal(read(drawing("0 HATCH 10 0 20 0 91 1 " + paths + " 75 0 98 1 10 99 20 99"))))
        .isCloseTo(area, withinPercentage(0.003));
  }

  /** The quadratic B-spline of a square of side 6 is four parabolic arcs, which enclose 30. */
  @ParameterizedTest
  @CsvSource({"0 1 2 3 4", "0 1 2 3 4 5 6", "0 1 2 3 4 5 6 7 8"})
  void aPeriodicSplineClosesOnItsFirstControlPoints(String knots) {
    String spline =
        "0 SPLINE 70 11 71 2"
            + (" " + knots).replace(" ", " 40 ")
            + " 10 0 20 0 10 6 20 0 10 6 20 6 10 0 20 6";
    assertThat(metal(read(drawing(spline)))).isCloseTo(30, withinPercentage(0.003));
  }

  @Test
  void anUprightSectionKeepsItsTwoAxes() {
    String inXz =
        " 0 POLYLINE 70 9" + lines(loop(0), " 0 VERTEX 10 %.4f 20 7 30 %.4f") + " 0 SEQEND";
    String inYz =
        " 0 SPLINE 71 1 40 0"
            + lines(loop(0), " 40 %3$d").replaceFirst(" 40 1\n", " 40 0 ")
            + " 40 81"
            + lines(loop(0), " 10 5 20 %.4f 30 %.4f");
    for (String text :
        List.of(
            drawing(inXz + HOLE + "210 0 220 -1 230 0"),
            drawing(inYz + HOLE + "210 1 220 0 230 0"),
            drawing(
                "",
                "0 BLOCK 2 b" + BLADE + HOLE + "0 ENDBLK",
                "0 INSERT 2 b 210 0 220 -1 230 0"))) {
      ShapeFile file = read(text);
      assertThat(metal(file)).isCloseTo(area(0) - 4 * Math.PI, withinPercentage(1e-6));
      assertThat(file.inner().get(0).center().distance(new Point(30, 15))).isLessThan(1e-9);
      assertThat(file.warnings()).singleElement().asString().contains("z plane");
    }
  }
}
