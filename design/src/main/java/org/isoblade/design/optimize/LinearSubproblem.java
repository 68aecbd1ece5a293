package org.isoblade.design.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.util.MathArrays;
import org.isoblade.design.Input;
import org.isoblade.design.Input.Kind;
import org.isoblade.profiles.Clearances.Gap;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.isoblade.relaxation.Conduction.Move;
import org.jspecify.annotations.Nullable;

/**
 * One linear program: the move, within a trust radius, that most lowers the hottest of several
 * peaks. Each free passage has three variables from −1 to 1: its shift in x and y, and its change
 * of area, so that keeping the total area is linear. Walls curve, so wherever the answer would
 * leave one too thin, its tangent there is added and the program solved again.
 */
final class LinearSubproblem {
  private static final int MOST_CUTS = 25;

  /** A small price on moving, so that passages which do not matter stay where they are. */
  private static final double MOVE_COST = 2e-3;

  /** The price of breaking a rule, which only a start that breaks one has to pay. */
  private static final double PENALTY = 1e3;

  /** The moves, and the fall of the hottest peak that they promise, in kelvin. */
  record Proposal(List<Move> moves, double predictedFall) {}

  private final Rules rules;
  private final Section section;
  private final double trustRadius;
  private final int count;
  private final List<LinearConstraint> constraints = new ArrayList<>();

  /** Each peak's derivatives by the variables, and how far it lies below the hottest. */
  private final List<double[]> slopes = new ArrayList<>();

  private final double[] below;

  LinearSubproblem(Rules rules, Section section, List<Peak> peaks, double trustRadius) {
    this.rules = rules;
    this.section = section;
    this.trustRadius = trustRadius;
    count = 3 * rules.free().size();
    below = new double[peaks.size()];
    double steepest = Double.MIN_NORMAL;
    for (Peak peak : peaks) {
      below[slopes.size()] = peaks.get(0).temperature() - peak.temperature();
      slopes.add(slopes(peak));
      steepest =
          Math.max(
              steepest,
              Arrays.stream(slopes.get(slopes.size() - 1)).map(Math::abs).max().orElseThrow());
    }
    // In units of the steepest slope, with the new hottest peak counted from `count` below the old.
    for (int p = 0; p < below.length; p++) {
      double unit = steepest;
      add(
          Arrays.stream(slopes.get(p)).map(slope -> slope / unit).toArray(),
          -1,
          0,
          Relationship.LEQ,
          below[p] / unit - count);
    }
    addSizeRules();
  }

  private Shape shape(int variable) {
    return section.wall(rules.free().get(variable / 3) + 1);
  }

  /**
   * The relative change of area for one unit of the variable: it moves the wall by half a radius.
   */
  private double growth(int variable) {
    return Math.min(0.5, 2 * trustRadius / shape(variable).hydraulicDiameter());
  }

  private double[] slopes(Peak peak) {
    double[] row = new double[count];
    for (int v = 0; v < count; v += 3) {
      int wall = rules.free().get(v / 3) + 1;
      row[v] = trustRadius * peak.derivatives().getOrDefault(new Input(Kind.X, wall), 0.0);
      row[v + 1] = trustRadius * peak.derivatives().getOrDefault(new Input(Kind.Y, wall), 0.0);
      row[v + 2] = growth(v) / 2 * peak.derivatives().getOrDefault(new Input(Kind.SIZE, wall), 0.0);
    }
    return row;
  }

  private void addSizeRules() {
    double[] area = new double[count];
    for (int v = 0; v < count; v += 3) {
      area[v + 2] = shape(v).area() * growth(v) / section.outline().area();
      double diameter = shape(v).hydraulicDiameter();
      double least = Math.pow(Rules.MARGIN * rules.limits().minDiameter() / diameter, 2) - 1;
      if (least > -growth(v)) {
        double[] row = new double[count];
        row[v + 2] = 1;
        add(row, 0, 1, Relationship.GEQ, least / growth(v));
      }
    }
    if (rules.limits().keepsArea()) {
      double largest = Arrays.stream(area).max().orElseThrow();
      add(Arrays.stream(area).map(part -> part / largest).toArray(), 0, 0, Relationship.EQ, 0);
    }
    for (int v = 0; v < count; v++) {
      double[] both = new double[2 * count + 2];
      both[v] = 1;
      both[count + v] = 1;
      constraints.add(new LinearConstraint(both, Relationship.LEQ, 1));
    }
  }

  /** The columns are each variable's rise, each one's fall, the hottest peak, and the violation. */
  private void add(
      double[] row, double peak, double violation, Relationship relation, double value) {
    double[] columns = Arrays.copyOf(row, 2 * count + 2);
    for (int v = 0; v < count; v++) {
      columns[count + v] = -row[v];
    }
    columns[2 * count] = peak;
    columns[2 * count + 1] = violation;
    constraints.add(new LinearConstraint(columns, relation, value));
  }

  /** Null if the program finds no valid move at this radius. */
  @Nullable Proposal plan() {
    double[] values = new double[count];
    addCuts(values, 3 * trustRadius);
    for (int round = 0; round < MOST_CUTS; round++) {
      double[] columns = solve();
      if (columns == null) {
        return null;
      }
      Arrays.setAll(values, v -> columns[v] - columns[count + v]);
      // Walls that cross have no tangent; those met on the way there do.
      double[] reached = values.clone();
      boolean whole = true;
      while (rules.gaps(section.outline(), shapes(reached), 0).stream()
          .anyMatch(gap -> gap.thickness() < section.outline().perimeter() * 1e-6)) {
        Arrays.setAll(reached, v -> 0.9 * reached[v]);
        whole = false;
      }
      if (!addCuts(reached, -columns[2 * count + 1] * trustRadius * 1.01) && whole) {
        return new Proposal(moves(values), predictedFall(values));
      }
    }
    return null;
  }

  private double @Nullable [] solve() {
    double[] costs = new double[2 * count + 2];
    Arrays.fill(costs, MOVE_COST);
    costs[2 * count] = 1;
    costs[2 * count + 1] = PENALTY;
    try {
      return new SimplexSolver(1e-7, 10, 1e-11)
          .optimize(
              new MaxIter(100 * count),
              new LinearObjectiveFunction(costs, 0),
              new LinearConstraintSet(constraints),
              new NonNegativeConstraint(true))
          .getPoint();
    } catch (MathIllegalStateException stuck) {
      return null;
    }
  }

  /** Adds the tangent of each gap that is under its limit plus {@code reach}; false if none is. */
  private boolean addCuts(double[] at, double reach) {
    List<Shape> shapes = shapes(at);
    boolean added = false;
    for (Gap gap : rules.gaps(section.outline(), shapes, Math.max(0, reach))) {
      if (gap.thickness() < rules.least(gap) * (1 + Rules.MARGIN) / 2 + reach) {
        Point away = gap.own().minus(gap.place()).unit();
        double[] row = new double[count];
        addMotion(row, at, shapes, gap.passage(), gap.own(), away);
        addMotion(row, at, shapes, gap.other(), gap.place(), away.times(-1));
        add(
            row,
            0,
            1,
            Relationship.GEQ,
            (Rules.MARGIN * rules.least(gap) - gap.thickness()) / trustRadius + dot(row, at));
        added = true;
      }
    }
    return added;
  }

  private void addMotion(
      double[] row, double[] at, List<Shape> shapes, int passage, Point onWall, Point widening) {
    int v = 3 * rules.free().indexOf(passage);
    if (v >= 0) {
      row[v] = widening.x();
      row[v + 1] = widening.y();
      double scaling = growth(v) / (2 * (1 + growth(v) * at[v + 2]));
      row[v + 2] = widening.dot(onWall.minus(shapes.get(passage).center())) * scaling / trustRadius;
    }
  }

  private List<Move> moves(double[] values) {
    List<Move> moves =
        new ArrayList<>(
            Collections.nCopies(section.passages().size(), new Move(new Point(0, 0), 1)));
    for (int v = 0; v < count; v += 3) {
      moves.set(
          rules.free().get(v / 3),
          new Move(
              new Point(values[v], values[v + 1]).times(trustRadius),
              Math.sqrt(1 + growth(v) * values[v + 2])));
    }
    return moves;
  }

  private List<Shape> shapes(double[] values) {
    List<Move> moves = moves(values);
    List<Shape> shapes = new ArrayList<>();
    for (Passage passage : section.passages()) {
      Move move = moves.get(shapes.size());
      shapes.add(passage.shape().moved(move.shift(), move.factor()));
    }
    return shapes;
  }

  private double predictedFall(double[] values) {
    double fall = Double.POSITIVE_INFINITY;
    for (int p = 0; p < below.length; p++) {
      fall = Math.min(fall, below[p] - dot(slopes.get(p), values));
    }
    return fall;
  }

  private static double dot(double[] a, double[] b) {
    return MathArrays.linearCombination(a, b);
  }
}
