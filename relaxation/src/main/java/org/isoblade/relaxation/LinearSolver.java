package org.isoblade.relaxation;

/** Solves with one matrix, whose wall terms may change between solves. Not for several threads. */
interface LinearSolver {
  /**
   * Improves x until its largest error is within {@code tolerance}, and gives the iterations taken.
   *
   * @throws NoConvergenceException if it cannot
   */
  int solve(double[] x, double[] b, double tolerance);

  /**
   * Tells that the matrix has new wall terms.
   *
   * @param much whether they differ enough to spoil an approximation made from the old ones
   */
  void matrixChanged(boolean much);

  static LinearSolver of(Solver solver, GridMatrix matrix) {
    if (solver instanceof Solver.Sor sor) {
      return new OverRelaxation(matrix, sor.omega());
    }
    return solver instanceof Solver.Direct ? new Cholesky(matrix) : new MultigridCg(matrix);
  }
}
