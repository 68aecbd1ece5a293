package org.isoblade.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

class SectionTest {
  private static final Point ORIGIN = new Point(0, 0);

  /** A nose of radius 1 at the origin, a tail of radius 0.1 at x = 8, and their tangents. */
  private static List<Point> teardrop() {
    double contact = Math.acos(0.9 / 8);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= 100; i++) {
      points.add(new Point(1, 0).turned(contact + (Math.PI - contact) * i / 50));
    }
    for (int i = 0; i <= 40; i++) {
      points.add(new Point(8, 0).plus(new Point(0.1, 0).turned(contact * (i / 20.0 - 1))));
    }
    return points;
  }

  @Property(tries = 40, seed = "1")
  void edgesLieOnTheAxisHoweverTheBladeIsTurnedOrMirrored(
      @ForAll @DoubleRange(min = 0, max = 7) double turn, @ForAll boolean mirrored) {
    List<Point> points =
        teardrop().stream()
            .map(p -> new Point(p.x(), mirrored ? -p.y() : p.y()).turned(turn))
            .toList();
    MeanLine line = new Section(Polygon.of(points), List.of()).meanLine().orElseThrow();
    assertThat(line.leadingEdge().distance(new Point(-1, 0).turned(turn))).isLessThan(2e-3);
    assertThat(line.trailingEdge().distance(new Point(8.1, 0).turned(turn))).isLessThan(2e-3);
    assertThat(line.thicknessAt(5)).isCloseTo(1.1, within(2e-3));
  }

  /** On the nose's circle of radius 1, the distance along the wall is the angle. */
  @Test
  void surfaceDistanceIsPositiveCounterClockwiseFromTheLeadingEdge() {
    Polygon blade = Polygon.of(teardrop());
    Ring ring = blade.ring();
    MeanLine line = new Section(blade, List.of()).meanLine().orElseThrow();
    for (double angle : new double[] {-1, 0, 1}) {
      double station = ring.station(new Point(-1, 0).turned(angle));
      assertThat(line.surfaceDistance(station)).isCloseTo(angle, within(3e-3));
    }
    double tail = ring.station(line.trailingEdge());
    assertThat(line.surfaceDistance(tail)).isCloseTo(blade.perimeter() / 2, within(5e-3));
    assertThat(line.surfaceDistance(tail + 1e-6)).isCloseTo(-blade.perimeter() / 2, within(5e-3));
  }

  @Test
  void shapesWithLikeEndsHaveNoEdges() {
    Polygon plate = Polygon.of(List.of(ORIGIN, new Point(5, 0), new Point(5, 1), new Point(0, 1)));
    assertThat(new Section(plate, List.of()).meanLine()).isEmpty();
    assertThat(new Section(Ellipse.circle(ORIGIN, 1), List.of()).meanLine()).isEmpty();
  }

  @Test
  void aTrimmedTailEndsInTheInscribedCircle() {
    Polygon whole = Polygon.of(teardrop());
    MeanLine line = new Section(whole, List.of()).meanLine().orElseThrow();
    TrimmedOutline trimmed = new TrimmedOutline(whole.ring(), line, 5);
    // At x = 4 the radius is 0.55; the area is two sectors and two trapezoids.
    double contact = Math.acos(0.9 / 8);
    double area = Math.PI - contact + 0.55 * 0.55 * contact + 1.55 * 4 * Math.sin(contact);
    assertThat(trimmed.meanLine().trailingEdge().distance(new Point(4.55, 0))).isLessThan(2e-3);
    assertThat(trimmed.outline().area()).isCloseTo(area, within(5e-3));
    double nose = whole.ring().station(new Point(-1, 0));
    assertThat(trimmed.outline().ring().pointAt(trimmed.station(nose)).distance(new Point(-1, 0)))
        .isLessThan(1e-9);
  }

  @Test
  void anEllipseKeepsItsAreaAndPerimeterOnAnyGrid() {
    Ellipse ellipse = new Ellipse(ORIGIN, 4, 2, 0.3);
    // 8 E(m = 3/4), from tables of the complete elliptic integral.
    assertThat(ellipse.ring(1, 1).perimeter()).isCloseTo(9.688448220547675, within(1e-12));
    assertThat(ellipse.ring(1, 1).area()).isCloseTo(2 * Math.PI, within(1e-12));
  }

  @Test
  void smoothingRoundsACircleAndKeepsASquare() {
    List<Point> dozen = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      dozen.add(new Point(1, 0).turned(Math.PI * i / 6));
    }
    assertThat(Ring.of(Smoothing.spline(dozen)).area()).isCloseTo(Math.PI, within(1e-3));
    List<Point> square =
        List.of(ORIGIN, new Point(1, 0), new Point(2, 0), new Point(2, 2), new Point(0, 2));
    assertThat(Ring.of(Smoothing.spline(square)).area()).isCloseTo(4, within(1e-12));
  }

  @Property(tries = 100, seed = "2")
  void pointQueriesAgreeWithJts(
      @ForAll @DoubleRange(min = -2, max = 9) double x,
      @ForAll @DoubleRange(min = -2, max = 2) double y) {
    Ring ring = Ring.of(teardrop());
    Point p = new Point(x + 1e-4, y + 1e-4);
    var point = new GeometryFactory().createPoint(new Coordinate(p.x(), p.y()));
    assertThat(ring.distance(p)).isCloseTo(ring.toJts().distance(point), within(1e-12));
    assertThat(ring.contains(p))
        .isEqualTo(new GeometryFactory().createPolygon(ring.toJts()).contains(point));
  }

  @Test
  void passagesMustLieApartInTheMetal() {
    Ellipse disc = Ellipse.circle(ORIGIN, 10);
    Passage middle = new Passage("a", new Ellipse(ORIGIN, 4, 3, 0));
    assertThatThrownBy(() -> new Section(disc, List.of(hole(4, 2))))
        .hasMessageContaining("touches or crosses the outline");
    assertThatThrownBy(() -> new Section(disc, List.of(hole(4.5, 2))))
        .hasMessageContaining("crosses the outline");
    assertThatThrownBy(() -> new Section(disc, List.of(hole(9, 2))))
        .hasMessageContaining("outside the outline");
    assertThatThrownBy(() -> new Section(disc, List.of(middle, hole(2, 1))))
        .hasMessageContaining("crosses passage");
    assertThatThrownBy(() -> new Section(disc, List.of(middle, hole(0, 1))))
        .hasMessageContaining("overlaps passage");
    assertThat(
            new Section(disc, List.of(middle, hole(3, 1))).thinnestWall().orElseThrow().thickness())
        .isCloseTo(0.5, within(1e-3));
  }

  private static Passage hole(double x, double diameter) {
    return new Passage("b", Ellipse.circle(new Point(x, 0), diameter));
  }
}
