package org.isoblade.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;

class TrueTypeTest {
  @Test
  void everyCharacterOfTheFontIsAsFontBoxReadsIt() throws IOException {
    byte[] bytes;
    try (InputStream in = Typeface.class.getResourceAsStream(Typeface.FILE)) {
      bytes = in.readAllBytes();
    }
    TrueType font = new TrueType(bytes);
    try (TrueTypeFont expected = new TTFParser().parse(new RandomAccessReadBuffer(bytes))) {
      assertThat(font.unitsPerEm()).isEqualTo(expected.getUnitsPerEm());
      CmapLookup characters = expected.getUnicodeCmapLookup();
      Set<Integer> glyphs = new HashSet<>();
      for (int c = 0; c < 0x10100; c++) {
        assertThat(font.glyph(c)).isEqualTo(characters.getGlyphId(c));
        glyphs.add(font.glyph(c));
      }
      assertThat(glyphs).hasSizeGreaterThan(2000);
      for (int glyph : glyphs) {
        assertThat(font.advance(glyph)).isEqualTo(expected.getAdvanceWidth(glyph));
        Set<List<Double>> ours = points(font.outline(glyph));
        Set<List<Double>> theirs = points(expected.getGlyph().getGlyph(glyph).getPath());
        assertNear(ours, theirs, glyph);
        assertNear(theirs, ours, glyph);
      }
    }
  }

  /** FontBox rounds to whole units, of which there are 2,048 to the em. */
  private static void assertNear(Set<List<Double>> points, Set<List<Double>> others, int glyph) {
    for (List<Double> p : points) {
      assertThat(
              others.stream()
                  .anyMatch(
                      q ->
                          q.get(0).equals(p.get(0))
                              && Math.hypot(q.get(1) - p.get(1), q.get(2) - p.get(2)) < 1.5))
          .as("glyph %d at %s", glyph, p)
          .isTrue();
    }
  }

  /** Each is 0 if it is on the outline, or 1 if it controls a curve; then x and y. */
  private static Set<List<Double>> points(Shape outline) {
    Set<List<Double>> points = new HashSet<>();
    double[] xy = new double[6];
    for (PathIterator steps = outline.getPathIterator(null); !steps.isDone(); steps.next()) {
      int step = steps.currentSegment(xy);
      if (step == PathIterator.SEG_QUADTO) {
        points.add(List.of(1.0, xy[0], xy[1]));
        points.add(List.of(0.0, xy[2], xy[3]));
      } else if (step != PathIterator.SEG_CLOSE) {
        points.add(List.of(0.0, xy[0], xy[1]));
      }
    }
    return points;
  }
}
