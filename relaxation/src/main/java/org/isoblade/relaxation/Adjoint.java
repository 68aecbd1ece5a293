package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.isoblade.boundary.CoatedWall;
import org.isoblade.boundary.CoatingLayer;
import org.isoblade.boundary.Exchange;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.boundary.WallLayers;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.assembly.Basis;
import org.isoblade.relaxation.assembly.CornerSlopes;
import org.isoblade.relaxation.assembly.Equations;
import org.isoblade.relaxation.assembly.WallFluxes;
import org.isoblade.relaxation.assembly.WallPoint;
import org.isoblade.relaxation.assembly.WallQuadrature;
import org.isoblade.relaxation.linear.LinearSolver;

/**
 * Every derivative of an objective from one more linear solve. The equations are symmetric in
 * Kirchhoff's potential, k(T) and radiation included, so the matrix is the solve's own. Its
 * solution ζ tells by how much the objective rises for each W/m put in at a place.
 *
 * <p>A passage whose wall moves by W changes the objective by Hadamard's formula, ∮ [Wₙ (−k u′ζ′ −
 * p q / k) + Wₜ (q ζ′ − p u′) + q ζ div W] ds, where q is the flux into the metal, p = −ζ ∂q/∂u,
 * and primes are along the wall. Only well-resolved quantities enter: no normal slope and no
 * curvature. At a sharp corner of a passage it converges more slowly. An open passage adds q ζ
 * times the length that each wall gains at its lips. Not for several threads.
 */
public final class Adjoint {
  /** The solver's error, roughly as a share of the largest ζ. */
  private static final double TOLERANCE = 1e-5;

  /** The step of a finite difference in a passage's size or a layer's thickness. */
  private static final double GROWTH = 1e-4;

  private final Conduction problem;
  private final double[] potential;
  private final WallFluxes fluxes;
  private final WallQuadrature walls;
  private final Basis basis;
  private final LinearSolver solver;
  private final double k;

  public Adjoint(Solution solution) {
    problem = solution.problem();
    Equations.Converged solved = solution.field().solved;
    potential = solution.field().potential;
    fluxes = solved.fluxes();
    walls = fluxes.walls;
    basis = new Basis(walls.enrichment);
    solver = solved.multigrid();
    k = problem.conductivity().reference();
  }

  public Gradient of(Objective objective) {
    double[] zeta = influence(objective);
    List<Gradient.OfWall> ofWalls = new ArrayList<>();
    double conductivity = 0;
    for (int wall = 0; wall < problem.walls().size(); wall++) {
      ofWalls.add(ofWall(wall, zeta, objective));
    }
    // Raising k acts as lowering every wall's flux in proportion.
    for (int point = 0; point < walls.size(); point++) {
      conductivity -= fluxes.flux(point) * atWall(point, zeta) * walls.length[point];
    }
    WallLayers layers = new WallLayers(problem.walls().get(0));
    List<Double> thicknesses = new ArrayList<>();
    for (int layer = 0; layer < layers.count(); layer++) {
      thicknesses.add(ofCoating(0, layers.thickened(layer, 1 + GROWTH), zeta));
    }
    return new Gradient(ofWalls, conductivity, alongOutline(zeta), List.copyOf(thicknesses));
  }

  /**
   * What conduction along the coatings would change, in K.
   *
   * @param largest of the changes anywhere on the walls, with its sign
   */
  public record AlongCoatings(double objective, double largest) {}

  /**
   * To first order, that conduction is a source (Σ k t T′)′ along the walls. The layers are given
   * the metal's slope of temperature, which holds for those that conduct well, and so matter.
   */
  public AlongCoatings alongCoatings(Objective objective) {
    double[] source = new double[potential.length];
    for (int point = 0; point < walls.size(); point++) {
      if (walls.points[point].condition() instanceof Convective film) {
        double conductance = 0;
        for (CoatingLayer layer : film.layers()) {
          conductance += layer.conductivity() * layer.thickness();
        }
        Point normal = walls.points[point].normal();
        double flow = -conductance * k / metalAt(point) * slope(point, potential, normal);
        Point along =
            new Point(-normal.y(), normal.x())
                .times(flow * walls.length[point] / walls.grid.spacing());
        basis.addDipole(walls.location(point), along, source);
      }
    }
    double[] change = new double[source.length];
    solver.solve(change, source, 1e-3);
    double ofObjective = 0;
    for (Objective.Part part : objective.parts()) {
      ofObjective += perPotential(part) * basis.valueAt(part.location(), change);
    }
    double largest = 0;
    for (int point = 0; point < walls.size(); point++) {
      double here = walls.value(point, change) / metalAt(point);
      largest = Math.abs(here) > Math.abs(largest) ? here : largest;
    }
    return new AlongCoatings(ofObjective, largest);
  }

  private double metalAt(int point) {
    return problem.conductivity().at(fluxes.wallTemperature(point));
  }

  private double[] influence(Objective objective) {
    double[] source = new double[potential.length];
    for (Objective.Part part : objective.parts()) {
      basis.addSource(part.location(), perPotential(part), source);
    }
    double[] zeta = new double[source.length];
    solver.solve(zeta, source, TOLERANCE / k);
    return zeta;
  }

  /** The objective's rise with k₀u at one of its places. */
  private double perPotential(Objective.Part part) {
    double u = basis.valueAt(part.location(), potential);
    return part.weight() / problem.conductivity().at(problem.conductivity().temperature(u));
  }

  /** Zero on a held wall. */
  private double atWall(int point, double[] zeta) {
    return walls.value(point, zeta) * fluxes.transmitted(point);
  }

  private Gradient.OfWall ofWall(int wall, double[] zeta, Objective objective) {
    Point center = problem.section().wall(wall).center();
    Point position = new Point(0, 0);
    double size = wall > 0 ? ofFlattening(wall, zeta) : 0;
    double h = 0;
    double temperature = 0;
    for (int point = walls.wallStart[wall]; point < walls.wallStart[wall + 1]; point++) {
      double length = walls.length[point];
      h += length * ofH(point, zeta);
      temperature += length * ofTemperature(point, zeta);
      if (wall > 0) {
        Point force = ofMotion(wall, point, zeta).times(length);
        position = position.plus(force);
        size +=
            force.dot(walls.place(point).minus(center))
                + length * fluxes.flux(point) * atWall(point, zeta);
      }
    }
    boolean onALip = false;
    for (SlidingLip lip : SlidingLip.of(walls, wall)) {
      // At the lip itself, where ζ is steep if the objective is there too.
      Point place = lip.place();
      double atLip =
          basis.valueAt(Objects.requireNonNull(walls.grid.locate(place.x(), place.y())), zeta);
      double slide = atLip * passed(lip.onOutline());
      if (isOn(lip, objective)) {
        onALip = true;
        for (Objective.Part part : objective.parts()) {
          slide += slope(part).dot(lip.alongOutline());
        }
      }
      Point force =
          lip.outlineGain()
              .times(slide)
              .plus(lip.passageGain().times(atLip * passed(lip.onPassage())));
      position = position.plus(force);
      size += force.dot(place.minus(center));
    }
    for (Objective.Part part : objective.parts()) {
      if (part.wall() == wall && wall > 0 && !onALip) {
        // A hot spot on a passage's own wall is carried through the field.
        Point slope = slope(part);
        position = position.plus(slope);
        size += slope.dot(part.place().minus(center));
      }
    }
    return new Gradient.OfWall(position, size, h, temperature);
  }

  /** The flux that more wall like that at a point would add; none on a held wall. */
  private double passed(int point) {
    return fluxes.flux(point) * fluxes.transmitted(point);
  }

  /** The objective's rise as one of its places moves through the field. */
  private Point slope(Objective.Part part) {
    return new Point(
            basis.slopeAt(part.location(), new Point(1, 0), potential),
            basis.slopeAt(part.location(), new Point(0, 1), potential))
        .times(k * perPotential(part) / walls.grid.spacing());
  }

  /**
   * Whether the objective is the lip's own temperature, or a hot spot that lies against the lip.
   */
  private boolean isOn(SlidingLip lip, Objective objective) {
    List<Objective.Part> parts = objective.parts();
    Objective.Part hottest =
        Collections.max(
            parts, Comparator.comparingDouble(part -> basis.valueAt(part.location(), potential)));
    return hottest.place().distance(lip.place())
        < (parts.size() == 1 ? 1e-3 : 1) * walls.grid.spacing();
  }

  /** A coating does not grow with its passage, so on a larger one it is more nearly flat. */
  private double ofFlattening(int wall, double[] zeta) {
    Wall grown = problem.walls().get(wall).withConvective(f -> f.onWallScaledBy(1 + GROWTH));
    return ofCoating(wall, grown, zeta);
  }

  /**
   * The derivative for a change of a wall's coating, from the wall after a step of {@link #GROWTH}.
   */
  private double ofCoating(int wall, Wall changed, double[] zeta) {
    CoatedWall coated = CoatedWall.of(problem.section(), wall, changed);
    double sum = 0;
    for (int point = walls.wallStart[wall]; point < walls.wallStart[wall + 1]; point++) {
      WallPoint here = walls.points[point];
      Exchange before = here.exchange();
      if (before != null
          && changed.at(here.station()) instanceof Convective film
          && film.coatingThickness() > 0) {
        Exchange after = coated.exchange(film, here.station());
        double metal = fluxes.wallTemperature(point);
        double gain = after.flux(after.face(metal)) - before.flux(before.face(metal));
        sum += walls.length[point] * gain * atWall(point, zeta);
      }
    }
    return sum / GROWTH;
  }

  private Point ofMotion(int wall, int point, double[] zeta) {
    Point normal = walls.points[point].normal();
    WallCondition condition = walls.points[point].condition();
    boolean level = condition instanceof WallCondition.Held held && held.table() == null;
    double uSlope = level ? 0 : slope(point, potential, normal);
    double zetaSlope = condition instanceof WallCondition.Held ? 0 : slope(point, zeta, normal);
    double q = fluxes.flux(point);
    double p = fluxes.conductance[point] * walls.value(point, zeta);
    double atACorner =
        CornerSlopes.meanProduct(walls, wall, walls.points[point].piece(), potential, zeta);
    double slopes =
        Double.isNaN(atACorner)
            ? uSlope * zetaSlope
            : atACorner / (walls.grid.spacing() * walls.grid.spacing());
    double outward = -k * slopes - p * q / k;
    double along = q * zetaSlope - p * uSlope;
    return new Point(
        outward * normal.x() - along * normal.y(), outward * normal.y() + along * normal.x());
  }

  /** Along the wall, with the metal on the left. */
  private double slope(int point, double[] values, Point normal) {
    Point along = new Point(-normal.y(), normal.x());
    return basis.slopeAt(walls.location(point), along, values) / walls.grid.spacing();
  }

  private double ofH(int point, double[] zeta) {
    Exchange exchange = walls.points[point].exchange();
    if (exchange == null) {
      return 0;
    }
    double face = exchange.face(fluxes.wallTemperature(point));
    return exchange.h() * exchange.fluxPerH(face) * atWall(point, zeta);
  }

  private double ofTemperature(int point, double[] zeta) {
    if (walls.points[point].condition() instanceof WallCondition.Held held) {
      return fluxes.conductance[point]
          * walls.value(point, zeta)
          * problem.conductivity().at(held.at(walls.points[point].station()))
          / k;
    }
    Exchange exchange = walls.points[point].exchange();
    if (exchange == null) {
      return 0;
    }
    return exchange.fluxPerKelvin(exchange.face(fluxes.wallTemperature(point)))
        * atWall(point, zeta);
  }

  private List<Gradient.Local> alongOutline(double[] zeta) {
    List<Gradient.Local> locals = new ArrayList<>();
    for (int point = 0; point < walls.wallStart[1]; point++) {
      locals.add(
          new Gradient.Local(
              walls.points[point].station(),
              walls.length[point],
              ofH(point, zeta),
              ofTemperature(point, zeta)));
    }
    locals.sort(Comparator.comparingDouble(Gradient.Local::station));
    return locals;
  }
}
