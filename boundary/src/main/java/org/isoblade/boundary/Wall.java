package org.isoblade.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.boundary.WallCondition.Flux;
import org.isoblade.boundary.WallCondition.Held;

/**
 * The conditions round one closed wall.
 *
 * @param stretches by rising station, the first at 0; each lasts until the next
 */
public record Wall(List<Stretch> stretches) {
  /** A condition and the station, in metres, at which it starts. */
  public record Stretch(double start, WallCondition condition) {}

  public Wall {
    stretches = List.copyOf(stretches);
    if (stretches.isEmpty() || stretches.get(0).start() != 0) {
      throw new IllegalArgumentException("a wall's first stretch starts at station 0");
    }
  }

  /** One condition all round. */
  public static Wall of(WallCondition condition) {
    return new Wall(List.of(new Stretch(0, condition)));
  }

  public WallCondition at(double station) {
    int low = 0;
    for (int high = stretches.size() - 1; low < high; ) {
      int middle = (low + high + 1) / 2;
      if (stretches.get(middle).start() <= station) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return stretches.get(low).condition();
  }

  /** The same wall with each convective stretch changed. */
  public Wall withConvective(UnaryOperator<Convective> change) {
    List<Stretch> changed = new ArrayList<>();
    for (Stretch stretch : stretches) {
      changed.add(
          stretch.condition() instanceof Convective film
              ? new Stretch(stretch.start(), change.apply(film))
              : stretch);
    }
    return new Wall(changed);
  }

  /** The same conditions on a reshaped wall. The map must keep the stations' cyclic order. */
  public Wall carried(DoubleUnaryOperator station, double perimeter) {
    List<Stretch> moved = new ArrayList<>();
    for (Stretch stretch : stretches) {
      double start = stretches.size() == 1 ? 0 : station.applyAsDouble(stretch.start());
      moved.add(new Stretch(start, carried(stretch.condition(), station, perimeter)));
    }
    moved.sort(Comparator.comparingDouble(Stretch::start));
    if (moved.get(0).start() > 0) {
      moved.add(0, new Stretch(0, moved.get(moved.size() - 1).condition()));
    }
    return new Wall(moved);
  }

  private static WallCondition carried(
      WallCondition condition, DoubleUnaryOperator station, double perimeter) {
    if (condition instanceof Convective film) {
      return film.withH(film.h().carried(station, perimeter))
          .withTemperature(film.temperature().carried(station, perimeter));
    }
    return condition instanceof Held held
        ? Held.of(held.along().carried(station, perimeter))
        : Flux.of(((Flux) condition).along().carried(station, perimeter));
  }

  /** The stations, sorted, at which a value may jump or bend. */
  public double[] breaks() {
    double[] breaks = new double[stretches.size()];
    for (int i = 0; i < stretches.size(); i++) {
      breaks[i] = stretches.get(i).start();
      if (stretches.get(i).condition() instanceof Convective film) {
        breaks = joined(joined(breaks, film.h().knots()), film.temperature().knots());
      } else if (stretches.get(i).condition() instanceof Held held) {
        breaks = joined(breaks, held.along().knots());
      } else if (stretches.get(i).condition() instanceof Flux flux) {
        breaks = joined(breaks, flux.along().knots());
      }
    }
    Arrays.sort(breaks);
    return breaks;
  }

  static double[] joined(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
