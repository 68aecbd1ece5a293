package org.isoblade.report.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Liberation Sans, which PDFBox carries and which has Arial's widths, read in pure Java.
 *
 * <p>AWT's fonts need FreeType, fontconfig and an installed font, and a server or container with
 * only a JDK has none of them. XChart and JFreeChart measure all text through AWT, which is why
 * this package lays out its own charts.
 */
final class Typeface {
  /** The superscript digits, in order, and the minus. */
  static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final TrueTypeFont FONT = load();
  private static final Map<Integer, Glyph> GLYPHS = new ConcurrentHashMap<>();

  /** At a size of one, with y downward. */
  private record Glyph(Shape outline, double advance) {}

  private Typeface() {}

  private static TrueTypeFont load() {
    try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(FILE), FILE)) {
      return new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static synchronized Glyph read(int codePoint) {
    int raised = RAISED.indexOf(codePoint);
    if (raised >= 0) {
      // The font lacks some of these, so all are made alike from its plain ones.
      Glyph plain = read("0123456789−".charAt(raised));
      AffineTransform place = new AffineTransform(0.66, 0, 0, 0.66, 0, -0.33);
      return new Glyph(place.createTransformedShape(plain.outline()), 0.66 * plain.advance());
    }
    try {
      int id = FONT.getUnicodeCmapLookup().getGlyphId(codePoint < ' ' ? ' ' : codePoint);
      double em = FONT.getUnitsPerEm();
      GlyphData data = FONT.getGlyph().getGlyph(id);
      Shape outline = data == null ? new Path2D.Double() : data.getPath();
      // A browser sets what this font lacks, such as Chinese, in another and wider one.
      return new Glyph(
          AffineTransform.getScaleInstance(1 / em, -1 / em).createTransformedShape(outline),
          id == 0 ? 1 : FONT.getAdvanceWidth(id) / em);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Glyph glyph(int codePoint) {
    return GLYPHS.computeIfAbsent(codePoint, Typeface::read);
  }

  static double width(String text, double size) {
    return size * text.codePoints().mapToDouble(c -> glyph(c).advance()).sum();
  }

  static double widest(List<String> lines, double size) {
    return lines.stream().mapToDouble(line -> width(line, size)).max().orElse(0);
  }

  /** Half the height of a digit. */
  static double halfHeight(double size) {
    return 0.36 * size;
  }

  /** Starting at the origin, on the baseline. */
  static Shape outline(String text, double size) {
    Path2D.Double outline = new Path2D.Double();
    AffineTransform place = AffineTransform.getScaleInstance(size, size);
    for (int c : text.codePoints().toArray()) {
      outline.append(glyph(c).outline().getPathIterator(place), false);
      place.translate(glyph(c).advance(), 0);
    }
    return outline;
  }

  /** The text, cut short with an ellipsis if it is wider than {@code room}. */
  static String fitted(String text, double size, double room) {
    if (width(text, size) <= room) {
      return text;
    }
    int end = 0;
    for (double used = size; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      used += size * glyph(text.codePointAt(end)).advance();
      if (used > room) {
        break;
      }
    }
    return text.substring(0, end) + "…";
  }

  /** The text broken between words into at most {@code most} lines. */
  static List<String> wrapped(String text, double size, double room, int most) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty()) {
      String line = fitted(rest, size, room);
      int cut = line.equals(rest) || lines.size() + 1 == most ? -1 : lastBreak(line);
      lines.add(cut > 0 ? rest.substring(0, cut) : line);
      rest = cut > 0 ? rest.substring(cut + 1) : "";
    }
    return lines;
  }

  /** After a comma or a semicolon near the end, which keeps "k = 15" whole; else the last space. */
  private static int lastBreak(String line) {
    int clause = Math.max(line.lastIndexOf(", "), line.lastIndexOf("; "));
    return clause > 0.6 * line.length() ? clause + 1 : line.lastIndexOf(' ');
  }
}
