package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.isoblade.profiles.files.Findings;
import org.isoblade.profiles.files.Hairline;
import org.locationtech.jts.geom.Envelope;

/** The closed walls that a drawing shows. */
public final class Dxf {
  /** The values of $INSUNITS that a blade could be drawn in. */
  public static final Map<Integer, String> UNITS =
      Map.of(1, "in", 2, "ft", 4, "mm", 5, "cm", 6, "m", 9, "mil", 13, "um", 14, "dm");

  private Dxf() {}

  public static boolean isBinary(byte[] file) {
    return BinaryDxf.wrote(file);
  }

  /**
   * A binary drawing, or one in a code page, as ASCII DXF in UTF-8. Any other file is unchanged.
   */
  public static byte[] asUtf8(byte[] file) {
    return CodePages.inUtf8(isBinary(file) ? BinaryDxf.asAscii(file) : file);
  }

  /** Whether the text opens a section, after any comments. */
  public static boolean isDrawing(String text) {
    if (!text.contains("SECTION")) {
      return false;
    }
    List<String> lines =
        text.lines().map(String::strip).dropWhile(String::isEmpty).limit(200).toList();
    int at = 0;
    while (at < lines.size() && lines.get(at).equals("999")) {
      at += 2;
    }
    return at + 1 < lines.size()
        && lines.get(at).equals("0")
        && lines.get(at + 1).equals("SECTION");
  }

  /** By their centres from left to right, then upward, however the drawing lists them. */
  public static List<Shape> loops(String text, List<String> layers, Findings findings) {
    DxfFile drawing = new DxfFile(text);
    findings.declare(UNITS.get(drawing.units));
    if (drawing.units != 0 && !UNITS.containsKey(drawing.units)) {
      findings.warn(
          "the drawing's unit ($INSUNITS "
              + drawing.units
              + ") does not suit a blade, and is ignored");
    }
    List<Piece> pieces = ModelSpace.pieces(drawing, layers, findings);
    Envelope box = new Envelope();
    pieces.forEach(piece -> box.expandToInclude(Geometries.bounds(piece.points())));
    double extent = box.getDiameter();
    pieces = withoutCopies(pieces, extent);
    List<Piece> ovals = pieces.stream().filter(Piece::oval).toList();
    if (ovals.size() > Section.MOST_PASSAGES + 1) {
      throw new InputException(
          "the drawing has "
              + ovals.size()
              + " circles, past the limit of "
              + Section.MOST_PASSAGES
              + " passages; export one section only");
    }
    List<Shape> loops = new ArrayList<>();
    ovals.forEach(oval -> loops.add(oval.ellipse()));
    loops.forEach(oval -> findings.sketch(Geometries.points(oval.ring().toJts())));
    List<Piece> lines = pieces.stream().filter(piece -> !piece.oval()).toList();
    lines.forEach(piece -> findings.sketch(piece.points()));
    double ovalExtent =
        loops.stream().mapToDouble(oval -> oval.ring().bounds().getDiameter()).max().orElse(0);
    for (List<Point> loop : Walls.of(Chains.of(lines, extent), ovalExtent, findings)) {
      loops.add(Hairline.polygon(loop, findings));
    }
    if (loops.isEmpty()) {
      throw new InputException("the drawing has no closed wall; join its lines into loops");
    }
    loops.sort(
        Comparator.<Shape>comparingLong(
                loop -> Math.round(loop.center().x() / (1.234567e-6 * extent)))
            .thenComparingDouble(loop -> loop.center().y()));
    return loops;
  }

  /** Exports often hold a line twice, or one without length. */
  private static List<Piece> withoutCopies(List<Piece> pieces, double extent) {
    Set<Set<Point>> known = new HashSet<>();
    List<Piece> kept = new ArrayList<>();
    for (Piece piece : pieces) {
      Envelope box = Geometries.bounds(piece.points());
      if (box.getDiameter() > 2e-9 * extent) {
        List<Point> points = piece.points();
        Point sum = points.stream().reduce(new Point(0, 0), Point::plus);
        Set<Point> signature = new HashSet<>();
        for (Point p :
            List.of(points.get(0), points.get(points.size() - 1), sum.times(1.0 / points.size()))) {
          signature.add(
              new Point(
                  Math.rint(p.x() / extent * 1e9) + 0.0, Math.rint(p.y() / extent * 1e9) + 0.0));
        }
        signature.add(new Point(points.size(), Math.rint(box.getDiameter() / extent * 1e9) + 0.5));
        if (known.add(signature)) {
          kept.add(piece);
        }
      }
    }
    return kept;
  }
}
