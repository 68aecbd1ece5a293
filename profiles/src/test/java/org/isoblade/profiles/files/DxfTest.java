package org.isoblade.profiles.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoblade.profiles.files.Samples.read;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drawings are written as groups parted by blanks. Areas and centroids are exact. */
class DxfTest {
  private static final String PLATE =
      "0 LWPOLYLINE 70 1 10 -50 20 -50 10 50 20 -50 10 50 20 50 10 -50 20 50 ";
  private static final String HALF_ROOT = " 41 1 41 0.7071067811865476";

  private static String drawing(String before, String entities) {
    return ("999 comment " + before + " 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF")
        .replaceAll(" +", "\n");
  }

  private static String blocks(String blocks) {
    return "0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC";
  }

  /** Half a disc of radius 2 has its centroid 8 / 3π = 0.848826 from its straight side. */
  @ParameterizedTest
  @CsvSource({
    "0 CIRCLE 10 3 20 1 40 2, 4, 3, 1",
    "0 CIRCLE 10 3 20 1 40 2 210 0 220 0 230 -1, 4, -3, 1",
    "0 ARC 10 3 20 1 40 2 50 0 51 360, 4, 3, 1",
    "0 ELLIPSE 10 3 20 1 11 0 21 4 40 0.5 41 0 42 6.283185 230 -1, 8, 3, 1",
    "0 ARC 10 3 20 0 40 2 50 270 51 90 0 LINE 10 3 20 -2 11 3 21 2, 2, 3.848826, 0",
    "0 ARC 10 3 20 0 40 2 50 270 51 90 230 -1 0 LINE 10 -3 20 -2 11 -3 21 2, 2, -3.848826, 0",
    "0 ELLIPSE 10 0 20 0 11 4 21 0 40 0.5 41 0 42 3.14159265 230 -1 0 LINE 10 -4 20 0 11 4 21 0, 4, 0, -0.848826",
    "0 LWPOLYLINE 70 1 10 2 20 0 42 1 10 -2 20 0, 2, 0, 0.848826",
    "0 LWPOLYLINE 70 1 10 2 20 0 10 -2 20 0 42 -1, 2, 0, 0.848826",
    "0 LWPOLYLINE 70 1 10 1 20 0 42 1 10 5 20 0 42 1 230 -1, 4, -3, 0",
    "0 POLYLINE 70 1 0 VERTEX 10 2 20 0 42 -1 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 -2 20 0 0 SEQEND, 2, 0, -0.848826",
    "0 LINE 10 -2 20 0 11 2.001 21 0 0 LINE 10 2.001 20 0 11 -2 21 0 0 ARC 10 0 20 0 40 2 50 0 51 180, 2, 0, 0.848826",
    "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 2"
        + HALF_ROOT
        + HALF_ROOT
        + " 41 1 10 2 20 0 10 2 20 2 10 0 20 2 10 -2 20 2 10 -2 20 0 0 LINE 10 2 20 0 11 -2 21 0, 2, 0, 0.848826",
  })
  void eachEntityEnclosesItsExactArea(String entities, double areaOverPi, double x, double y) {
    Shape hole = read(drawing("", PLATE + entities)).inner().get(0);
    assertThat(hole.area())
        .isCloseTo(
            Math.PI * areaOverPi, withinPercentage(entities.contains("2.001") ? 0.05 : 0.003));
    assertThat(hole.center().distance(new Point(x, y))).isLessThan(1e-3);
  }

  @Test
  void aSplineThroughPointsOfACircleIsThatCircle() {
    String fit =
        IntStream.range(0, 24)
            .mapToObj(i -> new Point(10, 0).turned(i * Math.PI / 12))
            .map(p -> " 11 " + p.x() + " 21 " + p.y())
            .collect(Collectors.joining());
    for (String spline :
        List.of("0 SPLINE 70 1" + fit, "0 SPLINE 12 0 22 1 13 0 23 1" + fit + " 11 10 21 0")) {
      assertThat(read(drawing("", spline)).outer().area())
          .isCloseTo(100 * Math.PI, withinPercentage(0.01));
    }
  }

  @Test
  void aBlockIsMovedScaledTurnedAndRepeated() {
    String block =
        blocks(
            "0 BLOCK 2 hole 10 1 20 0 0 CIRCLE 10 2 20 0 40 1 0 ENDBLK 0 BLOCK 2 pair 0 INSERT 2 HOLE 10 0 20 0 41 2 70 2 44 10 0 ENDBLK");
    List<Shape> holes =
        read(drawing(block, PLATE + "0 INSERT 2 pair 10 5 20 0 50 90 230 -1")).inner();
    assertThat(holes).hasSize(2);
    assertThat(holes.get(0).center().distance(new Point(-5, 2))).isLessThan(1e-9);
    assertThat(holes.get(1).center().distance(new Point(-5, 12))).isLessThan(1e-9);
    Ellipse oval = (Ellipse) holes.get(0);
    assertThat(new double[] {oval.length(), oval.width(), Math.cos(oval.angle())})
        .containsExactly(new double[] {4, 2, 0}, within(1e-9));
  }

  @Test
  void passagesCountFromLeftToRightHoweverTheyAreListed() {
    String holes = "0 CIRCLE 10 20 20 0 40 3 0 CIRCLE 10 0 20 9 40 2 0 CIRCLE 10 0 20 -9 40 1 ";
    assertThat(read(drawing("", holes + PLATE)).inner())
        .extracting(hole -> Math.round(hole.hydraulicDiameter()))
        .containsExactly(2L, 4L, 6L);
  }

  @Test
  void layersChooseWhatIsReadAndWhatIsSkippedIsNamed() {
    String before =
        "0 SECTION 2 HEADER 9 $INSUNITS 70 1 0 ENDSEC 0 SECTION 2 TABLES 0 LAYER 2 old 62 -7 0 ENDSEC";
    String text =
        drawing(
            before,
            PLATE
                + "0 CIRCLE 8 Old 10 0 20 0 40 9 0 HATCH 0 MTEXT 1 x 0 DIMENSION 0 CIRCLE 6 CENTER 10 0 20 0 40 30 0 LINE 10 0 20 0 11 70 21 0");
    assertThat(read(text).inner()).isEmpty();
    assertThat(read(text).unit()).isEqualTo("in");
    assertThat(read(text).warnings())
        .containsExactly(
            "shape: skipped 1 HATCH, 1 of line type CENTER, 1 on the hidden layer Old",
            "shape: skipped 1 straight line that joins nothing");
    assertThat(read(text, "OLD").outer().area()).isCloseTo(81 * Math.PI, within(1e-9));
    assertThatThrownBy(() -> read(text, "walls"))
        .hasMessageContaining("the layers with lines are 0, Old");
  }

  @Test
  void aGapIsRefusedWithItsPlaceAndWidth() {
    String text =
        drawing(
            "",
            "0 LINE 10 0 20 0 11 10 21 0 0 LINE 10 10 20 0 11 10 21 10 0 LINE 10 10 20 10 11 0 21 0.25");
    InputException e = catchThrowableOfType(InputException.class, () -> read(text));
    assertThat(e).hasMessageContaining("gap of 0.25");
    assertThat(e.problems().get(0).place()).isEqualTo(new Point(0, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "0 CIRCLE 10 0 20 0 40 1 210 1 230 0, xy plane",
    "0 CIRCLE 10 0 20 0 40 one, no usable number",
    "0 CIRCLE 10 90 20 0 40 1, a second shape",
    "0 CIRCLE 10 0 20 0 40 20 0 CIRCLE 10 0 20 0 40 2, the sheet's frame",
    "0 SPLINE 71 3 40 0 10 0 20 0, do not fit together",
    "0 LINE 10 0 20 0 11 1 21 0 0 LINE 10 0 20 0 11 0 21 1 0 LINE 10 0 20 0 11 1 21 1, three or more lines",
    "0 INSERT 2 none, not in the file",
    "0 INSERT 2 self, limit of 32",
    "0 INSERT 2 empty 70 30000 71 30000, past the limit",
  })
  void aFaultyDrawingIsRefusedWithItsCause(String entities, String cause) {
    String text =
        drawing(
            blocks("0 BLOCK 2 self 0 INSERT 2 self 0 ENDBLK 0 BLOCK 2 empty 0 ENDBLK"),
            PLATE + entities);
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aDrawingCutShortIsRefused() {
    String text = drawing("", PLATE + "0 CIRCLE 10 0 20 0 40 1");
    assertThatThrownBy(() -> read(text.substring(0, text.indexOf("0\nCIRCLE"))))
        .hasMessageContaining("stops in the middle");
  }
}
