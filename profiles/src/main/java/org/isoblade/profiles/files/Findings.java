package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.jspecify.annotations.Nullable;

/** What is noted on the way through one shape file. */
public final class Findings {
  /** The most points in one file, with its curves cut into edges. */
  public static final int MOST_POINTS = 1_000_000;

  final String file;
  final List<String> warnings = new ArrayList<>();
  final List<List<Point>> lines;
  final List<List<Point>> leftOut = new ArrayList<>();
  final List<List<Point>> added = new ArrayList<>();
  @Nullable String unit;

  Findings(String file, List<List<Point>> lines) {
    this.file = file;
    this.lines = lines;
  }

  public void warn(String message) {
    warnings.add(file + ": " + message);
  }

  /** Keeps a line as it was read, for the picture of a fault. */
  public void sketch(List<Point> line) {
    lines.add(line);
  }

  /** Keeps a line of the file that is taken for no wall, so that it can be shown. */
  public void leaveOut(List<Point> line) {
    leftOut.add(line);
  }

  /** Keeps a stretch of wall that the file lacks, so that it can be shown. */
  public void add(List<Point> line) {
    added.add(line);
  }

  /** The file names its unit of length. */
  public void declare(@Nullable String unit) {
    this.unit = unit;
  }

  /** A fault at a place, which the message may name by {@code Section.PLACE}. */
  public static InputException faultAt(Point place, int line, String message) {
    return new InputException(List.of(new InputException.Problem(null, line, message, place)));
  }

  /** In the file's own units, so that it can be looked up there. */
  public static String shown(Point place) {
    return "(" + Figures.of(place.x(), 5) + ", " + Figures.of(place.y(), 5) + ")";
  }
}
