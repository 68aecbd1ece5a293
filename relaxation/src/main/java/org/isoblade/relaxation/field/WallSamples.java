package org.isoblade.relaxation.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.isoblade.boundary.CoatedWall;
import org.isoblade.boundary.Exchange;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.mesh.WallPieces;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section.Mouth;
import org.isoblade.profiles.Shape;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.WallSample;

/**
 * The state of one wall at even steps, and at its corners and wherever a given value has a kink.
 */
public final class WallSamples {
  private static final int FEWEST = 48;

  private final FieldReader field;
  private final int index;
  private final Shape shape;
  private final Wall wall;
  private final CoatedWall coated;

  public WallSamples(FieldReader field, int index) {
    Conduction problem = field.problem;
    this.field = field;
    this.index = index;
    shape = problem.section().wall(index);
    wall = problem.walls().get(index);
    coated = CoatedWall.of(problem.section(), index, wall);
  }

  /**
   * Each stands for the wall halfway to its neighbours, but for none beyond its own zone or a lip.
   */
  public List<WallSample> every(double step) {
    double[] stations = stations(Math.min(step, shape.perimeter() / FEWEST));
    int n = stations.length - 1;
    double[] lengths = new double[n];
    for (int i = 0; i < n; i++) {
      double gap = stations[i + 1] - stations[i];
      if (isInAMouth(stations[i] + gap / 2)) {
        continue;
      }
      int next = (i + 1) % n;
      // Most walls have one condition, and then a record's slow-starting equals is never called.
      boolean alike = Objects.equals(wall.at(stations[i]), wall.at(stations[next]));
      lengths[i] += gap / 2;
      lengths[alike ? next : i] += gap / 2;
    }
    List<WallSample> samples = new ArrayList<>(n);
    for (int i = 0; i < n; i++) {
      if (lengths[i] > 0) {
        samples.add(at(Lips.ontoMetal(field.grid.section(), index, stations[i]), lengths[i]));
      }
    }
    return samples;
  }

  private boolean isInAMouth(double station) {
    return field.grid.section().mouthAt(index, station).isPresent();
  }

  /** From zero to the perimeter, both included. */
  private double[] stations(double step) {
    TreeSet<Double> marks = new TreeSet<>();
    for (double station : coated.breaks()) {
      marks.add(station);
    }
    for (Mouth mouth : field.grid.section().mouths(index)) {
      marks.add(mouth.from());
      marks.add(mouth.to());
    }
    WallPieces pieces = field.grid.wallPieces();
    for (int piece = pieces.start(index); piece < pieces.start(index + 1); piece++) {
      if (pieces.meetAtACorner(piece, pieces.beside(index, piece, 1))) {
        marks.add(pieces.endStation(piece));
      }
    }
    double least = 1e-6 * step;
    marks.tailSet(shape.perimeter() - least).clear();
    marks.add(shape.perimeter());
    List<Double> stations = new ArrayList<>(List.of(0.0));
    for (double to : marks) {
      double from = stations.get(stations.size() - 1);
      int parts = to - from < least ? 0 : (int) Math.ceil((to - from) / step - 1e-6);
      for (int part = parts - 1; part >= 0; part--) {
        stations.add(to - (to - from) * part / parts);
      }
    }
    return stations.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private WallSample at(double station, double length) {
    WallCondition condition = wall.at(station);
    double temperature = field.onWall(index, station);
    Point place = shape.nearest(shape.ring().pointAt(station));
    if (condition instanceof WallCondition.Convective film) {
      Exchange exchange = coated.exchange(film, station);
      // Where h is large, a small error in the temperature would be a large one in the flux.
      double flux =
          field.isStiff(index, station)
              ? field.conductedInto(index, station)
              : exchange.flux(exchange.face(temperature));
      return new WallSample(
          station, place, length, temperature, flux, exchange.h(), exchange.fluid());
    }
    double flux =
        condition instanceof WallCondition.Flux given
            ? given.at(station)
            : field.conductedInto(index, station);
    return new WallSample(station, place, length, temperature, flux, Double.NaN, Double.NaN);
  }
}
