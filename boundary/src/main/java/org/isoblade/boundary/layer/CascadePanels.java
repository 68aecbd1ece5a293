package org.isoblade.boundary.layer;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.isoblade.boundary.fluid.Roots;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Smoothing;

/**
 * Incompressible potential flow through an infinite row of blades. The outline carries a vortex
 * sheet of linearly varying strength and is made a streamline at every node; the row enters through
 * the kernel ln|sinh(πz/pitch)|. The axis is x and the blades repeat along y.
 */
public final class CascadePanels {
  private static final int PANELS_A_SIDE = 100;
  private static final int NODES = 2 * PANELS_A_SIDE;

  private final Ring outline;
  private final double pitch;
  private final double trailing;
  private final double downstream;
  private final Point[] nodes = new Point[NODES + 1];

  /** Of each node, counter-clockwise from the trailing edge. */
  private final double[] along = new double[NODES + 1];

  /** How far the dead air behind the trailing edge reaches along each side. */
  private final double base;

  /** The sheets for a unit axial flow, a unit flow along y, and a unit circulation. */
  private final double[][] sheets = new double[3][];

  /**
   * Solves the row for every inlet and exit angle at once.
   *
   * @param axis the direction of the machine's axis in the outline's plane, counter-clockwise from
   *     x; its sense is that of the flow
   */
  public CascadePanels(
      Ring outline, Point leadingEdge, Point trailingEdge, double pitch, double axis) {
    this.outline = outline;
    this.pitch = pitch;
    trailing = outline.station(trailingEdge);
    downstream = Math.signum(trailingEdge.minus(leadingEdge).turned(-axis).x());
    if (downstream == 0) {
      throw new InputException("the chord lies along the row; give the blade's stagger");
    }
    // A polygon's corners would each be a singular point of the flow.
    Ring smooth = Ring.of(Smoothing.spline(outline.points()));
    double start = smooth.station(trailingEdge);
    double first = smooth.wrap(smooth.station(leadingEdge) - start);
    for (int i = 0; i <= NODES; i++) {
      double share = (1 - Math.cos(Math.PI * (i % PANELS_A_SIDE) / PANELS_A_SIDE)) / 2;
      double s = i < PANELS_A_SIDE ? share * first : first + share * (smooth.perimeter() - first);
      Point node = smooth.pointAt(start + (i == NODES ? 0 : s));
      nodes[i] = node.turned(-axis);
      along[i] = i == 0 ? 0 : outline.wrap(outline.station(node) - trailing);
      along[i] = i == NODES ? outline.perimeter() : Math.max(along[i], i == 0 ? 0 : along[i - 1]);
    }
    for (Point node : nodes) {
      if (outline.contains(node.plus(new Point(0, pitch)).turned(axis))) {
        throw new InputException(
            "the blades overlap at this pitch; increase it, or check the stagger");
      }
    }
    base = baseLength();
    solve();
  }

  /** Twice the distance from the trailing edge at which the two sides come to run together. */
  private double baseLength() {
    double distance = Math.max(along[1], outline.perimeter() - along[NODES - 1]);
    while (distance < outline.perimeter() / 40
        && outline.inwardAt(trailing + distance).dot(outline.inwardAt(trailing - distance))
            > -0.5) {
      distance *= 1.05;
    }
    return 2 * distance;
  }

  private void solve() {
    double[][] matrix = new double[NODES + 1][NODES + 1];
    double[][] known = new double[NODES + 1][3];
    for (int i = 0; i < NODES; i++) {
      for (int panel = 0; panel < NODES; panel++) {
        addInfluence(matrix[i], nodes[i], panel);
      }
      matrix[i][NODES] = -1;
      known[i][0] = -nodes[i].y();
      known[i][1] = nodes[i].x();
      double half = nodes[i].distance(nodes[i + 1]) / 2;
      matrix[NODES][i] += half;
      matrix[NODES][(i + 1) % NODES] += half;
    }
    known[NODES][2] = 1;
    RealMatrix solution =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 1e-30)
            .getSolver()
            .solve(new Array2DRowRealMatrix(known, false));
    for (int flow = 0; flow < 3; flow++) {
      sheets[flow] = solution.getColumn(flow);
      sheets[flow][NODES] = sheets[flow][0];
    }
  }

  /** The stream function at a point, per unit strength at each end of one panel. */
  private void addInfluence(double[] row, Point at, int panel) {
    Point edge = nodes[panel + 1].minus(nodes[panel]);
    double length = edge.length();
    Point from = at.minus(nodes[panel]);
    double x = from.dot(edge) / length;
    double y = edge.cross(from) / length;
    double near = x * x + y * y;
    double far = (x - length) * (x - length) + y * y;
    double logNear = near > 0 ? Math.log(near) / 2 : 0;
    double logFar = far > 0 ? Math.log(far) / 2 : 0;
    double angle = Math.atan2(y * length, x * (x - length) + y * y);
    double whole = x * logNear - (x - length) * logFar - length + y * angle;
    double moment = x * whole + (far * logFar - near * logNear) / 2 - (far - near) / 4;
    double end = moment / length;
    double start = whole - end;
    for (int sign = -1; sign <= 1; sign += 2) {
      double gauss = (1 + sign / Math.sqrt(3)) / 2;
      double others = length / 2 * otherBlades(from.minus(edge.times(gauss)));
      start += (1 - gauss) * others;
      end += gauss * others;
    }
    row[panel] -= start / (2 * Math.PI);
    row[(panel + 1) % NODES] -= end / (2 * Math.PI);
  }

  /** ln|sinh(w)/w| with w = πz/pitch, which is smooth on the blade itself. */
  private double otherBlades(Point z) {
    double u = Math.PI * z.x() / pitch;
    double v = Math.PI * z.y() / pitch;
    double sinh = Math.sinh(u);
    double sin = Math.sin(v);
    return Math.log((sinh * sinh + sin * sin) / (u * u + v * v)) / 2;
  }

  /**
   * The angle at which the flow leaves when it is equally fast on both sides of the trailing edge.
   * Angles are from the axis toward y, in radians.
   */
  public double exitAngle(double inletAngle) {
    double[] mismatch = new double[3];
    for (int flow = 0; flow < 3; flow++) {
      mismatch[flow] = at(sheets[flow], base) + at(sheets[flow], outline.perimeter() - base);
    }
    double inlet = Math.tan(inletAngle);
    double circulation =
        -(downstream * mismatch[0] + inlet * mismatch[1])
            / (mismatch[2] + downstream * mismatch[1] / (2 * pitch));
    return Math.atan(inlet + downstream * circulation / pitch);
  }

  /**
   * The surface speed for a unit axial velocity, positive counter-clockwise, against the station.
   */
  public DoubleUnaryOperator speed(double inletAngle, double exitAngle) {
    double mean = (Math.tan(inletAngle) + Math.tan(exitAngle)) / 2;
    double circulation = downstream * pitch * (Math.tan(exitAngle) - Math.tan(inletAngle));
    double[] sheet = new double[NODES + 1];
    for (int i = 0; i <= NODES; i++) {
      sheet[i] = downstream * sheets[0][i] + mean * sheets[1][i] + circulation * sheets[2][i];
    }
    return station -> at(sheet, outline.wrap(station - trailing));
  }

  /**
   * The flow for the boundary layer. Across the trailing edge's dead air the speed stays as it is
   * where the flow leaves the wall.
   *
   * @param trueSpeed turns a speed per unit axial velocity into the real one
   */
  SurfaceFlow surface(double inletAngle, double exitAngle, DoubleUnaryOperator trueSpeed) {
    DoubleUnaryOperator speed = speed(inletAngle, exitAngle);
    double last = outline.perimeter() - base;
    DoubleUnaryOperator attached =
        s -> speed.applyAsDouble(trailing + Math.max(base, Math.min(last, s)));
    double stagnation = Double.NaN;
    double nose = along[PANELS_A_SIDE];
    for (int i = 0; i < NODES; i++) {
      boolean divides =
          attached.applyAsDouble(along[i]) < 0 && attached.applyAsDouble(along[i + 1]) >= 0;
      if (divides && !(Math.abs(stagnation - nose) < Math.abs(along[i] - nose))) {
        stagnation = Roots.between(attached, along[i], along[i + 1]);
      }
    }
    if (Double.isNaN(stagnation)) {
      throw new InputException("the flow finds no stagnation point on the blade; check its angles");
    }
    double sign = 1e-12 * outline.perimeter();
    double front = outline.wrap(trailing + stagnation);
    DoubleUnaryOperator real =
        s -> trueSpeed.applyAsDouble(Math.abs(attached.applyAsDouble(outline.wrap(s - trailing))));
    return new SurfaceFlow(
        SurfaceFlow.between(outline, front, trailing - sign, real).forward(),
        SurfaceFlow.between(outline, front, trailing + sign, real).backward());
  }

  private double at(double[] sheet, double distance) {
    int found = Arrays.binarySearch(along, distance);
    int i = Math.min(NODES - 1, found >= 0 ? found : -found - 2);
    double length = along[i + 1] - along[i];
    return sheet[i] + (length > 0 ? (sheet[i + 1] - sheet[i]) * (distance - along[i]) / length : 0);
  }
}
