package org.isoblade.relaxation.linear;

/**
 * Conjugate gradients on an {@link EnrichedMatrix}, with an {@link EnrichedCycle} that leaves the
 * nodes to one of the grid's solvers.
 */
public final class EnrichedSolver implements LinearSolver {

  private final EnrichedMatrix matrix;
  private final NodeSolver onNodes;
  private final ConjugateGradients gradients;
  private EnrichedCycle cycle;
  private int iterations;

  /** {@code onNodes} solves with the matrix's own grid. */
  public EnrichedSolver(EnrichedMatrix matrix, NodeSolver onNodes) {
    this.matrix = matrix;
    this.onNodes = onNodes;
    gradients = new ConjugateGradients(matrix);
    cycle = new EnrichedCycle(matrix, this::correctNodes);
  }

  private void correctNodes(double[] x, double[] b, double[] scratch) {
    iterations += onNodes.approximate(x, b, scratch);
  }

  /** Counts the iterations of the nodes' solver. */
  @Override
  public int solve(double[] x, double[] b, double tolerance) {
    iterations = 0;
    gradients.solve(cycle, x, b, tolerance);
    return iterations;
  }

  @Override
  public void refactorize() {
    matrix.gather();
    onNodes.refactorize();
  }

  @Override
  public void rebuildPreconditioner() {
    onNodes.rebuildPreconditioner();
    cycle = new EnrichedCycle(matrix, this::correctNodes);
  }
}
