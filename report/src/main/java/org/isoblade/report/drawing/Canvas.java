package org.isoblade.report.drawing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * A picture that starts white, and a rectangle of it that may be painted. A line or a ring is an
 * array of x and y by turns, in dots. In a short run Java 2D and ImageIO take several times as
 * long, much of it to load and compile.
 */
final class Canvas {
  /** Which places are inside rings that overlap. */
  enum Rule {
    EVEN_ODD,
    NON_ZERO
  }

  private final Scanlines dots;
  private final Coverage coverage;

  Canvas(int width, int height) {
    this(new Scanlines(width, height), new Coverage(0, 0, width, height));
  }

  private Canvas(Scanlines dots, Coverage coverage) {
    this.dots = dots;
    this.coverage = coverage;
  }

  /** The same picture, of which only the dots with their centres in a rectangle may be painted. */
  Canvas clipped(double left, double top, double right, double bottom) {
    return new Canvas(
        dots,
        new Coverage(
            first(left, dots.width),
            first(top, dots.height),
            first(right, dots.width),
            first(bottom, dots.height)));
  }

  private static int first(double border, int dots) {
    return (int) Math.max(0, Math.min(dots, Math.ceil(border - 0.5)));
  }

  /** Paints each dot in the colour, 0xRRGGBB, by the share of it that is inside the rings. */
  void fill(List<double[]> rings, Rule rule, int color) {
    for (double[] ring : rings) {
      coverage.add(ring);
    }
    coverage.paint(dots, rule, color);
  }

  void writePng(OutputStream out) throws IOException {
    dots.writePng(out);
  }
}
