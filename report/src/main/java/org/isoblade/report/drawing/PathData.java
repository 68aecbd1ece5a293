package org.isoblade.report.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.isoblade.profiles.Point;

/** SVG's numbers, to a hundredth of a pixel. They are the bulk of a page, so are made as bytes. */
final class PathData {
  /** A separator, a sign, a long's digits and a point. */
  private static final int LONGEST = 22;

  private final byte[] text;
  private int size;

  private PathData(int numbers) {
    text = new byte[numbers * LONGEST + 1];
  }

  /** In steps between the rounded points, which halves the size. */
  static String of(List<Point> line, boolean closed) {
    PathData data = new PathData(2 * line.size());
    long x = 0;
    long y = 0;
    for (int i = 0; i < line.size(); i++) {
      Point p = line.get(i);
      long dx = Math.round(100 * p.x()) - x;
      long dy = Math.round(100 * p.y()) - y;
      data.put(i == 0 ? 'M' : i == 1 ? 'l' : ' ').number(dx).put(' ').number(dy);
      x += dx;
      y += dy;
    }
    return (closed && !line.isEmpty() ? data.put('z') : data).text();
  }

  static String hundredths(long count) {
    return new PathData(1).number(count).text();
  }

  private PathData number(long hundredths) {
    if (hundredths < 0) {
      put('-');
    }
    long magnitude = Math.abs(hundredths);
    if (magnitude < 1000) {
      put('0' + (int) magnitude / 100);
    } else {
      for (char digit : Long.toString(magnitude / 100).toCharArray()) {
        put(digit);
      }
    }
    int fraction = (int) (magnitude % 100);
    return fraction == 0 ? this : put('.').put('0' + fraction / 10).put('0' + fraction % 10);
  }

  private PathData put(int character) {
    text[size++] = (byte) character;
    return this;
  }

  private String text() {
    return new String(text, 0, size, ISO_8859_1);
  }
}
