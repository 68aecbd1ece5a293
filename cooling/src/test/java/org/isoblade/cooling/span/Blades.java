package org.isoblade.cooling.span;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.film.Duct;
import org.isoblade.boundary.film.DuctLaw;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.cooling.section.Channel;
import org.isoblade.cooling.section.Feed;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Conductivity;

/** Small blades for the tests of the span. */
final class Blades {
  static final OptionalDouble NONE = OptionalDouble.empty();
  static final SpanModel ONE = new SpanModel.OneDimensional();
  static final Point ORIGIN = new Point(0, 0);

  static final Wall COOLED = Wall.of(WallCondition.Convective.of(1, 600).withH(GasSide.COMPUTED));

  private Blades() {}

  static OptionalDouble of(double value) {
    return OptionalDouble.of(value);
  }

  /** An oval with three unequal holes that share one flow of air. */
  static Blade oval(Span span, double conductivity, double flow) {
    Shape outline = new Ellipse(ORIGIN, 0.03, 0.01, 0);
    List<Passage> passages =
        List.of(
            new Passage("a", Ellipse.circle(new Point(-0.008, 0), 0.003)),
            new Passage("b", new Ellipse(ORIGIN, 0.003, 0.006, 0)),
            new Passage("c", Ellipse.circle(new Point(0.008, 0), 0.002)));
    GasSide gas = GasSide.uniform(900, 1300, outline.perimeter());
    List<Wall> walls = new ArrayList<>(List.of(gas.template()));
    List<Channel> channels = new ArrayList<>();
    for (Passage passage : passages) {
      channels.add(
          Channel.smooth(
              passage.name(),
              walls.size(),
              Duct.of(passage.shape()),
              span.length(),
              DuctLaw.GNIELINSKI));
      walls.add(COOLED);
    }
    Conductivity metal = Conductivity.constant(conductivity);
    Feed feed = new Feed(channels, Gas.AIR, 600, of(flow), NONE, of(8e5));
    return new Blade(
        span,
        gas,
        List.of(feed),
        metal,
        new Conduction(new Section(outline, passages), metal, walls));
  }

  /** One passage in a blade known by its perimeter. */
  static Blade lumped(Span span, double gasH, double gasTemperature, Feed feed) {
    return new Blade(
        span,
        GasSide.uniform(gasH, gasTemperature, 0.1),
        List.of(feed),
        Conductivity.constant(20),
        null);
  }

  static Span rotor(int stations) {
    return new Span(0.06, 0.25, 1200, 0.1, 0.8, stations, x -> 150 * Math.sin(Math.PI * x));
  }
}
