package org.isoblade.profiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The line from leading to trailing edge through the centres of the circles inscribed in the
 * outline. A place on it is named by its distance from the leading edge.
 */
public final class MeanLine {
  private final Ring outline;
  private final List<Point> points;
  private final double[] distances;

  MeanLine(Ring outline, List<Point> points) {
    this.outline = outline;
    this.points = List.copyOf(points);
    distances = new double[points.size()];
    for (int i = 1; i < distances.length; i++) {
      distances[i] = distances[i - 1] + points.get(i).distance(points.get(i - 1));
    }
  }

  /** The mean line between the outline's points nearest to the two given. */
  static MeanLine between(Ring outline, Point leading, Point trailing) {
    List<Point> points = new ArrayList<>();
    points.add(outline.nearest(leading));
    points.addAll(EdgeFinder.spine(outline, outline.station(leading), outline.station(trailing)));
    points.add(outline.nearest(trailing));
    return new MeanLine(outline, points);
  }

  public Point leadingEdge() {
    return points.get(0);
  }

  public Point trailingEdge() {
    return points.get(points.size() - 1);
  }

  /** The straight distance between the edges. */
  public double chord() {
    return leadingEdge().distance(trailingEdge());
  }

  public double length() {
    return distances[distances.length - 1];
  }

  public List<Point> points() {
    return points;
  }

  public Point pointAt(double distance) {
    int i = pieceAt(distance);
    double piece = distances[i + 1] - distances[i];
    return points.get(i).toward(points.get(i + 1), (distance - distances[i]) / piece);
  }

  /** The points from the leading edge to a distance. */
  List<Point> upTo(double distance) {
    List<Point> part = new ArrayList<>(points.subList(0, pieceAt(distance * (1 - 1e-9)) + 1));
    part.add(pointAt(distance));
    return part;
  }

  /** The unit vector toward the trailing edge, averaged over a fiftieth of the line. */
  public Point tangentAt(double distance) {
    double reach = length() / 100;
    return pointAt(distance + reach).minus(pointAt(distance - reach)).unit();
  }

  /** The diameter of the circle inscribed there. */
  public double thicknessAt(double distance) {
    return 2 * outline.distance(pointAt(distance));
  }

  /** The distance from the leading edge to the line's point nearest to {@code p}. */
  public double distanceOf(Point p) {
    double least = Double.POSITIVE_INFINITY;
    double found = 0;
    for (int i = 0; i + 1 < points.size(); i++) {
      Point along = points.get(i + 1).minus(points.get(i));
      double t = Math.min(1, Math.max(0, p.minus(points.get(i)).dot(along) / along.dot(along)));
      double away = points.get(i).plus(along.times(t)).distance(p);
      if (away < least) {
        least = away;
        found = distances[i] + t * (distances[i + 1] - distances[i]);
      }
    }
    return found;
  }

  /**
   * The distance along the outline from the leading edge to a station of it: positive
   * counter-clockwise as far as the trailing edge, and negative on the other side.
   */
  public double surfaceDistance(double station) {
    double leading = outline.station(leadingEdge());
    double ahead = outline.wrap(station - leading);
    boolean forward = ahead <= outline.wrap(outline.station(trailingEdge()) - leading);
    return forward ? ahead : ahead - outline.perimeter();
  }

  private int pieceAt(double distance) {
    int found = Arrays.binarySearch(distances, distance);
    return Math.max(0, Math.min(found >= 0 ? found : -found - 2, distances.length - 2));
  }
}
