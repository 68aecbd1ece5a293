package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.recognition.Outlines;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Pieces joined end to end, between two nodes: places where lines end or meet. */
final class Strand {
  final List<Point> points;
  final int from;
  final int to;

  /** Of its first piece in the file. */
  final int line;

  Strand(List<Point> points, int from, int to, int line) {
    this.points = points;
    this.from = from;
    this.to = to;
    this.line = line;
  }

  /** The open strands that end at each node. */
  static Map<Integer, List<Strand>> byNode(List<Strand> strands) {
    Map<Integer, List<Strand>> ends = new HashMap<>();
    for (Strand strand : strands) {
      if (!strand.isClosed()) {
        ends.computeIfAbsent(strand.from, node -> new ArrayList<>(2)).add(strand);
        ends.computeIfAbsent(strand.to, node -> new ArrayList<>(2)).add(strand);
      }
    }
    return ends;
  }

  boolean isClosed() {
    return from == to;
  }

  boolean isStraight() {
    return Outlines.isStraight(points);
  }

  int otherEnd(int node) {
    return node == from ? to : from;
  }

  Point place(int node) {
    return points.get(node == from ? 0 : points.size() - 1);
  }

  /** The straight distance between its ends. */
  double gap() {
    return points.get(0).distance(points.get(points.size() - 1));
  }

  double extent() {
    return Geometries.bounds(points).getDiameter();
  }

  /** A closed strand's points, the first not repeated. */
  List<Point> loop() {
    return points.subList(0, points.size() - 1);
  }

  /** The middles of so many equal stretches of a line. */
  static List<Point> samples(List<Point> line, int count) {
    LengthIndexedLine along = new LengthIndexedLine(Geometries.line(line));
    List<Point> samples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Coordinate at = along.extractPoint(along.getEndIndex() * (i + 0.5) / count);
      samples.add(new Point(at.x, at.y));
    }
    return samples;
  }
}
