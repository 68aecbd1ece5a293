package org.isoblade.cooling.section;

import java.util.stream.DoubleStream;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.film.Coolant;
import org.isoblade.boundary.film.Duct;
import org.isoblade.boundary.film.DuctLaw;
import org.isoblade.boundary.film.Film;
import org.isoblade.boundary.film.Impingement;
import org.isoblade.boundary.film.Insert;
import org.isoblade.relaxation.Conduction;

/**
 * One passage as a way for coolant.
 *
 * @param wall its number in the section, from 1
 * @param bare without its insert
 * @param length for entry effects; infinite for fully developed flow
 * @param entryLoss in dynamic heads at the passage's mouth
 */
public record Channel(
    String name,
    int wall,
    Duct bare,
    double length,
    DuctLaw law,
    Surface surface,
    double enhancement,
    double frictionEnhancement,
    double entryLoss) {

  /** What gives the wall its coefficient, beside or instead of the flow along it. */
  public sealed interface Surface {}

  /** Nothing but the flow along the wall. */
  public record Smooth() implements Surface {}

  /** Fins of the section's own metal. */
  public record Finned(Insert insert) implements Surface {}

  /** All the passage's coolant enters as jets that strike the wall round a station. */
  public record Jets(Impingement row, double station) implements Surface {}

  /** A known coefficient at one flow, which varies as a power of the flow. */
  public record Known(double h, double massFlow, double exponent) implements Surface {}

  public Channel {
    if (surface instanceof Finned finned) {
      finned.insert().duct(bare);
    }
  }

  /** A smooth passage without entry loss. */
  public static Channel smooth(String name, int wall, Duct bare, double length, DuctLaw law) {
    return new Channel(name, wall, bare, length, law, new Smooth(), 1, 1, 0);
  }

  public Channel with(Surface other) {
    return new Channel(
        name, wall, bare, length, law, other, enhancement, frictionEnhancement, entryLoss);
  }

  /** What is open to the flow. */
  public Duct duct() {
    return surface instanceof Finned finned ? finned.insert().duct(bare) : bare;
  }

  /**
   * The film, whose effective coefficient is a mean over the passage's wall.
   *
   * @param scale the size of the section here, over that at the root
   */
  public Film film(Coolant coolant, double wallTemperature, double conductivity, double scale) {
    Duct duct = duct().scaled(scale);
    Film along = law.film(duct, length, coolant, wallTemperature);
    if (surface instanceof Known known) {
      double h = known.h() * Math.pow(coolant.massFlow() / known.massFlow(), known.exponent());
      return new Film("given", along.reynolds(), along.nusselt() * h / along.h(), h, h, null);
    }
    Film film = surface instanceof Jets jets ? jets.row().film(coolant) : along;
    double h = enhancement * film.h();
    double effective = h;
    if (surface instanceof Finned finned) {
      effective = finned.insert().effective(h, conductivity / scale, bare.perimeter());
    } else if (surface instanceof Jets jets) {
      effective = struck(jets) * h + (1 - struck(jets)) * enhancement * along.h();
    }
    return new Film(
        film.law(), film.reynolds(), enhancement * film.nusselt(), h, effective, film.warning());
  }

  /** The share of the wall that the jets reach. */
  private double struck(Jets jets) {
    return Math.min(1, 2 * jets.row().reach() / bare.perimeter());
  }

  /** The film's coefficient round the wall. */
  Distribution around(Film film) {
    if (!(surface instanceof Jets jets) || struck(jets) > 0.999) {
      return Distribution.uniform(film.effectiveH());
    }
    double perimeter = bare.perimeter();
    double rest = Math.max(0, film.effectiveH() - struck(jets) * film.h()) / (1 - struck(jets));
    double reach = jets.row().reach();
    double blur = 1e-6 * perimeter;
    double[] stations =
        DoubleStream.of(-reach - blur, -reach + blur, reach - blur, reach + blur)
            .map(s -> (jets.station() + s + perimeter) % perimeter)
            .toArray();
    return Distribution.of(stations, new double[] {rest, film.h(), film.h(), rest}, perimeter);
  }

  /** The section with this passage's wall facing coolant at a temperature through a film. */
  public Conduction cooling(Conduction section, Film film, double temperature) {
    Distribution h = around(film);
    Wall template = section.walls().get(wall);
    return section.withWall(
        wall,
        template.withConvective(
            given ->
                given
                    .withH(given.h().equals(GasSide.COMPUTED) ? h : given.h())
                    .withTemperature(Distribution.uniform(temperature))));
  }

  /** The pressure gradient of friction, times the density. */
  public double drag(Duct duct, double massFlow, double viscosity) {
    if (massFlow == 0) {
      return 0;
    }
    double flux = massFlow / duct.area();
    double diameter = duct.hydraulicDiameter();
    double friction = law.friction(duct, length, flux * diameter / viscosity);
    return 2 * frictionEnhancement * friction * flux * flux / diameter;
  }

  /** The total pressure lost at the mouth and in the jets, times the density: E58E20 (15). */
  public double entryDrag(double massFlow) {
    double mouth = massFlow / duct().area();
    double jet = surface instanceof Jets jets ? massFlow / jets.row().area() : 0;
    return (entryLoss * mouth * mouth + jet * jet) / 2;
  }
}
