package org.isoblade.relaxation;

import java.util.OptionalDouble;

/** A way to solve the grid's equations. All agree to a millionth of the temperature range. */
public sealed interface Solver {
  /** As the command line and the JSON have it. */
  String name();

  /** The heap that a solve with so many unknowns needs beyond that of the grid and the field. */
  double bytesPerNode(double nodes);

  /** The most unknowns that it solves in reasonable time. */
  int mostNodes();

  /** Relaxation on a ladder of grids, inside conjugate gradients. */
  record Multigrid() implements Solver {
    @Override
    public String name() {
      return "multigrid";
    }

    @Override
    public double bytesPerNode(double nodes) {
      return 70;
    }

    @Override
    public int mostNodes() {
      return 50_000_000;
    }
  }

  /** Successive over-relaxation, with ω between 0 and 2, or found as it runs. */
  record Sor(OptionalDouble omega) implements Solver {
    public Sor {
      if (omega.isPresent() && !(omega.getAsDouble() > 0 && omega.getAsDouble() < 2)) {
        throw new IllegalArgumentException("omega must lie between 0 and 2");
      }
    }

    @Override
    public String name() {
      return "sor";
    }

    @Override
    public double bytesPerNode(double nodes) {
      return 10;
    }

    @Override
    public int mostNodes() {
      return 4_000_000;
    }
  }

  /** Sparse Cholesky factorization in nested-dissection order. */
  record Direct() implements Solver {
    @Override
    public String name() {
      return "direct";
    }

    @Override
    public double bytesPerNode(double nodes) {
      return 150 + 70 * Math.log(nodes + 1);
    }

    @Override
    public int mostNodes() {
      return 2_000_000;
    }
  }
}
