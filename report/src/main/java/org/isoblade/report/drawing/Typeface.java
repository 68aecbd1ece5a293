package org.isoblade.report.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.isoblade.profiles.Point;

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

  static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final TrueType FONT = load();
  private static final Map<Integer, Glyph> GLYPHS = new ConcurrentHashMap<>();

  /** How far a letter's straight pieces may be from its curves, at a size of one. */
  private static final double FLATNESS = 0.002;

  /** At a size of one, with y downward. */
  private record Glyph(List<double[]> rings, double advance) {
    List<double[]> placed(AffineTransform place) {
      List<double[]> placed = new ArrayList<>();
      for (double[] ring : rings) {
        double[] xy = new double[ring.length];
        place.transform(ring, 0, xy, 0, ring.length / 2);
        placed.add(xy);
      }
      return placed;
    }
  }

  private Typeface() {}

  private static TrueType load() {
    try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(FILE), FILE)) {
      return new TrueType(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Glyph read(int codePoint) {
    int raised = RAISED.indexOf(codePoint);
    if (raised >= 0) {
      // The font lacks some of these, so all are made alike from its plain ones.
      Glyph plain = read("0123456789−".charAt(raised));
      AffineTransform place = new AffineTransform(0.66, 0, 0, 0.66, 0, -0.33);
      return new Glyph(plain.placed(place), 0.66 * plain.advance());
    }
    int id = FONT.glyph(codePoint < ' ' ? ' ' : codePoint);
    double em = FONT.unitsPerEm();
    // A browser sets what this font lacks, such as Chinese, in another and wider one.
    return new Glyph(flattened(FONT.outline(id), em), id == 0 ? 1 : FONT.advance(id) / em);
  }

  private static List<double[]> flattened(Shape outline, double em) {
    List<List<Point>> rings = new ArrayList<>();
    double[] xy = new double[6];
    for (PathIterator steps = outline.getPathIterator(null, FLATNESS * em);
        !steps.isDone();
        steps.next()) {
      int step = steps.currentSegment(xy);
      if (step == PathIterator.SEG_MOVETO) {
        rings.add(new ArrayList<>());
      }
      if (step != PathIterator.SEG_CLOSE) {
        rings.get(rings.size() - 1).add(new Point(xy[0] / em, -xy[1] / em));
      }
    }
    return rings.stream().map(Polylines::flat).toList();
  }

  private static Glyph glyph(int codePoint) {
    return GLYPHS.computeIfAbsent(codePoint, Typeface::read);
  }

  static double width(String text, double size) {
    double width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      width += glyph(text.codePointAt(at)).advance();
    }
    return size * width;
  }

  static double widest(List<String> lines, double size) {
    return lines.stream().mapToDouble(line -> width(line, size)).max().orElse(0);
  }

  /** Half the height of a digit. */
  static double halfHeight(double size) {
    return 0.36 * size;
  }

  /** The letters' outlines, starting on the baseline at the origin of {@code start}. */
  static List<double[]> rings(String text, double size, AffineTransform start) {
    List<double[]> rings = new ArrayList<>();
    AffineTransform place = new AffineTransform(start);
    place.scale(size, size);
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      Glyph glyph = glyph(text.codePointAt(at));
      rings.addAll(glyph.placed(place));
      place.translate(glyph.advance(), 0);
    }
    return rings;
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
