package org.isoblade.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.isoblade.report.drawing.Canvas.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Pictures are read back by ImageIO, and set against JTS's areas and Java 2D's painting. */
class CanvasTest {
  private static final int WIDTH = 90;
  private static final int HEIGHT = 70;

  private final Canvas canvas = new Canvas(WIDTH, HEIGHT);

  private static byte[] png(Canvas canvas) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    canvas.writePng(out);
    return out.toByteArray();
  }

  private static BufferedImage read(Canvas canvas) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(png(canvas)));
  }

  private static double[] box(double left, double top, double right, double bottom) {
    return new double[] {left, top, right, top, right, bottom, left, bottom};
  }

  @Test
  void aDotIsAsDarkAsTheShareOfItThatIsCovered() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      double[] triangle = random.doubles(6, -15, 45).toArray();
      Canvas small = new Canvas(30, 20);
      small.fill(List.of(triangle), Rule.NON_ZERO, 0);
      BufferedImage image = read(small);
      Coordinate[] corners = new Coordinate[4];
      for (int i = 0; i < 4; i++) {
        corners[i] = new Coordinate(triangle[2 * i % 6], triangle[2 * i % 6 + 1]);
      }
      Geometry exact = Lettered.SHAPES.createPolygon(corners);
      for (int y = 0; y < 20; y++) {
        for (int x = 0; x < 30; x++) {
          Geometry dot = Lettered.SHAPES.toGeometry(new Envelope(x, x + 1, y, y + 1));
          assertThat((double) (image.getRGB(x, y) & 255))
              .isCloseTo(255 * (1 - exact.intersection(dot).getArea()), within(1.1));
        }
      }
    }
  }

  @Test
  void aPictureOfManyChunksKeepsEveryColourAndChecksum() throws IOException {
    Canvas large = new Canvas(201, 150);
    int[] colors = new Random(2).ints(201 * 150, 0, 1 << 24).toArray();
    for (int i = 0; i < colors.length; i++) {
      int y = i / 201;
      large.fill(List.of(box(i % 201, y, 201, y + 1)), Rule.EVEN_ODD, colors[i]);
    }
    int[] decoded = read(large).getRGB(0, 0, 201, 150, null, 0, 201);
    for (int i = 0; i < colors.length; i++) {
      assertThat(decoded[i] & 0xffffff).isEqualTo(colors[i]);
    }
    // ImageIO passes over the checksums, which a browser does not.
    ByteBuffer file = ByteBuffer.wrap(png(large)).position(8);
    while (file.hasRemaining()) {
      byte[] chunk = new byte[file.getInt() + 4];
      file.get(chunk);
      CRC32 crc = new CRC32();
      crc.update(chunk);
      assertThat(file.getInt()).isEqualTo((int) crc.getValue());
    }
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void ringsWithinRingsFollowTheRuleAndTheClip(Rule rule) throws IOException {
    List<double[]> rings = List.of(box(-5, 3.5, 80.25, 99), box(20.5, 20, 50, 40.75));
    canvas.clipped(10.3, 1.6, 70.6, 60.2).fill(rings, rule, 0);
    Path2D shape = shape(rings, true);
    shape.setWindingRule(rule == Rule.EVEN_ODD ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
    assertLike(shape, new Rectangle2D.Double(10.3, 1.6, 60.3, 58.6), 2, 0.001);
  }

  @ParameterizedTest
  @CsvSource({
    "0.9, false, false",
    "2.2, true, false",
    "7, false, false",
    "7, true, false",
    "2.4, false, true",
    "3, true, true"
  })
  void aPenCoversWhatJava2dsDoes(float width, boolean closed, boolean dashed) throws IOException {
    double[] line = {8, 9, 40, 12.3, 40, 12.3, 60, 13, 81, 8.2, 70, 61, 44, 33, 43, 34, 12.5, 58};
    Stroke stroke = new Stroke(width);
    if (dashed) {
      stroke.addDashed(line, closed, 12, 8);
    } else {
      stroke.add(line, closed);
    }
    canvas.fill(stroke.rings(), Rule.NON_ZERO, 0);
    float[] dashes = dashed ? new float[] {12, 8} : null;
    BasicStroke pen =
        new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    // In the crook of a corner two steps cover part of one dot, and both count.
    assertLike(pen.createStrokedShape(shape(List.of(line), closed)), null, 64, 0.02);
  }

  @Test
  void linesWithoutLengthOrPlaceLeaveNoInk() throws IOException {
    Stroke stroke = new Stroke(3);
    for (double[] line : new double[][] {{}, {5, 5}, {5, 5, 5, 5}, {5, 5, Double.NaN, 9}}) {
      stroke.add(line, true);
      stroke.addDashed(line, false, 12, 8);
    }
    canvas.fill(stroke.rings(), Rule.NON_ZERO, 0);
    assertThat(read(canvas).getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH)).containsOnly(-1);
  }

  private static Path2D shape(List<double[]> lines, boolean closed) {
    Path2D shape = new Path2D.Double();
    for (double[] line : lines) {
      shape.moveTo(line[0], line[1]);
      for (int at = 2; at < line.length; at += 2) {
        shape.lineTo(line[at], line[at + 1]);
      }
      if (closed) {
        shape.closePath();
      }
    }
    return shape;
  }

  /** No dot differs by more than {@code most} of 255, and all by a {@code share} of the ink. */
  private void assertLike(Shape shape, Shape clip, int most, double share) throws IOException {
    BufferedImage expected = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = expected.createGraphics();
    g.fillRect(0, 0, WIDTH, HEIGHT);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setClip(clip);
    g.setColor(Color.BLACK);
    g.fill(shape);
    BufferedImage actual = read(canvas);
    double ink = 0;
    double differences = 0;
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        int difference = Math.abs((actual.getRGB(x, y) & 255) - (expected.getRGB(x, y) & 255));
        assertThat(difference).as("at %d, %d", x, y).isLessThanOrEqualTo(most);
        differences += difference;
        ink += 255 - (expected.getRGB(x, y) & 255);
      }
    }
    assertThat(differences).isLessThan(share * ink);
  }
}
