package org.isoblade.boundary.cascade;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The Euler equations on one mesh: their residual, and Newton's step toward making it zero. */
final class EulerEquations {
  /** The Jacobian is found by differences, one triangle at a time, with this step. */
  private static final double NUDGE = 1e-7;

  /**
   * The conditions at the passage's two ends.
   *
   * @param backPressure the outlet's static pressure over the inlet's total pressure
   * @param speed typical of the row, against which changes are measured
   */
  record Conditions(EulerFlux flux, double inletAngle, double backPressure, double speed) {}

  private interface BoundaryFlux {
    void of(double[] state, double nx, double ny, double[] flux);
  }

  private final PassageMesh mesh;
  private final double blowing;
  private final BlockLu matrix;
  private final double[] shapes;

  /** For each triangle, where its nine blocks lie in the matrix. */
  private final int[] blocks;

  /** Each node's area over its size: the width through which its residual flows. */
  private final double[] widths;

  /** The blowing is {@link WedgedBlade#blowing}. */
  EulerEquations(PassageMesh mesh, double blowing) {
    this.blowing = blowing;
    this.mesh = mesh;
    matrix = new BlockLu(mesh);
    int[] corners = mesh.triangles;
    shapes = new double[EulerFlux.SHAPE * corners.length / 3];
    blocks = new int[3 * corners.length];
    widths = new double[mesh.nodeCount];
    for (int t = 0; t < corners.length / 3; t++) {
      int at = EulerFlux.SHAPE * t;
      for (int k = 0; k < 3; k++) {
        int next = corners[3 * t + (k + 1) % 3];
        int last = corners[3 * t + (k + 2) % 3];
        shapes[at + 2 * k] = mesh.y[next] - mesh.y[last];
        shapes[at + 2 * k + 1] = mesh.x[last] - mesh.x[next];
      }
      double area = (shapes[at] * shapes[at + 3] - shapes[at + 1] * shapes[at + 2]) / 2;
      for (int i = 0; i < 6; i++) {
        shapes[at + i] /= 2 * area;
      }
      shapes[at + 6] = area;
      shapes[at + 7] = Math.sqrt(2 * area);
      for (int i = 0; i < 9; i++) {
        blocks[9 * t + i] = matrix.block(node(t, i / 3), node(t, i % 3));
      }
      for (int k = 0; k < 3; k++) {
        widths[node(t, k)] += area / 3 / shapes[at + 7];
      }
    }
  }

  PassageMesh mesh() {
    return mesh;
  }

  private int node(int triangle, int corner) {
    return mesh.node[mesh.triangles[3 * triangle + corner]];
  }

  double[] residual(Conditions conditions, double[] states) {
    return assemble(conditions, states, null);
  }

  /** The root mean square of the residuals, each as a flux. */
  double norm(double[] residual) {
    double sum = 0;
    for (int i = 0; i < residual.length; i++) {
      sum += residual[i] * residual[i] / (widths[i / 3] * widths[i / 3]);
    }
    return Math.sqrt(sum / residual.length);
  }

  /** Linearises and factors an implicit step in pseudo-time, for {@link #step}. */
  void linearise(Conditions conditions, double[] states, double courant) {
    double[] entries = matrix.entries();
    Arrays.fill(entries, 0);
    assemble(conditions, states, entries);
    for (int i = 0; i < widths.length; i++) {
      conditions.flux().addInertia(states, 3 * i, widths[i] / courant, entries, matrix.block(i, i));
    }
    matrix.factor();
  }

  /** What to subtract from the states. */
  double[] step(double[] residual) {
    return matrix.solve(residual);
  }

  private double[] assemble(Conditions given, double[] states, double @Nullable [] jacobian) {
    double[] residual = new double[states.length];
    EulerFlux flux = given.flux();
    double[][] work = new double[3][9];
    for (int t = 0; t < mesh.triangles.length / 3; t++) {
      addTriangle(flux, t, states, residual, jacobian, work);
    }
    double cosine = Math.cos(given.inletAngle());
    double sine = Math.sin(given.inletAngle());
    BoundaryFlux inlet = (state, nx, ny, out) -> flux.inlet(state, cosine, sine, nx, out);
    BoundaryFlux outlet = (state, nx, ny, out) -> flux.outlet(state, given.backPressure(), nx, out);
    addBoundary(mesh.inlet, inlet, states, residual, jacobian);
    addBoundary(mesh.outlet, outlet, states, residual, jacobian);
    addBoundary(mesh.lowerWall, EulerFlux::wall, states, residual, jacobian);
    addBoundary(mesh.upperWall, EulerFlux::wall, states, residual, jacobian);
    for (int i = 1; i < mesh.wedgeEdges; i++) {
      addWedge(flux, i, states, residual, jacobian);
    }
    return residual;
  }

  private void addWedge(
      EulerFlux flux,
      int fromTip,
      double[] states,
      double[] residual,
      double @Nullable [] jacobian) {
    int[] nodes = {mesh.overWedge(fromTip), mesh.underWedge(fromTip)};
    int[] wall = mesh.upperWall;
    double length =
        Math.hypot(mesh.x[wall[1]] - mesh.x[wall[0]], mesh.y[wall[1]] - mesh.y[wall[0]]);
    // The nodes at the wedge's two ends take no share, so the others make it up.
    length *= mesh.wedgeEdges / (mesh.wedgeEdges - 1.0);
    double[] pair = new double[6];
    Arrays.setAll(pair, j -> states[3 * nodes[j / 3] + j % 3]);
    double[] own = new double[6];
    double[] nudged = new double[6];
    flux.intoWedge(pair, blowing, own);
    for (int i = 0; i < 6; i++) {
      residual[3 * nodes[i / 3] + i % 3] += length * own[i];
    }
    for (int j = 0; jacobian != null && j < 6; j++) {
      double kept = pair[j];
      pair[j] += NUDGE;
      flux.intoWedge(pair, blowing, nudged);
      pair[j] = kept;
      for (int i = 0; i < 6; i++) {
        jacobian[matrix.block(nodes[i / 3], nodes[j / 3]) + 3 * (i % 3) + j % 3] +=
            length * (nudged[i] - own[i]) / NUDGE;
      }
    }
  }

  private void addTriangle(
      EulerFlux flux,
      int t,
      double[] states,
      double[] residual,
      double @Nullable [] jacobian,
      double[][] work) {
    double[] state = work[0];
    double[] own = work[1];
    double[] nudged = work[2];
    for (int k = 0; k < 3; k++) {
      System.arraycopy(states, 3 * node(t, k), state, 3 * k, 3);
    }
    flux.triangle(shapes, EulerFlux.SHAPE * t, state, own);
    for (int k = 0; k < 3; k++) {
      int row = 3 * node(t, k);
      residual[row] += own[3 * k];
      residual[row + 1] += own[3 * k + 1];
      residual[row + 2] += own[3 * k + 2];
    }
    for (int j = 0; jacobian != null && j < 9; j++) {
      double kept = state[j];
      state[j] += NUDGE;
      flux.triangle(shapes, EulerFlux.SHAPE * t, state, nudged);
      state[j] = kept;
      for (int k = 0; k < 3; k++) {
        int entry = blocks[9 * t + 3 * k + j / 3] + j % 3;
        jacobian[entry] += (nudged[3 * k] - own[3 * k]) * (1 / NUDGE);
        jacobian[entry + 3] += (nudged[3 * k + 1] - own[3 * k + 1]) * (1 / NUDGE);
        jacobian[entry + 6] += (nudged[3 * k + 2] - own[3 * k + 2]) * (1 / NUDGE);
      }
    }
  }

  /** The flux is linear along an edge, so an end's goes to both ends, by a third and a sixth. */
  private void addBoundary(
      int[] chain,
      BoundaryFlux flux,
      double[] states,
      double[] residual,
      double @Nullable [] jacobian) {
    double[] state = new double[3];
    double[] own = new double[3];
    double[] nudged = new double[3];
    for (int half = 0; half < 2 * (chain.length - 1); half++) {
      int edge = half / 2;
      double nx = mesh.y[chain[edge + 1]] - mesh.y[chain[edge]];
      double ny = mesh.x[chain[edge]] - mesh.x[chain[edge + 1]];
      int near = mesh.node[chain[edge + half % 2]];
      int far = mesh.node[chain[edge + 1 - half % 2]];
      System.arraycopy(states, 3 * near, state, 0, 3);
      flux.of(state, nx, ny, own);
      for (int i = 0; i < 3; i++) {
        residual[3 * near + i] += own[i] / 3;
        residual[3 * far + i] += own[i] / 6;
      }
      for (int j = 0; jacobian != null && j < 3; j++) {
        state[j] += NUDGE;
        flux.of(state, nx, ny, nudged);
        state[j] = states[3 * near + j];
        for (int i = 0; i < 3; i++) {
          double slope = (nudged[i] - own[i]) / NUDGE;
          jacobian[matrix.block(near, near) + 3 * i + j] += slope / 3;
          jacobian[matrix.block(far, near) + 3 * i + j] += slope / 6;
        }
      }
    }
  }
}
