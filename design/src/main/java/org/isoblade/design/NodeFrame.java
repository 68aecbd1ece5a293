package org.isoblade.design;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.formats.Nodes;
import org.locationtech.jts.geom.Envelope;

/** Tells whether nodes are in the wrong unit or frame, by trying a sample of them in others. */
final class NodeFrame {
  private static final int SAMPLE = 1000;
  private static final List<String> UNITS = List.of("mm", "m", "in", "cm", "ft", "um");
  private static final List<String> AXES = List.of("x", "y", "z", "-x", "-y", "-z");

  /**
   * How the nodes lie on the section.
   *
   * @param share of the nodes that get a temperature
   * @param cover the size of what those span, over the section's
   */
  private record Fit(double share, double cover) {
    boolean isHeld() {
      return share >= 0.95;
    }

    /** Too small a unit gathers all nodes at the origin, which may well be in the metal. */
    boolean isGood() {
      return isHeld() && cover >= 0.5;
    }
  }

  private final Nodes nodes;
  private final Unit unit;
  private final NodePlacing placing;
  private final int[] sample;
  private final Envelope extent = new Envelope();

  NodeFrame(Nodes nodes, Unit unit, NodePlacing placing) {
    this.nodes = nodes;
    this.unit = unit;
    this.placing = placing;
    // Even steps could meet the same node in each layer of an extruded mesh.
    sample =
        nodes.size() <= SAMPLE
            ? IntStream.range(0, nodes.size()).toArray()
            : new Random(1).ints(SAMPLE, 0, nodes.size()).toArray();
    for (int node = 0; node < nodes.size(); node++) {
      extent.expandToInclude(
          unit.toSi(nodes.coordinate(node, 0)), unit.toSi(nodes.coordinate(node, 1)));
    }
  }

  /**
   * A warning if the unit or the frame is in doubt.
   *
   * @param unitIsStated whether the user or the file has named the unit
   * @throws InputException if it is wrong beyond doubt
   */
  Optional<String> check(boolean unitIsStated) {
    Fit fit = fit(node -> place(node, 0, 1, unit));
    boolean gathered = fit.cover() < 0.05;
    boolean asMeant = fit.isHeld() && unitIsStated;
    if (fit.isGood() || (asMeant && !gathered)) {
      return Optional.empty();
    }
    Optional<String> cause =
        otherUnit(fit.isHeld() && !unitIsStated)
            .or(() -> fit.isHeld() ? Optional.empty() : otherAxes().or(this::otherOrigin));
    if (cause.isEmpty() && fit.share() >= 0.9) {
      return Optional.empty();
    }
    String message =
        "the nodes span "
            + spans(extent)
            + ", and the section "
            + spans(placing.bounds)
            + cause.orElse(
                "; check --nodes-length-unit, and that the mesh has the x and y that check draws");
    String file = nodes.files().get(0).toString();
    // A few nodes may fit another frame by chance.
    boolean misses = fit.share() < (sample.length < 100 ? 0.5 : 0.9);
    if (fit.share() == 0 || (cause.isPresent() && !asMeant && (misses || gathered))) {
      throw new InputException(file, 0, message);
    }
    return Optional.of(file + ": " + message);
  }

  private Optional<String> otherUnit(boolean mayBeMeant) {
    for (String symbol : UNITS) {
      Unit other = Unit.parse(symbol, Dimension.LENGTH);
      if (fit(node -> place(node, 0, 1, other)).isGood()) {
        return Optional.of(
            ". They would fit in "
                + symbol
                + "; give --nodes-length-unit "
                + symbol
                + (mayBeMeant ? ", or " + unit.symbol() + " if they are meant as they are" : ""));
      }
    }
    return Optional.empty();
  }

  private Optional<String> otherAxes() {
    for (int first = 0; first < AXES.size(); first++) {
      for (int second = 0; second < AXES.size(); second++) {
        int a = first;
        int b = second;
        if (a % 3 != b % 3 && fit(node -> place(node, a, b, unit)).isGood()) {
          return Optional.of(
              ". They would fit with their "
                  + AXES.get(a)
                  + " as x and their "
                  + AXES.get(b)
                  + " as y; give them in the section's frame");
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> otherOrigin() {
    Point shift =
        new Point(
            placing.bounds.centre().x - extent.centre().x,
            placing.bounds.centre().y - extent.centre().y);
    if (extent.getDiameter() > 0.95 * placing.bounds.getDiameter()
        && fit(node -> place(node, 0, 1, unit).plus(shift)).isGood()) {
      return Optional.of(
          ". They would fit if shifted by about ("
              + shown(shift.x())
              + ", "
              + shown(shift.y())
              + ") "
              + unit.symbol()
              + "; move the mesh to the section's origin");
    }
    return Optional.empty();
  }

  private Point place(int node, int xAxis, int yAxis, Unit in) {
    return new Point(in.toSi(along(node, xAxis)), in.toSi(along(node, yAxis)));
  }

  /** The axis is an index into {@link #AXES}. */
  private double along(int node, int axis) {
    return (axis < 3 ? 1 : -1) * nodes.coordinate(node, axis % 3);
  }

  private Fit fit(IntFunction<Point> place) {
    Envelope held = new Envelope();
    int count = 0;
    for (int node : sample) {
      Point p = place.apply(node);
      if (placing.reaches(p, placing.nearestMetal(p))) {
        held.expandToInclude(p.x(), p.y());
        count++;
      }
    }
    return new Fit(
        (double) count / sample.length, held.getDiameter() / placing.bounds.getDiameter());
  }

  private String spans(Envelope box) {
    return "x = "
        + shown(box.getMinX())
        + " to "
        + shown(box.getMaxX())
        + " and y = "
        + shown(box.getMinY())
        + " to "
        + shown(box.getMaxY())
        + " "
        + unit.symbol();
  }

  private String shown(double length) {
    return Figures.of(unit.fromSi(length));
  }
}
