package org.isoblade.relaxation.field;

import org.isoblade.relaxation.field.ClusterTree.Cluster;

/**
 * Cauchy's formula, f(z) = ∮ f(ζ) dζ / (ζ − z) / 2πi, for a function whose values are a parabola on
 * each piece of wall. It gives f in the metal, and zero outside. Distant clusters of pieces are
 * summed by their multipole series (Greengard and Rokhlin, 1987). Lengths are in cells.
 */
final class CauchyIntegral {
  /** Where each of a piece's values stands: the mean of f, and the gain of f along it. */
  static final int REAL = 0;

  static final int REAL_GAIN = 1;
  static final int IMAGINARY = 2;
  static final int IMAGINARY_GAIN = 3;

  /** By how much the imaginary part drops at the piece's start. Only the real part is then good. */
  static final int DROP = 4;

  /** The factors of τ² − 1/12, with τ from −½ to ½. They are felt only close to the piece. */
  static final int REAL_BOW = 5;

  static final int IMAGINARY_BOW = 6;

  static final int FIELDS = 7;

  /** Where its geometry follows them, once it is packed. */
  private static final int X = FIELDS;

  private static final int Y = X + 1;
  private static final int SPAN_X = X + 2;
  private static final int SPAN_Y = X + 3;
  private static final int PACKED = X + 4;

  /** Beyond four of its own lengths, a piece is integrated by a series. */
  private static final double FAR_PIECE = 1.0 / 16;

  /** Beyond 2.5 radii a cluster is too, and these terms leave a few parts in 10⁷. */
  private static final double FAR_CLUSTER = 2.5 * 2.5;

  private static final int TERMS = 14;

  /** The angle is a multiple of π, so its series only has to tell which. */
  private static final int ANGLE_TERMS = 4;

  /** For each cluster: the series of f, that of the angle, and the sum of the drops. */
  private static final int SERIES = 2 * (TERMS + ANGLE_TERMS) + 1;

  private final ClusterTree tree;

  /** In the tree's order and in one array, which the quick compiler's code reads fastest. */
  private final double[] packed;

  private final int[] places;
  private final boolean dropping;
  private final double[] series;

  /** What the walls give at one place. */
  static final class Sum {
    /** The parts of f, times the angle that the metal fills round the place. */
    private double real;

    private double imaginary;
    private double angle;

    /** On a wall these are half of f, but for the errors of the walls' values. */
    double real() {
      return real / (2 * Math.PI);
    }

    double imaginary() {
      return imaginary / (2 * Math.PI);
    }

    boolean inMetal() {
      return angle > Math.PI;
    }
  }

  CauchyIntegral(ClusterTree tree, double[] values) {
    this.tree = tree;
    places = new int[tree.order.length];
    packed = new double[PACKED * places.length];
    boolean anyDrop = false;
    for (int i = 0; i < places.length; i++) {
      int piece = tree.order[i];
      int p = PACKED * i;
      places[piece] = p;
      System.arraycopy(values, FIELDS * piece, packed, p, FIELDS);
      packed[p + X] = tree.x[piece];
      packed[p + Y] = tree.y[piece];
      packed[p + SPAN_X] = tree.spanX[piece];
      packed[p + SPAN_Y] = tree.spanY[piece];
      anyDrop |= packed[p + DROP] != 0;
    }
    dropping = anyDrop;
    series = new double[SERIES * tree.clusters()];
    expand(tree.root);
  }

  /** For a place on a wall, {@code own} is its piece, and gives the principal value; else −1. */
  Sum at(double x, double y, int own) {
    Sum sum = new Sum();
    add(tree.root, x, y, own, sum);
    return sum;
  }

  private void add(Cluster cluster, double x, double y, int own, Sum sum) {
    Cluster first = cluster.first;
    Cluster second = cluster.second;
    if (cluster.squaredDistance(x, y) > FAR_CLUSTER * cluster.radius * cluster.radius) {
      addSeries(cluster, x, y, sum);
    } else if (first != null && second != null) {
      add(first, x, y, own, sum);
      add(second, x, y, own, sum);
    } else {
      addPieces(cluster, x, y, own, sum);
    }
  }

  private void addPieces(Cluster cluster, double x, double y, int own, Sum sum) {
    double[] f = packed;
    int ownAt = own < 0 ? -1 : places[own];
    boolean both = !dropping;
    double real = 0;
    double imaginary = 0;
    double turn = 0;
    for (int p = PACKED * cluster.from, end = PACKED * cluster.to; p < end; p += PACKED) {
      double mx = f[p + X] - x;
      double my = f[p + Y] - y;
      double dx = f[p + SPAN_X];
      double dy = f[p + SPAN_Y];
      if (f[p + DROP] != 0) {
        double startX = mx - dx / 2;
        double startY = my - dy / 2;
        real -= f[p + DROP] * Math.log(startX * startX + startY * startY) / 2;
      }
      double squared = mx * mx + my * my;
      double length = dx * dx + dy * dy;
      // The integrals over the piece of dz / z, and of the same times the share along it.
      double log;
      double angle;
      double logMoment;
      double angleMoment;
      if (length < FAR_PIECE * squared) {
        double inverse = 1 / squared;
        double re = (dx * mx + dy * my) * inverse;
        double im = (dy * mx - dx * my) * inverse;
        double re2 = re * re - im * im;
        double im2 = 2 * re * im;
        logMoment = -(re2 * (1.0 / 12) + (re2 * re2 - im2 * im2) * (1.0 / 80));
        angleMoment = -im2 * (1.0 / 12 + re2 * (1.0 / 40));
        log = re - re * logMoment + im * angleMoment;
        angle = im - im * logMoment - re * angleMoment;
      } else if (length > 0) {
        double t = (dx * mx + dy * my) / length;
        double n = p == ownAt ? 0 : (dy * mx - dx * my) / length;
        log = Math.log(((t + 0.5) * (t + 0.5) + n * n) / ((t - 0.5) * (t - 0.5) + n * n)) / 2;
        angle = p == ownAt ? 0 : Math.atan2(n, t * t - 0.25 + n * n);
        logMoment = 1 - t * log - n * angle;
        angleMoment = n * log - t * angle;
        double logBow = -t * logMoment - n * angleMoment - log / 12;
        double angleBow = n * logMoment - t * angleMoment - angle / 12;
        real += f[p + REAL_BOW] * angleBow + f[p + IMAGINARY_BOW] * logBow;
      } else {
        continue;
      }
      double u = f[p + REAL];
      double du = f[p + REAL_GAIN];
      double v = f[p + IMAGINARY];
      double dv = f[p + IMAGINARY_GAIN];
      turn += angle;
      real += u * angle + du * angleMoment + (v * log + dv * logMoment);
      if (both) {
        imaginary += v * angle + dv * angleMoment - (u * log + du * logMoment);
      }
    }
    sum.real += real;
    sum.imaginary += imaginary;
    sum.angle += turn;
  }

  /** With w from the cluster's centre c, 1 / (ζ − z) = −Σ wᵏ / (z − c)ᵏ⁺¹. */
  private void addSeries(Cluster cluster, double x, double y, Sum sum) {
    double squared = cluster.squaredDistance(x, y);
    double zx = (x - cluster.x) / squared;
    double zy = (cluster.y - y) / squared;
    int at = SERIES * cluster.number;
    double re = 0;
    double im = 0;
    for (int k = at + 2 * TERMS - 2; k >= at; k -= 2) {
      double next = (re + series[k]) * zx - (im + series[k + 1]) * zy;
      im = (re + series[k]) * zy + (im + series[k + 1]) * zx;
      re = next;
    }
    double drop = series[at + SERIES - 1];
    sum.real -= im + (drop == 0 ? 0 : drop * Math.log(squared) / 2);
    sum.imaginary += re;
    re = 0;
    im = 0;
    for (int k = at + SERIES - 3; k >= at + 2 * TERMS; k -= 2) {
      double next = (re + series[k]) * zx - (im + series[k + 1]) * zy;
      im = (re + series[k]) * zy + (im + series[k + 1]) * zx;
      re = next;
    }
    sum.angle -= im;
  }

  private void expand(Cluster cluster) {
    for (int i = cluster.from; i < cluster.to && Double.isFinite(cluster.radius); i++) {
      expand(tree.order[i], cluster);
    }
    if (cluster.first != null && cluster.second != null) {
      expand(cluster.first);
      expand(cluster.second);
    }
  }

  /** Adds ∫ f wᵏ dw, with f = α + β w, from the powers of w at the piece's ends a and b. */
  private void expand(int piece, Cluster cluster) {
    int p = places[piece];
    int at = SERIES * cluster.number;
    double dx = tree.spanX[piece];
    double dy = tree.spanY[piece];
    double mx = tree.x[piece] - cluster.x;
    double my = tree.y[piece] - cluster.y;
    double perLength = dx == 0 && dy == 0 ? 0 : 1 / (dx * dx + dy * dy);
    double betaX = (packed[p + REAL_GAIN] * dx + packed[p + IMAGINARY_GAIN] * dy) * perLength;
    double betaY = (packed[p + IMAGINARY_GAIN] * dx - packed[p + REAL_GAIN] * dy) * perLength;
    double alphaX = packed[p + REAL] - (betaX * mx - betaY * my);
    double alphaY = packed[p + IMAGINARY] - (betaX * my + betaY * mx);
    double drop = packed[p + DROP];
    series[at + SERIES - 1] += drop;
    double ax = mx - dx / 2;
    double ay = my - dy / 2;
    double bx = mx + dx / 2;
    double by = my + dy / 2;
    for (int k = 0; k <= TERMS; k++) {
      double re = (bx - ax) / (k + 1);
      double im = (by - ay) / (k + 1);
      if (k < TERMS) {
        series[at + 2 * k] += alphaX * re - alphaY * im + drop * ay / (k + 1);
        series[at + 2 * k + 1] += alphaX * im + alphaY * re - drop * ax / (k + 1);
      }
      if (k > 0) {
        series[at + 2 * k - 2] += betaX * re - betaY * im;
        series[at + 2 * k - 1] += betaX * im + betaY * re;
      }
      if (k < ANGLE_TERMS) {
        series[at + 2 * (TERMS + k)] += re;
        series[at + 2 * (TERMS + k) + 1] += im;
      }
      double next = ax * (mx - dx / 2) - ay * (my - dy / 2);
      ay = ax * (my - dy / 2) + ay * (mx - dx / 2);
      ax = next;
      next = bx * (mx + dx / 2) - by * (my + dy / 2);
      by = bx * (my + dy / 2) + by * (mx + dx / 2);
      bx = next;
    }
  }
}
