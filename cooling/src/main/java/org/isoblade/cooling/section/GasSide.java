package org.isoblade.cooling.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.isoblade.boundary.CoatedWall;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.film.Film;
import org.isoblade.boundary.film.MeanGasFilm;
import org.isoblade.boundary.fluid.Wording;
import org.isoblade.boundary.layer.BoundaryLayer;
import org.isoblade.boundary.layer.CascadeFlow;
import org.isoblade.boundary.layer.GasStream;
import org.isoblade.boundary.layer.SurfaceFlow;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.TemperatureField;
import org.jspecify.annotations.Nullable;

/**
 * The outer wall, whose coefficient may follow from the gas's flow and whose driving temperature a
 * film of coolant may lower.
 *
 * @param template the wall as given
 * @param temperature the gas's, as one value
 * @param stated the template's stretches, by index, whose driving temperature is given outright:
 *     neither the boundary layer's recovery nor the film changes it
 */
public record GasSide(
    Wall template,
    double perimeter,
    double temperature,
    Source source,
    @Nullable FilmCooling film,
    Set<Integer> stated) {

  public GasSide {
    stated = Set.copyOf(stated);
  }

  /** With the gas's own temperature all round. */
  public GasSide(
      Wall template,
      double perimeter,
      double temperature,
      Source source,
      @Nullable FilmCooling film) {
    this(template, perimeter, temperature, source, film, Set.of());
  }

  /** Stands in a template of any wall, wherever a flow is to give the coefficient. */
  public static final Distribution COMPUTED = Distribution.uniform(1000);

  /** Where the coefficient comes from. */
  public sealed interface Source {}

  /** The template holds it. */
  public record Given() implements Source {}

  /** One value all round. */
  public record Mean(MeanGasFilm correlation, double chord) implements Source {}

  /** Local values from a boundary layer, against the recovery temperature. */
  public non-sealed interface Layered extends Source {
    GasStream stream();

    SurfaceFlow surface();

    /** Null for speeds from a table. */
    @Nullable CascadeFlow cascade();

    /**
     * From the trailing edge round to the trailing edge, counter-clockwise. The wall is uniform at
     * this temperature, unless {@link #on} has given its own.
     */
    List<Layer.Placed> around(double wallTemperature);

    /**
     * The layer on a wall whose temperature is given against the station. A method that knows only
     * uniform walls returns itself.
     */
    Layered on(DoubleUnaryOperator wallAt);

    /** The distances from the stagnation point at which transition starts, of {@link #around}'s. */
    default List<Double> onsets(List<Layer.Placed> around) {
      return Layer.transitions(around);
    }

    /** What is doubtful in the method, for this flow. */
    List<String> warnings(double wallTemperature);
  }

  /** The integral method. The cascade is null for measured speeds. */
  public record Layer(BoundaryLayer layer, SurfaceFlow surface, @Nullable CascadeFlow cascade)
      implements Layered {
    /** A place, with its distance counter-clockwise from the stagnation point. */
    public record Placed(double distance, BoundaryLayer.Local local) {
      /** Two sides that each start at the stagnation point, as one counter-clockwise list. */
      public static List<Placed> joined(
          List<BoundaryLayer.Local> forward, List<BoundaryLayer.Local> backward) {
        List<Placed> places = new ArrayList<>();
        backward.stream().skip(1).forEach(l -> places.add(new Placed(-l.place().distance(), l)));
        Collections.reverse(places);
        forward.forEach(l -> places.add(new Placed(l.place().distance(), l)));
        return places;
      }
    }

    @Override
    public GasStream stream() {
      return layer.stream();
    }

    @Override
    public List<Placed> around(double wallTemperature) {
      return Placed.joined(
          layer.along(surface.forward(), wallTemperature),
          layer.along(surface.backward(), wallTemperature));
    }

    @Override
    public Layer on(DoubleUnaryOperator wallAt) {
      return this;
    }

    @Override
    public List<String> warnings(double wallTemperature) {
      double mach = stream().perfect().mach(surface.fastest(), stream().totalTemperature());
      return mach > 1
          ? List.of(
              "the surface reaches Mach "
                  + Figures.of(mach, 3)
                  + ", and shocks are not modelled; treat h behind that place as an estimate")
          : List.of();
    }

    /**
     * The distances at which transition starts: on each side that has one, the last laminar place.
     */
    public static List<Double> transitions(List<Placed> around) {
      List<Double> onsets = new ArrayList<>();
      for (int i = 1; i < around.size(); i++) {
        boolean laminar = around.get(i).local().intermittency() == 0;
        if (laminar != (around.get(i - 1).local().intermittency() == 0)) {
          onsets.add(around.get(laminar ? i : i - 1).distance());
        }
      }
      return onsets;
    }
  }

  /** The wall sees T_gas − η (T_gas − T_film), for an adiabatic effectiveness η. */
  public record FilmCooling(Distribution effectiveness, double temperature) {
    public FilmCooling {
      if (!(effectiveness.least() >= 0 && effectiveness.greatest() <= 1)) {
        throw new InputException("a film's effectiveness lies from 0 to 1; correct it");
      }
    }
  }

  /** Gas of one temperature and coefficient all round. */
  public static GasSide uniform(double h, double temperature, double perimeter) {
    Wall wall = Wall.of(WallCondition.Convective.of(h, temperature));
    return new GasSide(wall, perimeter, temperature, new Given(), null);
  }

  /** The mean correlation's result for a mean surface temperature, if that is the source. */
  public Optional<Film> meanFilm(double metalTemperature) {
    return source instanceof Mean mean
        ? Optional.of(
            mean.correlation().film(perimeter, mean.chord(), temperature, metalTemperature))
        : Optional.empty();
  }

  /** The wall for a mean surface temperature, against the rise of the gas above its own value. */
  public DoubleFunction<Wall> over(double metalTemperature) {
    Distribution h = COMPUTED;
    Distribution cooler = Distribution.uniform(0);
    if (source instanceof Layered layer) {
      List<BoundaryLayer.Local> places =
          layer.around(metalTemperature).stream().map(Layer.Placed::local).toList();
      double[] stations = places.stream().mapToDouble(l -> l.place().station()).toArray();
      h = Distribution.of(stations, places.stream().mapToDouble(l -> l.h()).toArray(), perimeter);
      double[] drop =
          places.stream().mapToDouble(l -> temperature - l.recoveryTemperature()).toArray();
      cooler = Distribution.of(stations, drop, perimeter);
    } else if (source instanceof Mean) {
      h = Distribution.uniform(meanFilm(metalTemperature).orElseThrow().h());
    }
    Distribution computed = h;
    Distribution recovery = cooler;
    Wall heated =
        template.withConvective(
            given -> given.h().equals(COMPUTED) ? given.withH(computed) : given);
    Wall recovered = predicted(heated, gas -> combined(gas, recovery, (t, drop) -> t - drop));
    FilmCooling cover = film;
    return rise -> {
      Wall bare =
          recovered.withConvective(
              given -> given.withTemperature(given.temperature().scaled(1, rise)));
      return cover == null
          ? bare
          : predicted(
              bare,
              gas ->
                  combined(
                      gas, cover.effectiveness(), (t, eta) -> t - eta * (t - cover.temperature())));
    };
  }

  /** Whether the source answers to how the wall's temperature varies along it. */
  boolean followsTheWall() {
    return source instanceof Layered && !(source instanceof Layer);
  }

  /** The same with its boundary layer on a wall of these temperatures. */
  GasSide on(DoubleUnaryOperator wallAt) {
    Source next = source instanceof Layered layer ? layer.on(wallAt) : source;
    return new GasSide(template, perimeter, temperature, next, film, stated);
  }

  /**
   * The temperature of a solved outline as its boundary layer sees it: that of a coating's face.
   * The layer knows no film, so a filmed wall is raised by what the film takes off the gas, which
   * keeps the difference that drives the heat.
   */
  DoubleUnaryOperator faceOf(Conduction problem, TemperatureField field) {
    Wall wall = problem.walls().get(0);
    CoatedWall coated = CoatedWall.of(problem.section(), 0, wall);
    return station -> {
      double face = field.onWall(0, station);
      if (wall.at(station) instanceof WallCondition.Convective given) {
        face = coated.exchange(given, station).face(face);
      }
      return film == null
          ? face
          : face + film.effectiveness().at(station) * (temperature - film.temperature());
    };
  }

  /** The wall with its driving temperature changed, wherever that is not stated. */
  private Wall predicted(Wall wall, UnaryOperator<Distribution> change) {
    List<Wall.Stretch> stretches = new ArrayList<>(wall.stretches());
    for (int i = 0; i < stretches.size(); i++) {
      Wall.Stretch stretch = stretches.get(i);
      if (stretch.condition() instanceof WallCondition.Convective given && !stated.contains(i)) {
        WallCondition changed = given.withTemperature(change.apply(given.temperature()));
        stretches.set(i, new Wall.Stretch(stretch.start(), changed));
      }
    }
    return new Wall(stretches);
  }

  /** Sampled just before and after every knot, so that steps stay steps. */
  private Distribution combined(Distribution a, Distribution b, DoubleBinaryOperator rule) {
    if (a.isUniform() && b.isUniform()) {
      return Distribution.uniform(rule.applyAsDouble(a.at(0), b.at(0)));
    }
    double blur = 1e-9 * perimeter;
    double[] stations =
        DoubleStream.concat(Arrays.stream(a.knots()), Arrays.stream(b.knots()))
            .flatMap(s -> DoubleStream.of(s - blur, s + blur))
            .map(s -> (s + perimeter) % perimeter)
            .distinct()
            .toArray();
    double[] values =
        Arrays.stream(stations).map(s -> rule.applyAsDouble(a.at(s), b.at(s))).toArray();
    return Distribution.of(stations, values, perimeter);
  }

  /** What an engineer should know of the correlation or the boundary layer. */
  public List<String> warnings(double metalTemperature, Wording words) {
    List<String> warnings = new ArrayList<>();
    meanFilm(metalTemperature).map(Film::warning).ifPresent(w -> warnings.add("gas: " + w));
    if (source instanceof Mean mean) {
      MeanGasFilm flow = mean.correlation();
      flow.gas()
          .outOfRange(temperature, flow.pressure(), words)
          .ifPresent(w -> warnings.add("gas: " + w));
    }
    if (source instanceof Layered layer) {
      GasStream stream = layer.stream();
      stream
          .gas()
          .outOfRange(temperature, stream.totalPressure(), words)
          .ifPresent(w -> warnings.add("gas: " + w));
      layer.warnings(metalTemperature).forEach(w -> warnings.add("gas: " + w));
    }
    return warnings;
  }
}
