package org.isoblade.boundary.cascade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.fluid.Roots;
import org.isoblade.boundary.layer.SurfaceFlow;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;

/** Reads the speed outside the boundary layer from a solved passage. */
final class WallSpeeds {
  /** At a distance counter-clockwise from the trailing edge; the speed is positive that way. */
  private record Sample(double along, double speed) {}

  private final BladeRow row;
  private final double trailing;
  private final List<Sample> samples = new ArrayList<>();

  WallSpeeds(BladeRow row, WedgedBlade blade, PassageFlow flow) {
    this.row = row;
    trailing = row.outline().station(row.trailingEdge());
    PassageMesh mesh = flow.mesh();
    int[] upper = mesh.upperWall;
    int[] lower = mesh.lowerWall;
    List<Point> wall = new ArrayList<>();
    List<Integer> nodes = new ArrayList<>();
    for (int i = mesh.wedgeEdges; i < upper.length + lower.length - 1 - mesh.wedgeEdges; i++) {
      int point = i < upper.length ? upper[i] : lower[i - upper.length + 1];
      wall.add(new Point(mesh.x[point], mesh.y[point] - (i < upper.length ? 1 : 0)));
      nodes.add(mesh.node[point]);
    }
    // The wedge's shoulders are corners, which real dead air lacks: their spikes are left out.
    double clear = blade.thickness();
    for (int i = 2; i < wall.size() - 2; i++) {
      Point p = wall.get(i);
      if (p.distance(wall.get(0)) > clear && p.distance(wall.get(wall.size() - 1)) > clear) {
        Point clockwise = wall.get(i + 1).minus(wall.get(i - 1)).unit();
        double speed = flow.edgeSpeed(nodes.get(i), clockwise);
        double along = row.outline().wrap(row.outline().station(row.fromMachine(p)) - trailing);
        samples.add(new Sample(along, row.isMirrored() ? speed : -speed));
      }
    }
    samples.sort(Comparator.comparingDouble(Sample::along));
  }

  /**
   * Across the trailing edge's dead air the speed stays as it is where the gas leaves the wall.
   *
   * @param unit the speed in m/s that is 1 in the passage's states
   */
  SurfaceFlow surface(double unit) {
    Ring outline = row.outline();
    Distribution speeds =
        Distribution.of(
            samples.stream().mapToDouble(Sample::along).toArray(),
            samples.stream().mapToDouble(Sample::speed).toArray(),
            outline.perimeter());
    double first = samples.get(0).along();
    double last = samples.get(samples.size() - 1).along();
    double front = outline.wrap(trailing + stagnation(speeds::at));
    DoubleUnaryOperator speed =
        s ->
            unit * Math.abs(speeds.at(Math.max(first, Math.min(last, outline.wrap(s - trailing)))));
    double side = 1e-12 * outline.perimeter();
    return new SurfaceFlow(
        SurfaceFlow.between(outline, front, trailing - side, speed).forward(),
        SurfaceFlow.between(outline, front, trailing + side, speed).backward());
  }

  /** Of the places where the flow divides, the nearest to the leading edge. */
  private double stagnation(DoubleUnaryOperator speed) {
    double nose = row.outline().wrap(row.outline().station(row.leadingEdge()) - trailing);
    double found = Double.NaN;
    for (int i = 1; i < samples.size(); i++) {
      Sample before = samples.get(i - 1);
      Sample after = samples.get(i);
      if (before.speed() < 0
          && after.speed() >= 0
          && !(Math.abs(found - nose) < Math.abs(before.along() - nose))) {
        found = Roots.between(speed, before.along(), after.along());
      }
    }
    if (Double.isNaN(found)) {
      throw new CascadeException("the flow finds no stagnation point on the blade");
    }
    return found;
  }
}
