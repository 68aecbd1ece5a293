package org.isoblade.relaxation.linear;

import java.util.Arrays;

/**
 * One level of the multigrid cycle: smooth, correct from the coarser grid, and smooth again. The
 * two smoothings are each other's transpose, so the cycle is symmetric.
 */
public final class MultigridCycle implements Preconditioner {
  /**
   * How much work the cycle does.
   *
   * @param irregularSweeps over the irregular nodes, before and after each sweep of the regular
   *     ones, because errors linger there
   * @param correctsTwice on every other level, which is halfway from a V-cycle to a W-cycle
   * @param coarsestWidth in nodes: a grid this narrow is factored, which beats another level
   */
  public record Settings(int irregularSweeps, boolean correctsTwice, double coarsestWidth) {
    public static final Settings STANDARD = new Settings(1, false, 28);

    /** For penalty terms, which tie irregular nodes closely and pin ever larger coarse cells. */
    public static final Settings PENALIZED = new Settings(2, true, 28);
  }

  private final GridMatrix matrix;
  private final Settings settings;
  private final Coarsening transfer;
  private final Preconditioner coarser;
  private final double[] coarseX;
  private final double[] coarseB;
  private final double[] coarseScratch;

  /** For the second correction; empty without one. */
  private final double[] coarseResidual;

  /** All the levels from the matrix downward. */
  public static Preconditioner of(GridMatrix matrix, Settings settings) {
    return of(matrix, settings, 0);
  }

  private static Preconditioner of(GridMatrix matrix, Settings settings, int level) {
    return SkylineCholesky.isWithinWidth(matrix.nodes, settings.coarsestWidth)
        ? new SkylineCholesky(matrix)
        : new MultigridCycle(matrix, settings, level);
  }

  private MultigridCycle(GridMatrix matrix, Settings settings, int level) {
    this.matrix = matrix;
    this.settings = settings;
    transfer = new Coarsening(matrix);
    int size = transfer.coarse.size();
    // A lattice of many separate strips may not shrink at all.
    coarser =
        size < matrix.size()
            ? of(transfer.coarse, settings, level + 1)
            : new SkylineCholesky(transfer.coarse);
    coarseX = new double[size];
    coarseB = new double[size];
    coarseScratch = new double[size];
    boolean twice = settings.correctsTwice && level % 2 == 1 && coarser instanceof MultigridCycle;
    coarseResidual = new double[twice ? size : 0];
  }

  @Override
  public void apply(double[] x, double[] b, double[] scratch) {
    Arrays.fill(x, 0);
    smooth(x, b, true);
    matrix.multiply(x, scratch);
    transfer.restrict(b, scratch, coarseB);
    correct(x, coarseB);
    if (coarseResidual.length > 0) {
      transfer.coarse.residual(coarseX, coarseB, coarseResidual);
      correct(x, coarseResidual);
    }
    smooth(x, b, false);
  }

  private void correct(double[] x, double[] residual) {
    coarser.apply(coarseX, residual, coarseScratch);
    transfer.interpolate(coarseX, x);
  }

  private void smooth(double[] x, double[] b, boolean forward) {
    smoothIrregular(x, b, forward);
    GaussSeidel.regularNodes(matrix, x, b, 1, forward);
    smoothIrregular(x, b, forward);
  }

  private void smoothIrregular(double[] x, double[] b, boolean forward) {
    for (int sweep = 0; sweep < settings.irregularSweeps; sweep++) {
      GaussSeidel.irregularNodes(matrix, x, b, 1, forward);
    }
  }
}
