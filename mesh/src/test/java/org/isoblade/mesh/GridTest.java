package org.isoblade.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Section;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

class GridTest {
  private static final GeometryFactory JTS = new GeometryFactory();

  /** A spiky star; with {@code whole}, its vertices sit on whole numbers. */
  private static Polygon star(
      Random random, Point center, double least, double most, boolean whole) {
    List<Point> points = new ArrayList<>();
    for (int i = 0, n = 5 + random.nextInt(16); i < n; i++) {
      double radius = least + (most - least) * random.nextDouble();
      Point p =
          center.plus(new Point(radius, 0).turned(2 * Math.PI * (i + random.nextDouble() / 2) / n));
      points.add(whole ? new Point(Math.rint(p.x()), Math.rint(p.y())) : p);
    }
    return Polygon.of(points);
  }

  private static Section section(long seed, boolean whole) {
    Random random = new Random(seed);
    while (true) {
      try {
        Point speck = new Point(3.5 + random.nextDouble(), random.nextDouble());
        return new Section(
            star(random, new Point(0, 0), 5, 10, whole),
            List.of(
                new Passage("star", star(random, new Point(0, 0), whole ? 2 : 0.2, 3.4, whole)),
                new Passage("speck", star(random, speck, 0.05, 0.2, false))));
      } catch (InputException crossing) {
        // Draw another.
      }
    }
  }

  @Property(tries = 40, seed = "3")
  void eachCellHoldsTheMetalThatJtsOverlayFinds(@ForAll long seed) {
    compareWithOverlay(Grid.of(section(seed, false), 1), 1e-10, true);
  }

  /** Such vertices are moved by a millionth of a cell, hence the wider margin. */
  @Property(tries = 40, seed = "4")
  void wallsOnGridLinesAndVerticesOnNodesAreOrdinary(@ForAll long seed) {
    compareWithOverlay(Grid.of(section(seed, true), 1, new Point(0, 0)), 1e-5, false);
  }

  @Property(tries = 60, seed = "6")
  void bothRasterizersFindTheSamePiecesOfWall(@ForAll long seed, @ForAll boolean whole) {
    Grid walked = Grid.of(section(seed, whole), 1);
    Grid overlaid = Grid.of(section(seed, whole), 1, Rasterizer.JTS);
    assertThat(overlaid.nodes().size()).isEqualTo(walked.nodes().size());
    assertThat(describePieces(overlaid)).containsExactly(describePieces(walked), within(1e-9));
  }

  private static double[] describePieces(Grid grid) {
    WallPieces pieces = grid.wallPieces();
    return IntStream.range(0, pieces.size())
        .boxed()
        .flatMapToDouble(
            p ->
                DoubleStream.of(
                    pieces.startStation(p),
                    pieces.endStation(p),
                    pieces.x(p, 0),
                    pieces.y(p, 1),
                    grid.cutCells().area(pieces.cutCell(p))))
        .toArray();
  }

  private static void compareWithOverlay(Grid grid, double margin, boolean countPieces) {
    Section section = grid.section();
    Geometry metal =
        JTS.createPolygon(
            section.outline().ring().toJts(),
            section.passages().stream()
                .map(p -> p.shape().ring().toJts())
                .toArray(LinearRing[]::new));
    double[][] areas = new double[26][26];
    int[][] pieces = new int[26][26];
    CutCells cut = grid.cutCells();
    for (int cell = 0; cell < cut.size(); cell++) {
      areas[cut.row(cell)][cut.column(cell)] += cut.area(cell);
      pieces[cut.row(cell)][cut.column(cell)]++;
    }
    for (int row = 0; row < areas.length; row++) {
      for (int column = 0; column < areas.length; column++) {
        int node = grid.nodes().find(column, row);
        int full = node < 0 ? 0 : grid.fullCorners(node) & 1;
        Envelope square =
            new Envelope(grid.x(column), grid.x(column + 1), grid.y(row), grid.y(row + 1));
        Geometry overlay = metal.intersection(JTS.toGeometry(square));
        assertThat(areas[row][column] + full).isCloseTo(overlay.getArea(), within(margin));
        if (countPieces) {
          assertThat(pieces[row][column] + full)
              .isEqualTo(overlay.isEmpty() ? 0 : overlay.getNumGeometries());
        }
      }
    }
  }

  @Property(tries = 40, seed = "5")
  void wallPiecesAddUpToEachPerimeter(@ForAll long seed, @ForAll boolean whole) {
    Section section = section(seed, whole);
    WallPieces pieces = Grid.of(section, 0.5, new Point(0, 0)).wallPieces();
    for (int wall = 0; wall < section.wallCount(); wall++) {
      double length = 0;
      for (int p = pieces.start(wall); p < pieces.start(wall + 1); p++) {
        length +=
            0.5 * Math.hypot(pieces.x(p, 1) - pieces.x(p, 0), pieces.y(p, 1) - pieces.y(p, 0));
      }
      assertThat(length).isCloseTo(section.wall(wall).perimeter(), within(1e-4));
    }
  }

  @Test
  void theTwoSidesOfANarrowSlotShareNoUnknown() {
    Section section =
        new Section(box(0, 0, 20, 10), List.of(new Passage("slot", box(2, 5.2, 18, 5.201))));
    Grid grid = Grid.of(section, 1);
    Grid.Location below = grid.locate(10, 5.19);
    Grid.Location above = grid.locate(10, 5.21);
    assertThat(
            List.of(below.lowerLeft(), below.lowerRight(), below.upperLeft(), below.upperRight()))
        .doesNotContain(
            above.lowerLeft(), above.lowerRight(), above.upperLeft(), above.upperRight());
  }

  /** A square of side 10, with a crack from its right side to just past x = 5. */
  private static Section cracked(double opening) {
    return new Section(
        Polygon.of(
            List.of(
                new Point(0, 0),
                new Point(10, 0),
                new Point(10, 5.5),
                new Point(5 - 1e-9, 5.5),
                new Point(10, 5.5 + opening),
                new Point(10, 10),
                new Point(0, 10))),
        List.of());
  }

  /** So near its tip, both faces of the crack cross the line x = 5 at the same double. */
  @Test
  void aGridThatCannotTellTwoWallsApartIsShifted() {
    Grid grid = Grid.of(cracked(1e-10), 1, new Point(0, 0));
    assertThat(grid.x(6)).isNotEqualTo(5).isCloseTo(5, within(0.1));
    compareWithOverlay(grid, 1e-9, false);
    assertThat(grid.locate(8.5, 5.4).lowerLeft()).isNotEqualTo(grid.locate(8.5, 5.6).lowerLeft());
  }

  @Test
  void wallsThatNoGridCanTellApartAreBadInput() {
    assertThatThrownBy(() -> Grid.of(cracked(Math.ulp(5.5)), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("widen the narrowest slot or cusp");
  }

  private static Polygon box(double left, double bottom, double right, double top) {
    return Polygon.of(
        List.of(
            new Point(left, bottom),
            new Point(right, bottom),
            new Point(right, top),
            new Point(left, top)));
  }
}
