package org.isoblade.relaxation.linear;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.isoblade.relaxation.NoConvergenceException;

/** The direct solver: EJML's sparse SparseCholesky factorization, in nested-dissection order. */
public final class SparseCholesky implements NodeSolver {
  private final GridMatrix matrix;
  private final String remedy;
  private final int[] order;
  private final int[] rank;
  private final double[] work;
  private final CholeskyUpLooking_DSCC factor = new CholeskyUpLooking_DSCC();

  /** {@code remedy} tells the user why this matrix could be singular, and what to do. */
  public SparseCholesky(GridMatrix matrix, String remedy) {
    this.matrix = matrix;
    this.remedy = remedy;
    order = NestedDissection.order(matrix.nodes);
    rank = new int[order.length];
    work = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
    refactorize();
    factor.setStructureLocked(true);
  }

  @Override
  public void refactorize() {
    int n = order.length;
    DMatrixSparseCSC upper = new DMatrixSparseCSC(n, n, n + (4 * n + matrix.weights.length / 2));
    GridMatrix.Stencil row = new GridMatrix.Stencil();
    for (int column = 0; column < n; column++) {
      matrix.read(order[column], row);
      for (int e = 0; e < row.size; e++) {
        int other = rank[row.neighbours[e]];
        if (other <= column) {
          upper.nz_rows[upper.nz_length] = other;
          upper.nz_values[upper.nz_length++] = row.weights[e];
        }
      }
      upper.col_idx[column + 1] = upper.nz_length;
    }
    if (!factor.decompose(upper)) {
      throw new NoConvergenceException("the equations are singular: " + remedy);
    }
  }

  @Override
  public int approximate(double[] x, double[] b, double[] scratch) {
    return solve(x, b, 0);
  }

  @Override
  public int solve(double[] x, double[] b, double tolerance) {
    for (int i = 0; i < work.length; i++) {
      work[i] = b[order[i]];
    }
    TriangularSolver_DSCC.solveL(factor.getL(), work);
    TriangularSolver_DSCC.solveTranL(factor.getL(), work);
    for (int i = 0; i < work.length; i++) {
      x[order[i]] = work[i];
    }
    return 1;
  }
}
