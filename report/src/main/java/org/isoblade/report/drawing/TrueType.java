package org.isoblade.report.drawing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.nio.ByteBuffer;

/**
 * The widths and outlines in a TrueType font, each read when it is asked for. It reads what the
 * bundled font uses of the format, and no more. FontBox takes as long to open that font as a solve
 * takes.
 */
final class TrueType {
  // The flags of a point.
  private static final int ON_CURVE = 1;
  private static final int SHORT_X = 2;
  private static final int REPEATED = 8;
  private static final int SAME_OR_POSITIVE_X = 16;

  // The flags of a part of a composite glyph.
  private static final int WORD_OFFSETS = 1;
  private static final int ONE_SCALE = 8;
  private static final int MORE_PARTS = 32;
  private static final int TWO_SCALES = 64;
  private static final int MATRIX = 128;

  private static final int WINDOWS_UNICODE = 0x0003_0001;

  private final ByteBuffer file;

  TrueType(byte[] bytes) {
    file = ByteBuffer.wrap(bytes);
  }

  private int table(String tag) {
    int wanted = ByteBuffer.wrap(tag.getBytes(US_ASCII)).getInt();
    int entry = 12;
    while (file.getInt(entry) != wanted) {
      entry += 16;
    }
    return file.getInt(entry + 8);
  }

  private int unsigned(int at) {
    return file.getChar(at);
  }

  int unitsPerEm() {
    return unsigned(table("head") + 18);
  }

  /** Zero, which is a box, for a character that the font lacks. */
  int glyph(int codePoint) {
    int cmap = table("cmap");
    int entry = cmap + 4;
    while (file.getInt(entry) != WINDOWS_UNICODE) {
      entry += 8;
    }
    // Ranges of characters: four columns, of their ends, starts, shifts and lists of glyphs.
    int ends = cmap + file.getInt(entry + 4) + 14;
    int column = unsigned(ends - 8);
    for (int end = ends; end < ends + column; end += 2) {
      int start = unsigned(end + column + 2);
      if (codePoint >= start && codePoint <= unsigned(end)) {
        int shift = unsigned(end + 2 * column + 2);
        int list = end + 3 * column + 2;
        int listed =
            unsigned(list) == 0
                ? codePoint
                : unsigned(list + unsigned(list) + 2 * (codePoint - start));
        return listed == 0 ? 0 : (listed + shift) & 0xffff;
      }
    }
    return 0;
  }

  int advance(int glyph) {
    return unsigned(table("hmtx") + 4 * Math.min(glyph, unsigned(table("hhea") + 34) - 1));
  }

  /** In the font's units, with y upward. */
  Path2D outline(int glyph) {
    if (start(glyph) == start(glyph + 1)) {
      return new Path2D.Double();
    }
    ByteBuffer data = file.duplicate().position(table("glyf") + start(glyph));
    int contours = data.getShort();
    data.position(data.position() + 8);
    return contours < 0 ? composite(data) : simple(data, contours);
  }

  private int start(int glyph) {
    boolean halved = unsigned(table("head") + 50) == 0;
    return halved
        ? 2 * unsigned(table("loca") + 2 * glyph)
        : file.getInt(table("loca") + 4 * glyph);
  }

  private Path2D composite(ByteBuffer data) {
    Path2D outline = new Path2D.Double();
    for (int flags = MORE_PARTS; (flags & MORE_PARTS) != 0; ) {
      flags = data.getChar();
      Path2D part = outline(data.getChar());
      double x = (flags & WORD_OFFSETS) != 0 ? data.getShort() : data.get();
      double y = (flags & WORD_OFFSETS) != 0 ? data.getShort() : data.get();
      double xx = (flags & (ONE_SCALE | TWO_SCALES | MATRIX)) != 0 ? factor(data) : 1;
      double yx = (flags & MATRIX) != 0 ? factor(data) : 0;
      double xy = (flags & MATRIX) != 0 ? factor(data) : 0;
      double yy = (flags & (TWO_SCALES | MATRIX)) != 0 ? factor(data) : xx;
      outline.append(part.getPathIterator(new AffineTransform(xx, yx, xy, yy, x, y)), false);
    }
    return outline;
  }

  private static double factor(ByteBuffer data) {
    return data.getShort() / 16384.0;
  }

  private static Path2D simple(ByteBuffer data, int contours) {
    int[] firsts = new int[contours + 1];
    for (int contour = 1; contour <= contours; contour++) {
      firsts[contour] = data.getChar() + 1;
    }
    int hints = data.getChar();
    data.position(data.position() + hints);
    byte[] flags = new byte[firsts[contours]];
    for (int point = 0; point < flags.length; ) {
      byte flag = data.get();
      for (int left = (flag & REPEATED) == 0 ? 0 : data.get() & 255; left >= 0; left--) {
        flags[point++] = flag;
      }
    }
    double[] x = coordinates(data, flags, 0);
    double[] y = coordinates(data, flags, 1);
    Path2D outline = new Path2D.Double();
    for (int contour = 0; contour < contours; contour++) {
      trace(flags, x, y, firsts[contour], firsts[contour + 1] - 1, outline);
    }
    return outline;
  }

  /** The flags of y are one bit above those of x. */
  private static double[] coordinates(ByteBuffer data, byte[] flags, int axis) {
    double[] values = new double[flags.length];
    int value = 0;
    for (int point = 0; point < flags.length; point++) {
      boolean sameOrPositive = (flags[point] & (SAME_OR_POSITIVE_X << axis)) != 0;
      if ((flags[point] & (SHORT_X << axis)) != 0) {
        value += (sameOrPositive ? 1 : -1) * (data.get() & 255);
      } else if (!sameOrPositive) {
        value += data.getShort();
      }
      values[point] = value;
    }
    return values;
  }

  /** Between two control points, the curve passes through their middle. */
  private static void trace(byte[] flags, double[] x, double[] y, int first, int last, Path2D out) {
    for (int step = first - 1; step <= last; step++) {
      int at = step < first ? last : step;
      int next = at == last ? first : at + 1;
      double share = (flags[at] & ON_CURVE) != 0 ? 0 : (flags[next] & ON_CURVE) != 0 ? 1 : 0.5;
      double endX = x[at] + share * (x[next] - x[at]);
      double endY = y[at] + share * (y[next] - y[at]);
      if (step < first) {
        out.moveTo(endX, endY);
      } else if (share == 0) {
        out.lineTo(endX, endY);
      } else {
        out.quadTo(x[at], y[at], endX, endY);
      }
    }
    out.closePath();
  }
}
