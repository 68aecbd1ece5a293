package org.isoblade.design.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.boundary.WallCondition;
import org.isoblade.design.model.Model;
import org.isoblade.design.toml.Document;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each table has a row at every vertex of a staggered blade, and must give that row's h there. */
class WallTableTest {
  private static final int STATIONS = 21;

  /** A vertex, with its distance s along a side of this length. In millimetres. */
  private record Tap(boolean suction, Point at, double s, double length) {
    double h() {
      return 900 + (suction ? 300 : -500) * Math.sin(Math.PI * s / length);
    }

    String side(String suctionName, String pressureName) {
      return suction ? suctionName : pressureName;
    }
  }

  private static final List<Tap> TAPS =
      Stream.of(true, false).flatMap(is -> side(is).stream()).toList();
  private static final double LEAST_X =
      Geometries.bounds(TAPS.stream().map(Tap::at).toList()).getMinX();
  private static final double AXIAL =
      Geometries.bounds(TAPS.stream().map(Tap::at).toList()).getWidth();

  /**
   * A chord of 100, with the suction side above it. The pressure side starts by running forward.
   */
  private static List<Tap> side(boolean suction) {
    List<Point> points = new ArrayList<>();
    double[] s = new double[STATIONS];
    for (int i = 0; i < STATIONS; i++) {
      double x = (1 - Math.cos(Math.PI * i / (STATIONS - 1))) / 2;
      double half = 20 * Math.sqrt(x) * (1 - x);
      points.add(new Point(100 * x, 90 * x * (1 - x) + (suction ? half : -half)).turned(-0.6));
      s[i] = i == 0 ? 0 : s[i - 1] + points.get(i).distance(points.get(i - 1));
    }
    return points.stream()
        .map(p -> new Tap(suction, p, s[points.indexOf(p)], s[STATIONS - 1]))
        .toList();
  }

  private static String table(String header, Function<Tap, String> position) {
    return table(TAPS, header, position);
  }

  private static String table(List<Tap> taps, String header, Function<Tap, String> position) {
    return taps.stream()
        .map(tap -> position.apply(tap) + "," + tap.h())
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  private static Model read(String gas, String table, UnaryOperator<Point> drawn)
      throws IOException {
    List<Tap> loop = new ArrayList<>(TAPS.subList(STATIONS + 1, 2 * STATIONS - 1));
    Collections.reverse(loop);
    loop.addAll(0, TAPS.subList(0, STATIONS));
    List<String> points =
        loop.stream()
            .map(tap -> drawn.apply(tap.at()))
            .map(p -> "[" + p.x() + "," + p.y() + "]")
            .toList();
    String toml =
        "length_unit='mm'\nmaterial.name='copper'\ngas.temperature='900 K'\ngas.h='500 W/m2K'\n"
            + "outline={points=%s,leading_edge=%s,trailing_edge=%s}\n"
                .formatted(points, points.get(0), points.get(STATIONS - 1))
            + "coolant={temperature='500 K',h='900 W/m2K'}\n[[passage]]\nmean_line=0.3\ndiameter=3";
    try (FileSystem files = Jimfs.newFileSystem(Configuration.unix())) {
      Files.writeString(files.getPath("/work/t.csv"), table);
      return ModelReader.read(
          Document.parse(toml, files.getPath("/work/case.toml")).with("gas", gas));
    }
  }

  private static Model withH(String table, String keys, UnaryOperator<Point> drawn)
      throws IOException {
    return read(
        "{temperature='900 K',h={file='t.csv',column='h',unit='W/m2K'" + keys + "}}", table, drawn);
  }

  private static double station(Model model, Point millimetres) {
    return model.section().outline().ring().station(millimetres.times(1e-3));
  }

  private static void assertEachRowIsAtItsVertex(Model model, UnaryOperator<Point> drawn) {
    WallCondition.Convective gas =
        (WallCondition.Convective) model.conduction().walls().get(0).at(0);
    for (Tap tap : TAPS) {
      assertThat(gas.h().at(station(model, drawn.apply(tap.at()))))
          .as("%s", tap)
          .isCloseTo(tap.h(), within(0.01));
    }
  }

  private static double axial(Tap tap) {
    return (tap.at().x() - LEAST_X) / AXIAL;
  }

  static Stream<Arguments> forms() {
    List<Tap> suction = TAPS.subList(0, STATIONS);
    List<Tap> pressure = TAPS.subList(STATIONS, 2 * STATIONS);
    double perimeter = suction.get(0).length() + pressure.get(0).length();
    Function<Tap, String> s = tap -> "" + tap.s();
    Function<Tap, String> xy = tap -> tap.at().x() + "," + tap.at().y();
    String[][] forms = {
      {table("side,s,h", t -> t.side("SS,", "PS,") + t.s()), ""},
      {table("Surface,s,h", t -> t.side("Suction side,", "P.S.,-") + t.s()), ""},
      {table("wall,arc length [mm],h", t -> t.side("upper,", "lower,") + t.s()), ""},
      {table("side,s,h", t -> (t.s() > 0 ? "," : t.side("S,", "P,")) + t.s()), ""},
      {table("side,s,h", t -> (t.s() == 0 ? "LE," : t.side("S,", "P,")) + t.s()), ""},
      {table("side,s,h", t -> t.suction() ? "SS," + (perimeter - t.s()) : "PS," + t.s()), ""},
      {table("side,s,h", t -> t.side("1,-", "2,") + t.s()), ""},
      {table("side,s,h", t -> t.side("SS,-", "PS,") + t.s()), ""},
      {table("side,s/S,h", t -> t.side("SS,", "PS,") + t.s() / t.length()), ""},
      {
        table("side,% surface distance,h", t -> t.side("SS,", "PS,") + 100 * t.s() / t.length()), ""
      },
      {
        table("where,xi,h", t -> t.side("s,", "p,") + t.s() / t.length()),
        ",side='where',s='xi',fraction_of='side'"
      },
      {table("s/c,h", t -> t.side("-", "") + t.s() / 100), ""},
      {table("side,S/Cx,h", t -> t.side("SS,", "PS,") + t.s() / AXIAL), ""},
      {table("side,x/Cx,h", t -> t.side("SS,", "PS,") + axial(t)), ""},
      {table("side,x,h", t -> t.side("SS,", "PS,") + t.at().x()), ""},
      {
        table("side,x/c,h", t -> t.side("SS,", "PS,") + t.at().turned(0.6).x() / 100),
        ",fraction_of='chord'"
      },
      {table(suction, "Suction surface\ns,h", s) + table(pressure, "Pressure surface", s), ""},
      {sideBySide("s_ss,h_ss,s_ps,h_ps"), ""},
      {sideBySide("Suction side,,Pressure side,\ns,h,s,h"), ""},
      {table("x,y,z,h", t -> t.at().x() + ",7," + t.at().y()), ""},
      {table("x,y,z,h", t -> "7," + xy.apply(t)), ""},
      {table("x,y,z,h", t -> xy.apply(t) + ",0") + table("", t -> xy.apply(t) + ",50"), ""},
      {
        table(
            "x,y,z,h",
            t ->
                300 * Math.cos(t.at().y() / 300)
                    + ","
                    + 300 * Math.sin(t.at().y() / 300)
                    + ","
                    + t.at().x()),
        ""
      },
    };
    return Stream.of(forms)
        .map(form -> arguments(form[0].lines().findFirst().orElseThrow(), form[0], form[1]));
  }

  private static String sideBySide(String header) {
    return table(
        TAPS.subList(STATIONS, 2 * STATIONS),
        header,
        tap -> {
          Tap across = TAPS.get(TAPS.indexOf(tap) - STATIONS);
          return across.s() + "," + across.h() + "," + tap.s();
        });
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("forms")
  void aTableGivesTheSameFilmHoweverItsRowsArePlaced(String header, String table, String keys)
      throws IOException {
    Model model = withH(table, keys, p -> p);
    assertEachRowIsAtItsVertex(model, p -> p);
    assertThat(model.warnings()).isEmpty();
  }

  @Property(tries = 25, seed = "17")
  void sidesFollowTheBladeHoweverItIsTurnedOrMirrored(
      @ForAll @DoubleRange(max = 6.3) double angle, @ForAll boolean mirrored, @ForAll long seed)
      throws IOException {
    UnaryOperator<Point> drawn = p -> new Point(p.x(), mirrored ? -p.y() : p.y()).turned(angle);
    List<Tap> taps = new ArrayList<>(TAPS);
    Collections.shuffle(taps, new Random(seed));
    String table =
        table(taps, "side,s/S,h", t -> t.side("suction,", "pressure,") + t.s() / t.length());
    assertEachRowIsAtItsVertex(withH(table, "", drawn), drawn);
  }

  @Test
  void anAxialFractionFollowsABladeThatPointsAnyWay() throws IOException {
    String table = table("side,x/Cx,h", t -> t.side("SS,", "PS,") + axial(t));
    for (UnaryOperator<Point> drawn :
        List.<UnaryOperator<Point>>of(p -> p.times(-1), p -> new Point(p.x(), -p.y()))) {
      assertEachRowIsAtItsVertex(withH(table, "", drawn), drawn);
    }
  }

  @Test
  void upperIsAmbiguousOnABladeThatIsUpsideDown() {
    String table = table("side,s/S,h", t -> t.side("upper,", "lower,") + t.s() / t.length());
    assertThatThrownBy(() -> withH(table, "", p -> p.times(-1)))
        .hasMessageContaining("t.csv:2: \"upper\" could be either side");
  }

  @Test
  void aSignedDistanceStaysCounterClockwiseAndSaysSo() throws IOException {
    Model model = withH(table("s,h", t -> t.side("", "-") + t.s()), "", p -> p);
    assertThat(model.origin().asRead().tables().get(0).placement())
        .contains(
            "Positive positions lie on the pressure side", "negative ones on the suction side");
    assertThat(model.warnings()).singleElement().asString().contains("only the other way round");
  }

  @Test
  void aZoneOfAnotherWallIsLeftOut() throws IOException {
    String table =
        table("x,y,h\n# blade", t -> t.at().x() + "," + t.at().y())
            + "# inlet\n-50,0,1\n-50,1,1\n-50,2,1";
    Model model = withH(table, "", p -> p);
    assertEachRowIsAtItsVertex(model, p -> p);
    assertThat(model.warnings()).singleElement().asString().contains("under \"inlet\"");
  }

  @Test
  void aHeldTemperatureAndAFluxMayBeTables() throws IOException {
    String table = table("x,y,v", t -> t.at().x() + "," + t.at().y());
    Model held = read("{wall_temperature={file='t.csv',column='v',unit='K'}}", table, p -> p);
    Model heated =
        read("{heat_flux={file='t.csv',column='v',unit='kW/m2',scale=-1}}", table, p -> p);
    Tap tap = TAPS.get(8);
    assertThat(
            ((WallCondition.Held) held.conduction().walls().get(0).at(0))
                .at(station(held, tap.at())))
        .isCloseTo(tap.h(), within(1e-6));
    assertThat(
            ((WallCondition.Flux) heated.conduction().walls().get(0).at(0))
                .at(station(held, tap.at())))
        .isCloseTo(-1e3 * tap.h(), within(1e-3));
    assertThat(
            read(
                    "{heat_flux={file='t.csv',column='v',unit='W/m2'}}",
                    "s,v\n-90,-5\n0,-7\n90,1",
                    p -> p)
                .warnings())
        .singleElement()
        .asString()
        .contains("takes heat out of the metal", "scale to -1");
  }

  static Stream<Arguments> doubts() {
    String points = table("x,y,h", t -> t.at().x() + "," + t.at().y());
    return Stream.of(
        arguments(
            table("side,s,h", t -> t.side("A,", "B,") + t.s()),
            "t.csv:2: \"A\" is no name of a side"),
        arguments(
            table("side,s,h", t -> t.side("SS,", "tip,") + t.s()), "t.csv:23: \"tip\" is no name"),
        arguments(
            table("side,s,h", t -> t.side("PS,", "SS,") + t.s()), "the sides are not swapped"),
        arguments(table("s,h", t -> "" + t.s()), "t.csv:23: the distances start again"),
        arguments(
            table(TAPS.subList(0, STATIONS), "s/S,h", t -> "" + t.s() / t.length()),
            "no row says of which"),
        arguments(table("x/Cx,h", t -> "" + axial(t)), "x alone fits both sides"),
        arguments(
            table("side,x/c,h", t -> t.side("SS,", "PS,") + axial(t)),
            "true chord or of the axial one"),
        arguments(
            table("side,s/D,h", t -> t.side("SS,", "PS,") + t.s() / 7), "of what is not clear"),
        arguments(
            table("side,s,h", t -> t.side("SS,", "PS,") + t.s() / t.length()),
            "as a fraction would"),
        arguments(
            table("side,x/Cx,h", t -> t.side("SS,", "PS,") + 100 * axial(t)),
            "put % in the heading"),
        arguments(
            points + points.replaceAll(",[\\d.]+\n", ",50\n"), "repeat the places of others"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("doubts")
  void aTableThatCouldMeanTwoThingsIsRefused(String table, String cause) {
    assertThatThrownBy(() -> withH(table, "", p -> p))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
