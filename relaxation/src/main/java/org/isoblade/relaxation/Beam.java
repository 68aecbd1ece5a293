package org.isoblade.relaxation;

import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.isoblade.profiles.Point;

/**
 * The blade as a free beam whose plane sections stay plane: σ = E (a + b x + c y − thermal strain),
 * with a, b and c such that the stress carries the load and no moment about the metal's centroid.
 * It knows nothing of stresses in the section's plane, of the ends, or of yield and creep.
 *
 * @param modulus E against temperature
 * @param thermalStrain the free expansion against temperature
 * @param poissonRatio divides the thermal part by 1 − ν, which is exact for a long round tube; zero
 *     for the plain beam, which is exact for a section without passages
 * @param load the spanwise pull, in newtons
 */
public record Beam(
    DoubleUnaryOperator modulus,
    DoubleUnaryOperator thermalStrain,
    double poissonRatio,
    double load) {
  /** The stress in one temperature field. Tension is positive. */
  public static final class Stressed {
    private final Beam beam;
    private final TemperatureField field;
    private final Point origin;
    private final double size;

    /** The integrals of E φ φᵀ, of E φ times the thermal strain, and of φ, for φ = (1, x, y). */
    private final DMatrixRMaj stiffness = new DMatrixRMaj(3, 3);

    private final DMatrixRMaj thermal = new DMatrixRMaj(3, 1);
    private final double[] moments = new double[3];
    private final DMatrixRMaj strain = new DMatrixRMaj(3, 1);

    private Extreme tension = new Extreme(Double.NEGATIVE_INFINITY, new Point(0, 0));
    private Extreme compression = new Extreme(Double.POSITIVE_INFINITY, new Point(0, 0));

    private Stressed(Beam beam, TemperatureField field) {
      this.beam = beam;
      this.field = field;
      origin = field.grid().section().outline().center();
      size = Math.sqrt(field.grid().section().area());
      MetalCells cells = MetalCells.onOwnGrid(field);
      cells.forEach(this::integrate);
      for (int i = 0; i < 3; i++) {
        thermal.add(i, 0, beam.load * moments[i] / moments[0]);
      }
      CommonOps_DDRM.solve(stiffness, thermal, strain);
      cells.forEach(this::search);
    }

    /** On a fan of triangles, by their edges' midpoints: exact for quadratics. */
    private void integrate(MetalCell cell) {
      for (int v = 1; v + 1 < cell.size(); v++) {
        double area =
            ((cell.x[v] - cell.x[0]) * (cell.y[v + 1] - cell.y[0])
                    - (cell.x[v + 1] - cell.x[0]) * (cell.y[v] - cell.y[0]))
                / 2;
        addMidpoint(cell, 0, v, area / 3);
        addMidpoint(cell, v, v + 1, area / 3);
        addMidpoint(cell, v + 1, 0, area / 3);
      }
    }

    private void addMidpoint(MetalCell cell, int a, int b, double area) {
      double temperature = (cell.temperature[a] + cell.temperature[b]) / 2;
      double[] shape = {
        1,
        ((cell.x[a] + cell.x[b]) / 2 - origin.x()) / size,
        ((cell.y[a] + cell.y[b]) / 2 - origin.y()) / size
      };
      double weight = area * beam.modulus.applyAsDouble(temperature);
      double free = beam.freeStrain(temperature);
      for (int i = 0; i < 3; i++) {
        moments[i] += area * shape[i];
        thermal.data[i] += weight * shape[i] * free;
        for (int j = 0; j < 3; j++) {
          stiffness.data[3 * i + j] += weight * shape[i] * shape[j];
        }
      }
    }

    private void search(MetalCell cell) {
      for (int v = 0; v < cell.size(); v++) {
        double stress = at(cell.x[v], cell.y[v], cell.temperature[v]);
        if (stress > tension.stress()) {
          tension = new Extreme(stress, new Point(cell.x[v], cell.y[v]));
        }
        if (stress < compression.stress()) {
          compression = new Extreme(stress, new Point(cell.x[v], cell.y[v]));
        }
      }
    }

    public double at(double x, double y, double temperature) {
      double plane =
          strain.data[0]
              + (strain.data[1] * (x - origin.x()) + strain.data[2] * (y - origin.y())) / size;
      return beam.modulus.applyAsDouble(temperature) * (plane - beam.freeStrain(temperature));
    }

    /** NaN outside the metal. */
    public double at(Point p) {
      return at(p.x(), p.y(), field.at(p));
    }

    public Extreme greatest() {
      return tension;
    }

    public Extreme least() {
      return compression;
    }
  }

  /** A stress and its place. */
  public record Extreme(double stress, Point place) {}

  public Stressed under(TemperatureField field) {
    return new Stressed(this, field);
  }

  private double freeStrain(double temperature) {
    return thermalStrain.applyAsDouble(temperature) / (1 - poissonRatio);
  }
}
