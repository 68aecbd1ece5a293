package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Well-known text, as Shapely and GIS tools write it: a polygon with holes, or lines. */
final class Wkt {
  private static final List<String> KINDS =
      List.of("POLYGON", "MULTIPOLYGON", "LINESTRING", "MULTILINESTRING", "LINEARRING");

  private Wkt() {}

  static boolean isWkt(String text) {
    String body = body(text);
    String start = body.substring(0, Math.min(body.length(), 40)).toUpperCase(Locale.ROOT);
    String kind = start.substring(0, Math.max(0, start.indexOf('('))).strip();
    return KINDS.contains(kind)
        || (kind.endsWith("Z") && KINDS.contains(kind.substring(0, kind.length() - 1).strip()));
  }

  private static String body(String text) {
    String body = text.strip();
    return body.startsWith("SRID=") ? body.substring(body.indexOf(';') + 1) : body;
  }

  static List<Shape> loops(String text, Findings findings) {
    if (text.chars().filter(c -> c == ',').count() > Findings.MOST_POINTS) {
      throw new InputException(
          "the shape is past the limit of " + Findings.MOST_POINTS + " points; thin it out");
    }
    // JTS stops at the end of the first geometry, and would drop a second unseen.
    if (!body(text).endsWith(")") || isFollowed(text)) {
      throw new InputException(
          "the WKT is cut short, or more follows it; give one POLYGON, with the passages as its holes");
    }
    WKTReader reader = new WKTReader();
    reader.setFixStructure(true);
    Geometry geometry;
    try {
      geometry = reader.read(body(text));
    } catch (ParseException | IllegalArgumentException e) {
      throw new InputException(
          "the WKT cannot be read: "
              + TextRow.quoted(String.valueOf(e.getMessage()))
              + "; check its brackets and commas");
    }
    List<List<Point>> runs = new ArrayList<>();
    geometry.apply(
        (GeometryComponentFilter)
            part -> {
              if (part instanceof LineString && !part.isEmpty()) {
                runs.add(Geometries.points(part));
              }
            });
    return Loops.of(runs, findings);
  }

  private static boolean isFollowed(String text) {
    int depth = 0;
    for (int i = 0, last = text.lastIndexOf(')'); i < last; i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0 && text.charAt(i) == ')') {
        return true;
      }
    }
    return false;
  }
}
